package org.relscope.internal.features.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.internal.teach.lesson.Lesson;
import org.relscope.internal.teach.lesson.Page;

class LessonsTest extends WindowFixture {
    private static final Map<String, String> VERDICTS = Map.of(
            "Print your arrays",
            "is a right",
            "One wrong bit",
            "L[21]",
            "Many wrong bits, one cause",
            "First difference",
            "Right arrays, wrong answer",
            "line 5");

    @Test
    void everyLessonPlaysToItsEnd() {

        clickOn("Learn")
                .clickOn(Lesson.shippedGroups().get(0).title())
                .clickOn("#lesson-" + Lesson.shippedNames().get(0) + "-item");
        for (String name : Lesson.shippedNames()) {
            for (Page page : Lesson.shipped(name).pages()) {
                waitForText("#page-title", page.title());
                settle();
                assertThat(notice()).as(page.title()).isEmpty();
                assertThat(workbench.prediction().onProperty().get()).isEqualTo(page.predicts());
                assertThat(listWindows())
                        .filteredOn(Stage.class::isInstance)
                        .hasSize(page.aside().isPresent() ? 2 : 1);
                page.aside()
                        .filter(aside -> aside instanceof Page.Dump || aside instanceof Page.Log)
                        .ifPresent(aside -> waitForText("#verdict", VERDICTS.get(page.title())));
                if (!page.query().isEmpty() && page.aside().isEmpty()) {
                    playToTheEnd(page);
                }
                shortcut(KeyCode.PAGE_DOWN);
            }
        }
        assertThat(lookup("#next-page").queryButton().isDisabled()).isTrue();
    }

    private void playToTheEnd(Page page) {
        assertThat(playhead().index())
                .as(page.title())
                .isEqualTo(Math.min(page.step(), playhead().trace().lastIndex()));
        interact(() -> {
            while (workbench.player().hidesFuture()) {
                workbench.prediction().goOn();
                workbench.prediction().giveUp();
            }
        });
        keys(KeyCode.END);
        assertThat(playhead().index())
                .as(page.title())
                .isEqualTo(playhead().trace().lastIndex());
    }

    @Test
    void aLearnerLeavesALecturersLessonToExperimentAndComesBack() throws IOException {
        Files.writeString(folder.resolve("own.edges"), "0 5\n3 4\n");
        open(Files.writeString(
                folder.resolve("own.lesson"),
                "# Own\n## One\n@relation own.edges\n## Two\n@structure brwt\n@query cell 3 4\nText."));
        clickOn("#next-page");
        settle();
        clickOn("#tool-pencil");
        click("matrix", cell(1, 1));
        assertThat(picture().relation().pairs()).isEqualTo(3);

        clickOn("#reload-page");
        settle();
        assertThat(picture().relation().pairs()).isEqualTo(2);

        clickOn("#close-lesson");
        paste("T = 1000\nL = 1000");
        clickOn("Learn").clickOn("#resume-lesson-item");
        settle();
        assertThat(text("#page-counter")).isEqualTo("2 / 2");
        assertThat(playhead().trace().query()).hasToString("cell 3 4");
        assertThat(document.version().spec().title()).isEqualTo("BRWT");
    }
}
