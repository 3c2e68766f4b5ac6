package org.relscope.internal.features.combine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class CombineModelTest extends DeskFixture {
    private CombineModel model;

    @BeforeEach
    void uniteWithOneCell() {
        model = new CombineModel(document);
        desk.play(model::clearSecond);
        desk.play(() -> model.draw(new Selection.OfCell(5, 5), true));
    }

    @Test
    void theResultIsAnEditThatCanBeUndone() {
        desk.play(() -> model.adopt(() -> {}));
        assertThat(desk.relation().pairs()).isEqualTo(15);
        desk.play(() -> document.travel(document.version(), true));
        assertThat(desk.relation().pairs()).isEqualTo(14);
    }

    @Test
    void aProductTakesBAsItWasGivenAndAClosureLeavesItAlone() {
        desk.play(() -> model.openSecond(new Source("sample:ones-8x8", null)));
        desk.play(() -> model.operationProperty().set(Calculation.CLOSURE));
        assertThat(model.methodProperty().get().name()).isEqualTo("quadrants");
        desk.play(() -> model.draw(new Selection.OfCell(0, 9), true));
        desk.play(() -> model.operationProperty().set(Calculation.PRODUCT));
        desk.play(() -> model.adopt(() -> {}));
        assertThat(desk.relation().bounds()).isEqualTo(new Region(0, 9, 0, 7));
    }

    @Test
    void theResultNeverReplacesAnotherDocument() {
        desk.open("sample:diagonal");
        Relation other = desk.relation();
        desk.play(() -> model.adopt(() -> {}));
        assertThat(desk.relation()).isSameAs(other);
        assertThat(Desk.noticeOf(model.jobs())).contains("no longer shows A");
    }

    @Test
    void theResultNeverReplacesAnEditThatStillWaits() {
        desk.startInserting(0, 0);
        desk.play(() -> model.adopt(() -> {}));
        assertThat(desk.relation().contains(0, 0)).isTrue();
        assertThat(Desk.noticeOf(model.jobs())).startsWith("that was not done");
    }

    @Test
    void theResultOfAnEarlierOperationDoesNotOutlastCancelling() {
        model.operationProperty().set(Calculation.PRODUCT);
        desk.play(model.jobs()::cancel);
        desk.play(() -> model.adopt(() -> {}));
        assertThat(model.outcome()).isEmpty();
        assertThat(desk.relation().pairs()).isEqualTo(14);
    }

    @Test
    void aFileThatCannotBeReadLeavesBAsItWas() {
        desk.play(() -> model.openSecond(new Source(folder.resolve("absent.mtx").toString(), null)));
        assertThat(Desk.noticeOf(model.jobs())).contains("no such file");
        assertThat(model.outcome().orElseThrow().secondName()).isEqualTo("drawn");
    }
}
