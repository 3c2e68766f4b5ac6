package org.relscope.internal.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.formats.Format;

class ImportModelTest extends DeskFixture {
    @Test
    void anAmbiguousTextOpensInTheChosenFormatAndAsksAboutEditsOnce() {
        desk.startInserting(0, 0);
        desk.play(() -> desk.opener.openText("Pasted", "0 1\n1 1\n0 0"));
        desk.play(desk.questions.remove().goOn());
        ImportModel model = new ImportModel(desk.previews.get(0), desk.scheduler);
        assertThat(model.readingProperty().get()).isEmpty();

        desk.play(() -> model.formatProperty().set(Optional.of(Format.GRID)));
        assertThat(Desk.noticeOf(model.jobs())).startsWith("3×2 with 3 pairs");
        desk.play(model::accept);
        assertThat(desk.questions).isEmpty();
        assertThat(desk.relation().rows()).isEqualTo(3);
    }
}
