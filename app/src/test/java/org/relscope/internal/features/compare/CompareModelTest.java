package org.relscope.internal.features.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.TimedTask;

class CompareModelTest extends DeskFixture {
    private CompareModel model;

    @BeforeEach
    void openTheWindow() {
        model = new CompareModel(document, new Effort(1, 0, 0));
    }

    private List<String> rows() {
        return model.reportProperty().getValue().comparison().measurements().stream()
                .map(each -> each.trial().title())
                .toList();
    }

    @Test
    void itNamesWhatItMeasuresAndReportsAFailedExport() {
        desk.open("sample:diagonal");
        desk.play(() -> model.choose("k2", List.of(TimedTask.CELL)));
        assertThat(model.reportProperty().getValue().comparison().relation()).isSameAs(desk.relation());
        assertThat(model.nameProperty().get()).isEqualTo(document.version().name());
        assertThat(model.chartedProperty().get()).isEqualTo(TimedTask.CELL);
        desk.play(() -> model.export(folder.resolve("absent").resolve("table.csv"), Palette.LIGHT));
        assertThat(Desk.noticeOf(model.jobs())).contains("no such file or folder");
    }

    @Test
    void theFirstLookCountsATaskOnceItIsCharted() {
        desk.play(() -> model.choose("k2", List.of(TimedTask.CELL, TimedTask.SUCCESSORS)));
        desk.play(model::takeFirstLook);
        Measurement before =
                model.reportProperty().getValue().comparison().measurements().get(0);
        desk.play(() -> model.chartedProperty().set(TimedTask.CELL));
        Measurement after =
                model.reportProperty().getValue().comparison().measurements().get(0);
        assertThat(before.counts()).containsOnlyKeys(TimedTask.SUCCESSORS);
        assertThat(after.counts()).containsOnlyKeys(TimedTask.CELL, TimedTask.SUCCESSORS);
        assertThat(after.timings()).isEqualTo(before.timings());
    }

    @Test
    void aWrongLineIsNamedAndChangesNothing() {
        assertThatThrownBy(() -> model.choose("k2\n\nk2 leaf=9", List.of()))
                .hasMessageStartingWith("Line 3: leaf must be");
        assertThat(model.setupsProperty().get()).isEqualTo(Setup.usual());
    }

    @Test
    void aSweepLastsAsLongAsASetUpHasItsParameter() {
        desk.play(() -> model.choose("k2\nbrwt", List.of()));
        desk.play(() -> model.sweep("k", "2, 3"));
        assertThat(rows()).containsExactly("k²-tree k=2", "k²-tree k=3", "BRWT");
        desk.play(() -> model.sweep("k", "1"));
        assertThat(Desk.noticeOf(model.jobs())).startsWith("k must be");
        desk.play(() -> model.choose("brwt", List.of()));
        assertThat(model.sweep()).isEmpty();
        assertThat(rows()).containsExactly("BRWT");
    }

    @Test
    void theWinnerIsOpenedInTheMainWindow() {
        desk.play(() -> model.findBest(Optional.empty()));
        Measurement first =
                model.reportProperty().getValue().comparison().measurements().get(0);
        assertThat(document.version().spec()).isEqualTo(first.trial().setup().spec());
        assertThat(document.version().instance().structure().layout().sizeBits())
                .isEqualTo(first.sizeBits());
    }
}
