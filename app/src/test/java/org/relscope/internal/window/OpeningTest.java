package org.relscope.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opening;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.query.Query;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Recipe;

class OpeningTest extends WindowFixture {
    @TempDir
    Path folder;

    @Test
    void pastedTextOpensAndBadTextLeavesTheRelationAlone() {
        paste("0010\n1000\n0001");
        assertThat(lookup("#status").queryAs(StatusBar.class).getText()).contains("3×4", "3 pairs");

        paste("0010\n100");
        assertThat(text("#notice")).isEqualTo("Pasted text, line 2: this row has 3 cells, but the first has 4");
        assertThat(picture().relation().pairs()).isEqualTo(3);
    }

    @Test
    void ambiguousTextIsAskedAbout() {
        paste("0 1\n1 1\n0 0");
        clickOn("0/1 grid");
        waitUntil(() -> explorer.document().relation().rows() == 3);
        assertThat(explorer.document().relation().pairs()).isEqualTo(3);
    }

    @Test
    void aFileOpensWithItsStructureAndQuery() throws IOException {
        Path file = Files.writeString(folder.resolve("huge.edges"), "0 1999999999\n1999999999 0\n5 7\n");
        interact(() -> explorer.open(new Opening(
                new Source(file.toString(), null), Recipe.of(Catalogue.named("dk2")), Optional.of("successors 0"))));
        settle();
        keys(KeyCode.END, KeyCode.LEFT, KeyCode.LEFT);
        assertThat(text("#status-answer")).isEqualTo("successors 0 → 1 column: 1999999999");
        assertThat(lookup("#exhibit-0").tryQuery()).isPresent();
    }

    @Test
    void editsAreNotDiscardedUnasked() {
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(0, 0));
        paste("1");
        clickOn("Cancel");
        settle();
        assertThat(picture().relation().pairs()).isEqualTo(15);
    }

    @Test
    void aWebGraphOpensZoomsAndAnswersAWholeRange() {
        String data = System.getProperty("relscope.data", "");
        assumeTrue(!data.isEmpty(), "relscope.data is not set");
        Set<String> stages = new HashSet<>();
        interact(() -> {
            explorer.worker().stageProperty().subscribe(stage -> stages.add(stage));
            explorer.open(new Source(Path.of(data, "cnr-2000.graph").toString(), null));
        });
        settle();
        assertThat(stages).contains("Reading", "Building");

        interact(() -> explorer.run(Query.range(explorer.document().relation().bounds()), Explorer.Cue.FINISHED));
        settle();
        assertThat(playhead().trace().answer().size()).isEqualTo(3_216_152);

        for (int i = 0; i < 20; i++) {
            shortcut(KeyCode.EQUALS);
        }
        assertThat(onFx(() -> ((MatrixView) pane("matrix").view()).showsCells()))
                .isTrue();
    }
}
