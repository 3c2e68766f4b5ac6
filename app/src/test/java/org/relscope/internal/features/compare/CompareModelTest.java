package org.relscope.internal.features.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.relscope.internal.compare.Task;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.drawing.Palette;

class CompareModelTest extends DeskFixture {
    @Test
    void itNamesWhatItMeasuresAndReportsAFailedExport() {
        CompareModel model = new CompareModel(document);
        desk.open("sample:diagonal");
        model.measure();
        desk.play(model.jobs()::cancel);
        assertThat(model.comparisonProperty().get().relation()).isSameAs(desk.relation());
        assertThat(model.nameProperty().get()).isEqualTo(document.version().name());
        model.export(folder.resolve("absent").resolve("table.csv"), Task.SUCCESSORS, Palette.LIGHT);
        assertThat(Desk.noticeOf(model.jobs())).contains("no such file or folder");
    }
}
