package org.relscope.internal.features.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;

class QueryModelTest extends DeskFixture {
    @Test
    void itRunsLabelsRefusesWhatIsOutsideAndFollowsPointing() {
        QueryModel model = new QueryModel(desk.workbench);
        desk.open("sample:brwt-8x9");
        model.operationProperty().set(Operation.SUCCESSORS);
        model.textOf(Argument.ROW).set("99");
        assertThat(model.run()).isFalse();
        assertThat(desk.notice()).contains("99");

        model.textOf(Argument.ROW).set(" C ");
        desk.play(model::run);
        assertThat(document.version().run().orElseThrow().trace().answer().text())
                .isEqualTo("3 5 7");

        desk.play(() -> desk.workbench.point(new Selection.OfCell(4, 1)));
        assertThat(model.operationProperty().get()).isEqualTo(Operation.CELL);
        assertThat(model.textOf(Argument.COLUMN).get()).isEqualTo("1");
    }

    @Test
    void thePapersNotationRenumbersTheFieldsKeepsTheStepAndIsSaved() {
        QueryModel model = new QueryModel(desk.workbench);
        desk.open("sample:brwt-8x9");
        desk.play(() -> document.rebuild(spec -> Catalogue.spec("brwt")));
        desk.play(() -> desk.workbench.point(new Selection.OfCell(2, 5)));
        desk.workbench.player().pause();
        desk.workbench.player().goTo(3);
        desk.play(() -> model.followPaper(true));
        assertThat(List.of(
                        model.textOf(Argument.ROW).get(),
                        model.textOf(Argument.COLUMN).get()))
                .containsExactly("C", "6");
        assertThat(desk.workbench.player().playhead().orElseThrow().step().brief())
                .isEqualTo("rank₁(A–D, 6) = 4");
        assertThat(Catalogue.spec(document.version().spec().line()).followsPaper())
                .isTrue();
        model.operationProperty().set(Operation.PREDECESSORS);
        desk.play(model::run);
        assertThat(document.version().run().orElseThrow().trace().answer().text())
                .isEqualTo("B C");
        desk.play(() -> document.rebuild(spec -> spec.switchedTo(Catalogue.standard())));
        assertThat(model.textOf(Argument.COLUMN).get()).isEqualTo("5");
        assertThat(model.followsPaperProperty().getValue()).isTrue();
    }

    @Test
    void aWorkspaceWhoseStepNoLongerExistsOpensAtTheLastOne() {
        // In 1.0.0 this query had more than 300 steps.
        String saved = """
                relscope-workspace 1
                size 8 9 15
                structure binrel-wt
                query rel_acc 0 7 0 8
                step 300
                row 0 2
                row 1 5 6
                row 2 3 5 7
                row 3 1
                row 4 0 3 4
                row 5 8
                row 6 4 6
                row 7 0 1
                end
                """;
        desk.open(write("longer.relscope", saved).toString());
        Playhead playhead = desk.workbench.player().playhead().orElseThrow();
        assertThat(playhead.index()).isLessThan(299).isEqualTo(playhead.trace().lastIndex());
        assertThat(playhead.trace().answer().size()).isEqualTo(15);
    }
}
