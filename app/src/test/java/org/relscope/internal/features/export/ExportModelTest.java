package org.relscope.internal.features.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Export;
import org.relscope.internal.figure.ExportFormat;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;

class ExportModelTest extends DeskFixture {
    @Test
    void savingOvertakesThePreviewAndARefusalWritesNothing() {
        ExportModel model = new ExportModel(new JobQueue(desk.scheduler), document.inputs());
        Export export = Export.of(
                Storyboard.of("k2", desk.workbench.picture(Palette.LIGHT)),
                ExportFormat.SVG,
                Figure.Part.ARRAYS,
                Palette.LIGHT);
        List<Object> results = new ArrayList<>();
        model.preview(export, results::add);
        desk.play(() -> model.save(() -> export, folder.resolve("a.svg"), results::add));
        assertThat(results).containsExactly("Exported " + folder.resolve("a.svg") + ".");
        assertThat(folder.resolve("a.svg")).content().contains("<svg");

        desk.play(() -> model.save(() -> export.steps("7-x"), folder.resolve("b.svg"), results::add));
        assertThat(Desk.noticeOf(model.jobs())).contains("7-x");
        assertThat(folder.resolve("b.svg")).doesNotExist();
    }
}
