package org.relscope.internal.features.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.query.Argument;
import org.relscope.internal.query.Operation;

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
}
