package org.relscope.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class AlignedViewTest {
    private static Painting drawn(String tree, String leaves) {
        Checker checker = new Checker(Instance.build(Examples.K2, Catalogue.spec("k2")));
        AlignedView view = new AlignedView(Examples.atRest(Examples.K2, "k2"));
        view.showArrays(checker.align(
                checker.check(DumpFile.read(Input.of("dump", "T = " + tree + "\nL = " + leaves)), Progress.NONE)));
        return Painting.of(view, 1300, 320);
    }

    @Test
    void aRightDumpHasNothingMarked() {
        Painting painting = drawn(Examples.T, Examples.L);
        assertThat(painting.closedUp())
                .containsSubsequence(
                        "Ttheirs" + Examples.T, "right" + Examples.T, "Ltheirs" + Examples.L, "right" + Examples.L);
        assertThat(painting.outlines(LIGHT.wrong())).isEmpty();
    }

    @Test
    void aWrongBitIsMarkedOverTheRightOne() {
        Painting painting = drawn(Examples.T, "1" + Examples.L.substring(1));
        List<Box> marked = painting.outlines(LIGHT.wrong());
        assertThat(painting.textsIn(marked)).containsExactly("1", "0");
        assertThat(marked.get(0).x()).isEqualTo(marked.get(1).x());
    }

    @Test
    void aMissingGroupLeavesAGapOverTheRightOne() {
        Painting painting = drawn(Examples.T, Examples.L.substring(0, 40));
        assertThat(painting.textsIn(painting.outlines(LIGHT.wrong())))
                .containsExactly("", "1", "", "0", "", "1", "", "0");
    }
}
