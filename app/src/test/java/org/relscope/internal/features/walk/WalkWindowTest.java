package org.relscope.internal.features.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.shell.WindowFixture;

class WalkWindowTest extends WindowFixture {
    private Action actionIn(String paneId) {
        return onFx(() -> pane(paneId).view().picture().action().orElseThrow());
    }

    @BeforeEach
    void followAWrongLog() throws IOException {
        press(KeyCode.SHORTCUT, KeyCode.SHIFT).type(KeyCode.L).release(KeyCode.SHIFT, KeyCode.SHORTCUT);
        picked = Files.writeString(
                folder.resolve("log.txt"), "T[2] = 1\nrank1(T, 2) = 3\nT[13] = 1\nrank1(T, 13) = 9\nT[19] = 0\n");
        clickOn("#open-log");
        waitForText("#verdict", "First wrong step: line 5, T[19] = 0");
    }

    @Test
    void bothWalksAreExported() {
        picked = folder.resolve("walks.svg");
        shortcut(KeyCode.E);
        clickOn("Save…");
        waitUntil(() -> Files.exists(picked));
        assertThat(picked)
                .content(StandardCharsets.UTF_8)
                .contains("Steps of the program", "Stored arrays of Relscope");
    }

    @Test
    void atTheWrongLineTheRightStepIsPredicted() {
        shortcut(KeyCode.Y);
        waitForText("#verdict", "Predict what a right walk does");
        for (String answer : List.of("3", "13", "9", "37")) {
            waitUntil(() -> lookup("#prediction").queryTextInputControl().isFocused());
            write(answer, 0).type(KeyCode.ENTER);
            waitForText("#feedback", "Right");
            type(KeyCode.ENTER);
        }
        waitForText("#verdict", "First wrong step");
    }

    @Test
    void bothWalksAreSteppedUpToTheFirstWrongPosition() throws IOException {
        waitForText("#their-caption", "level 3, rows 2 to 3 and columns 2 to 3");
        assertThat(actionIn("side-tree-0")).isEqualTo(new Action.Read(new Position("T", 19), 0));
        assertThat(actionIn("side-tree-1")).isEqualTo(new Action.Read(new Position("T", 37), 1));

        keys(KeyCode.LEFT, KeyCode.LEFT);
        waitForText("#their-caption", "level 2, rows 8 to 11");
        assertThat(actionIn("side-arrays-1")).isEqualTo(actionIn("side-arrays-0"));

        Files.writeString(picked, "T[2] = 1\nT[13] = 1\nT[37] = 1\nL[42] = 1\n");
        waitForText("#verdict", "The log is a right walk for cell 9 6");
    }
}
