package org.relscope.internal.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class ExhibitViewsTest {
    private static Painting drawn(Picture picture) {
        return Painting.of(ExhibitViews.of(picture.layout().exhibits().get(0), picture), 1400, 400);
    }

    /** Of the eleven groups of L, five are 0010 and two are 0011. */
    @Test
    void theVocabularyHasTheLeavesByFallingFrequency() {
        Painting painting = drawn(Examples.atRest(Examples.K2, "k2 leaf=2"));
        assertThat(painting.texts())
                .filteredOn(text -> text.startsWith("V["))
                .containsExactly("V[0]  ×5", "V[1]  ×2", "V[2]  ×1", "V[3]  ×1", "V[4]  ×1", "V[5]  ×1");
    }

    /** The leaf of (9, 6) is 1010, whose ones are its left column. */
    @Test
    void theWordThatIsLookedUpIsLitAndDrawnAsItsCells() {
        Painting painting = drawn(Examples.at(Examples.K2, "k2 leaf=2", "cell 9 6", 1, "word"));
        List<Box> lit = painting.outlines(LIGHT.accent());
        assertThat(lit).hasSize(1);
        Painting card = painting.in(lit.get(0));
        List<Box> ones = card.fills(LIGHT.level(4));
        List<Box> zeros = card.fills(LIGHT.tint(LIGHT.level(4)));
        assertThat(ones).hasSize(2).allMatch(one -> zeros.stream().allMatch(zero -> one.x() < zero.x()));
    }

    @Test
    void theBlocksOfTheDynamicTreesSpellTAndLUnderTheirCounters() {
        Painting painting = drawn(Examples.atRest(Examples.K2, "dk2"));
        assertThat(String.join(
                                "",
                                painting.texts().stream()
                                        .filter(text -> text.matches("[01]{4}( ?[01]{4})*"))
                                        .toList())
                        .replace(" ", ""))
                .isEqualTo(Examples.T + Examples.L);
        // The root of Ttree parts the 40 bits after the 16th, and those hold 9 of the 20 ones.
        assertThat(painting.lines()).anyMatch(line -> line.contains("16 24")).anyMatch(line -> line.contains("9 11"));
    }

    /** Blocks of eight bits have T[13] in the second. */
    @Test
    void theBlockThatASearchReachesIsRinged() {
        Painting painting = drawn(Examples.at(Examples.K2, "dk2", "cell 9 6", 2, "seek"));
        assertThat(painting.textsIn(painting.outlines(LIGHT.accent()))).containsExactly(Examples.T.substring(8, 16));
    }
}
