package org.relscope.internal.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relscope.internal.cli.InputsTest;
import org.relscope.internal.document.Desk;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.OptionWords;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Encodings;
import org.relscope.internal.read.io.Input;

class ImportModelTest extends DeskFixture {
    @Test
    void everyInputOpensWhenItIsDroppedOrPasted() throws Exception {
        for (InputsTest.Case input : InputsTest.cases()) {
            desk.play(() -> desk.opener.open(
                    new Source(input.file().toString(), null), OpenOptions.NONE, Opener.Preview.IF_GUESSED));
            acceptAnyPreview(input.options());
            assertThat(InputsTest.Case.edgesOf(desk.relation()))
                    .as(input.file().toString())
                    .isEqualTo(input.edges());
            Optional<String> text = Input.of(input.file()).shortText(1000);
            if (text.isPresent() && !input.options().contains("--encoding")) {
                desk.play(() -> desk.opener.openText("Pasted", text.get()));
                if (!input.options().isEmpty()) {
                    assertThat(desk.notice()).contains(OptionWords.IMPORT_AGAIN).doesNotContain("--");
                    desk.play(desk.opener::importAgain);
                }
                acceptAnyPreview(input.options());
                assertThat(desk.document.version().name()).isEqualTo("Pasted");
                assertThat(InputsTest.Case.edgesOf(desk.relation()))
                        .as(text.get())
                        .isEqualTo(input.edges());
            }
        }
    }

    private void acceptAnyPreview(List<String> options) {
        if (!desk.previews.isEmpty()) {
            ImportModel model = new ImportModel(desk.previews.remove(0), desk.scheduler);
            desk.play(() -> model.optionsProperty()
                    .set(new ReadOptions(
                            Optional.empty(),
                            Optional.of(true).filter(header -> options.contains("--header")),
                            options.contains("--two-sided"),
                            options.contains("--from-one"),
                            options.contains("--encoding")
                                    ? Optional.of(Encodings.named(options.get(1)))
                                    : Optional.empty(),
                            Optional.empty())));
            desk.play(model::accept);
        }
    }

    @Test
    void anAmbiguousTextOpensInTheChosenFormatAndAsksAboutEditsOnce() {
        desk.startInserting(0, 0);
        desk.play(() -> desk.opener.openText("Pasted", "0 1\n1 1\n0 0"));
        desk.play(desk.questions.remove().goOn());
        ImportModel model = new ImportModel(desk.previews.get(0), desk.scheduler);
        assertThat(model.chosenProperty().get()).isEmpty();
        desk.scheduler.finish();
        List<ImportModel.Way> ways = model.outcomeProperty().get().ways();
        assertThat(ways).extracting(ImportModel.Way::summary).containsExactly("3×2 with 3 pairs", "2×2 with 3 pairs");
        assertThat(model.chosenProperty().get()).isEmpty();
        model.choose(ways.get(0));
        assertThat(Desk.noticeOf(model.jobs())).startsWith("3×2 with 3 pairs");
        desk.play(model::accept);
        assertThat(desk.questions).isEmpty();
        assertThat(desk.relation().rows()).isEqualTo(3);
    }
}
