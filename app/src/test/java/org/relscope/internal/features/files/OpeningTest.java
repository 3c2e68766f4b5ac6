package org.relscope.internal.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.internal.structures.catalogue.Catalogue;

class OpeningTest extends WindowFixture {

    @Test
    void pastedTextOpensAndBadTextLeavesTheRelationAlone() {
        paste("0010\n1000\n0001");
        assertThat(lookup("#status").queryAs(StatusBar.class).getText()).contains("3×4", "3 pairs");

        paste("0010\n100");
        assertThat(text("#notice")).startsWith("Pasted text, line 2: this row has 3 cells, but the first has 4");
        assertThat(picture().relation().pairs()).isEqualTo(3);
    }

    @Test
    void ambiguousTextIsAskedAbout() {
        paste("0 1\n1 1\n0 0");
        waitForText("#import-summary", "can be a grid or an edge list");
        clickOn("#import-way-0");
        waitForText("#import-summary", "3×2 with 3 pairs");
        clickOn("Import");
        waitUntil(() -> document.version().relation().rows() == 3);
        assertThat(document.version().relation().pairs()).isEqualTo(3);
    }

    @Test
    void aFileOpensWithItsStructureAndQuery() throws IOException {
        Path file = Files.writeString(folder.resolve("huge.edges"), "0 1999999999\n1999999999 0\n5 7\n");
        start(file.toString(), OpenOptions.of(Optional.of(Catalogue.spec("dk2")), Optional.of("successors 0")));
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
        Path graph = data("cnr-2000.graph");
        Set<String> stages = new HashSet<>();
        interact(() -> document.jobs().statusProperty().subscribe(status -> stages.add(status.stage())));
        open(graph);
        assertThat(stages).contains("Reading", "Building");

        interact(() -> workbench.run(Query.range(document.version().relation().bounds()), Cue.FINISHED));
        settle();
        assertThat(playhead().trace().answer().size()).isEqualTo(3_216_152);

        for (int i = 0; i < 20; i++) {
            shortcut(KeyCode.EQUALS);
        }
        assertThat(onFx(() -> ((MatrixView) pane("matrix").view()).showsCells()))
                .isTrue();
    }

    @Test
    void thePreviewShowsWhatWasAssumedAndTakesAnotherFormat() throws IOException {
        open(Files.writeString(folder.resolve("links.csv"), "Survey\nfrom,to\n1,2\n3,1\n"));
        waitForText("#import-summary", "4×4 with 2 pairs\n• line 1 was taken as a title");
        assertThat(lookup("#import-rows").queryTextInputControl().getText()).isEqualTo("1 → 2\n3 → 1");
        clickOn("#import-format")
                .type(KeyCode.DOWN, 1 + Format.ids().indexOf("mtx"))
                .type(KeyCode.ENTER);
        waitForText("#import-summary", "the first line must be like");
        assertThat(lookup("Import").queryButton().isDisabled()).isTrue();
        clickOn("#import-format").type(KeyCode.HOME, KeyCode.ENTER);
        waitForText("#import-summary", "2 pairs");
        clickOn("Import");
        waitUntil(() -> document.version().name().equals("links.csv"));
    }

    @Test
    void aChangedFileIsReadAgainUnlessThatWouldLoseEdits() throws IOException {
        Path file = Files.writeString(folder.resolve("m.pbm"), "P1 2 2 10 00");
        open(file);
        Files.writeString(file, "P1 2 2 10 01\n");
        waitUntil(() -> document.version().relation().pairs() == 2);
        settle();
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(1, 0));
        Files.writeString(file, "P1 2 2 00 00\n\n");
        waitForText("#notice", "would lose your edits");
        assertThat(picture().relation().pairs()).isEqualTo(3);
    }

    @Test
    void aWorkspaceBringsBackEditsStructureStepAndView() {
        pick("#structure", "dk²-tree");
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(9, 2));
        keys(KeyCode.HOME, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.F9);
        shortcut(KeyCode.EQUALS);
        Supplier<List<Object>> state = () -> List.of(
                playhead().index(),
                playhead().caption(),
                shown("T"),
                picture().breakpoints(),
                onFx(() -> List.of(
                        document.version().relation().pairs(),
                        document.version().spec(),
                        workbench.selectionProperty().get(),
                        pane("matrix").view().viewpoint())));
        List<Object> before = state.get();
        picked = folder.resolve("class.relscope");
        shortcut(KeyCode.S);
        paste("1");
        pick("#structure", "BRWT");
        clickOn("File").clickOn("Open recent").clickOn("#recent-item");
        settle();
        assertThat(state.get()).isEqualTo(before);
        assertThat(document.version().isMatrixEdited()).isFalse();
    }

    @Test
    void aFailedSaveKeepsTheWindowAndTheEdits() {
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(0, 0));
        picked = folder.resolve("absent").resolve("a.relscope");
        clickOn("_File").clickOn("#quit-item");
        settle();
        clickOn("Save");
        waitForText("#notice", "no such file or folder");
        assertThat(document.version().isMatrixEdited()).isTrue();
    }

    @Test
    void editsAreRecoveredAfterACrash() throws IOException {
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(0, 0));
        Path recovery = folder.resolve("settings").resolve("recovery");
        Callable<Optional<Path>> kept =
                () -> Stream.ofNullable(recovery.toFile().listFiles())
                        .flatMap(Arrays::stream)
                        .map(file -> file.toPath())
                        .filter(file -> file.toString().endsWith(".relscope"))
                        .findFirst();
        waitUntil(() -> kept.call().isPresent());
        Files.copy(onFx(kept).orElseThrow(), recovery.resolve("999999999-1.relscope"));
        shortcut(KeyCode.Z);
        start("sample:diagonal", OpenOptions.NONE);
        clickOn("Recover them");
        waitUntil(() -> document.version().isMatrixEdited());
        assertThat(document.version().relation().pairs()).isEqualTo(15);
        assertThat(recovery.resolve("999999999-1.relscope")).doesNotExist();
    }

    @Test
    void theThemeIsRemembered() {
        shortcut(KeyCode.D);
        assertThat(new Preferences(folder.resolve("settings")).isSet("dark")).isTrue();
    }

    @Test
    void savingOverAChangedFileAsksAndKeepsBoth() throws IOException {
        picked = folder.resolve("class.relscope");
        shortcut(KeyCode.S);
        shortcut(KeyCode.DIGIT3);
        click("matrix", cell(0, 0));
        Files.writeString(picked, "theirs");
        shortcut(KeyCode.S);
        clickOn("Keep both");
        waitForText("#notice", "Saved " + folder.resolve("class (2).relscope"));
        assertThat(picked).hasContent("theirs");
    }
}
