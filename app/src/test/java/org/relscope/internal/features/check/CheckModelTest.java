package org.relscope.internal.features.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;

class CheckModelTest extends DeskFixture {
    @Test
    void theVerdictFollowsTheDumpAndTheOpenRelation() {
        desk.open(write("m.pbm", "P1 4 4 1000 0000 0000 0001"));
        CheckModel model = new CheckModel(document);
        desk.play(() -> model.dump().open(write("dump.txt", "T = 1001\nL = 1000 0011")));
        assertThat(model.outcomeProperty().get().orElseThrow().isRight()).isFalse();
        assertThat(model.selection()).contains(new Selection.OfCell(3, 2));

        desk.play(() -> desk.startInserting(3, 2));
        assertThat(model.outcomeProperty().get().orElseThrow().isRight()).isTrue();

        write("dump.txt", "");
        desk.play(desk.scheduler::letTimePass);
        assertThat(model.outcomeProperty().get()).isEmpty();
        assertThat(Desk.noticeOf(model.jobs())).contains("dump.txt");
    }

    @Test
    void theDumpsOwnStructureIsTakenButAStrayNumberIsNoArray() {
        desk.open(write("m.pbm", "P1 4 4 1100 1100 0000 0001"));
        CheckModel model = new CheckModel(document);
        desk.play(() -> model.dump().open(write("ones.txt", "T = 0001\nC = 100\nL = 0001")));
        assertThat(model.outcomeProperty().get().orElseThrow().headline()).contains("right k²-tree1");
        desk.play(() -> model.dump().open(write("plain.txt", "N = 4\nT = 1001\nL = 1111 0001")));
        assertThat(model.outcomeProperty().get().orElseThrow().headline()).contains("right k²-tree of");
    }

    @Test
    void aBrokenDumpOpensAsFarAsItDecodes() {
        CheckModel model = new CheckModel(document);
        desk.play(() -> model.dump().open(write("cut.txt", "T = 1001\nL = 0100")));
        List<Reading> opened = new ArrayList<>();
        desk.play(() -> model.decode(opened::add));
        assertThat(opened.get(0).relation().pairs()).isEqualTo(1);
        assertThat(opened.get(0).notes().get(0)).startsWith("only a part decodes: at L[4]");
    }
}
