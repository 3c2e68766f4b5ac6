package org.relscope.internal.features.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.internal.teach.exercise.SheetFormat;

class TeachingTest extends WindowFixture {
    private void answer(String text) {
        write(text, 0);
        keys(KeyCode.ENTER);
    }

    @Test
    void predictionsAreJudgedAndScored() {
        shortcut(KeyCode.Y);
        keys(KeyCode.END);
        assertThat(playhead().index()).isZero();
        assertThat(text("#status-answer")).endsWith("?");
        assertThat(text("#counter")).isEqualTo("1 / ?");
        assertThat(lookup("#next-pair").query().isDisabled()).isFalse();

        click("arrays", entry("T", 2));
        assertThat(text("#feedback")).startsWith("Right: 2.");
        assertThat(text("#question")).isEqualTo("Which of the children T[0..3] is read next?");
        keys(KeyCode.ENTER);
        assertThat(text("#question")).isEqualTo("What is rank₁(T, 2)?");
        answer("many");
        assertThat(text("#score")).isEqualTo("1 of 1 right");

        answer("2");
        assertThat(text("#question")).isEqualTo("What is rank₁(T, 2)?");
        assertThat(text("#feedback"))
                .contains("is not right. You left out position 2")
                .endsWith("Try again.")
                .doesNotContain("3");
        assertThat(playhead().index()).isEqualTo(1);
        keys(KeyCode.RIGHT);
        answer("3");
        assertThat(text("#feedback")).startsWith("Right: 3.");
        assertThat(text("#score")).isEqualTo("1 of 2 right");

        keys(KeyCode.RIGHT);
        assertThat(text("#feedback")).startsWith("Answer by typing");
        answer("12");
        keys(KeyCode.ENTER);
        clickOn("#give-up");
        assertThat(text("#feedback")).startsWith("The answer is 13.");
        assertThat(text("#score")).isEqualTo("2 of 4 right");

        clickOn("#stop-predicting").clickOn("#last");
        settle();
        assertThat(text("#status-answer")).endsWith("true");
    }

    @Test
    void theCellThatWasClickedGivesNoAnswerAway() {
        click("matrix", cell(6, 7));
        shortcut(KeyCode.Y);
        assertThat(picture().selected().orElseThrow().spans()).isEmpty();
        assertThat(text("#inspector-title")).isEqualTo("k²-tree");
        answer("1");
        assertThat(text("#question")).isEqualTo("Which of the children T[0..3] is read next?");
        assertThat(text("#feedback")).isEqualTo("\"1\" is not right. Positions count from 0. Try again.");
    }

    @Test
    void aSelectInAWaveletNodeIsAnsweredByClickingItsEntry() {
        pick("#structure", "BRWT");
        interact(() -> workbench.run(Query.of(Operation.SUCCESSORS, 2), Cue.PAUSED));
        settle();
        Trace trace = playhead().trace();
        int step = IntStream.range(0, trace.lastIndex())
                .filter(index -> trace.frames().get(index).step().action() instanceof Action.Select)
                .findFirst()
                .orElseThrow();
        interact(() -> workbench.player().goTo(step - 1));
        shortcut(KeyCode.Y);
        click(
                "tree",
                new Selection.OfEntry(
                        ((Action.Select) trace.frames().get(step).step().action()).position()));
        assertThat(text("#score")).isEqualTo("1 of 1 right");
    }

    @Test
    void worksheetsAreMadeForAClass() {
        picked = folder.resolve("week.html");
        clickOn("Learn").clickOn("#worksheets-item");
        fill("#new-count", "3");
        clickOn("Create");
        waitForText("#notice", "3 sheets and their keys");
        assertThat(folder.resolve("week-3-key.html")).content().contains("Variant 3.");

        picked = folder.resolve("bank.xml");
        clickOn("Learn").clickOn("#worksheets-item");
        pick("#sheet-format", SheetFormat.MOODLE.title());
        clickOn("Create");
        waitForText("#notice", "bank.xml, with 1 variant");
        assertThat(picked).content().contains("<question type=\"cloze\">");
    }

    @Test
    void aViewGoesToTheClipboardAndATraceToAFile() {
        shortcut(KeyCode.E);
        pick("#export-view", Figure.Part.ARRAYS.title());
        pick("#export-format", "TikZ");
        clickOn("Copy");
        waitForText("#notice", "Copied as TikZ");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("\\begin{tikzpicture}")
                .doesNotContain("\\documentclass");

        picked = folder.resolve("steps.html");
        shortcut(KeyCode.E);
        pick("#export-format", "HTML page");
        fill("#export-last", "99");
        clickOn("Save…");
        waitForText("#export-problem", "within 1 to 12");
        fill("#export-last", "4");
        clickOn("Save…");
        waitForText("#notice", "Exported");
        assertThat(picked).content().contains("data-step=\"4\"").doesNotContain("data-step=\"5\"");
    }

    @Test
    void aClickerStepsThroughOneViewInLargeType() {
        keys(KeyCode.F5, KeyCode.DIGIT3, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);
        assertThat(text("#large-caption")).isEqualTo(playhead().caption());
        assertThat(playhead().index()).isEqualTo(1);
        assertThat(panes().enlargedProperty().get()).contains("arrays");
        assertThat(pane("arrays").getLocalToSceneTransform().getMxx()).isGreaterThan(1.4);
        keys(KeyCode.F5);
        assertThat(pane("arrays").getLocalToSceneTransform().getMxx()).isEqualTo(1);
    }

    @Test
    void textSizeAndReducedMotionAreRemembered() {
        allowMotion();
        clickOn("View").clickOn("Reduce motion");
        clickOn("View").clickOn("Text size").moveTo("90%").clickOn("130%");
        type(KeyCode.RIGHT);
        assertThat(onFx(() -> workbench.player().phase())).isEqualTo(1);
        assertThat(pane("matrix").getLocalToSceneTransform().getMxx()).isEqualTo(1.3);
        Preferences stored = new Preferences(folder.resolve("settings"));
        assertThat(stored.number("text-size")).hasValue(1.3);
        assertThat(stored.isSet("reduce-motion")).isTrue();
    }
}
