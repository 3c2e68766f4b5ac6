package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.shell.WindowFixture;

class SteppingTest extends WindowFixture {
    @Test
    void startsPausedOnASampleAndStepsBothWays() {
        allowMotion();
        assertThat(text("#counter")).isEqualTo("1 / 12");
        List<String> captions = new ArrayList<>();
        for (int i = 0; i < 11; i++) {
            type(KeyCode.RIGHT);
            captions.add(text("#caption"));
        }
        assertThat(String.join("\n", captions))
                .containsSubsequence(
                        "T[2] is 1",
                        "rank₁(T, 2) = 3",
                        "T[13] is 1",
                        "rank₁(T, 13) = 9",
                        "T[37] is 1",
                        "rank₁(T, 37) = 20",
                        "L[42] is 1",
                        "the answer is true");

        keys(KeyCode.LEFT);
        assertThat(text("#caption")).isEqualTo(captions.get(9));
        clickOn("#previous");
        assertThat(text("#counter")).isEqualTo("10 / 12");
        keys(KeyCode.HOME);
        assertThat(text("#counter")).isEqualTo("1 / 12");
        keys(KeyCode.END);
        assertThat(text("#counter")).isEqualTo("12 / 12");
    }

    @Test
    void goingBackDrawsTheSamePicture() {
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        int[] atRank = pixels("arrays");
        keys(KeyCode.RIGHT);
        assertThat(Arrays.equals(pixels("arrays"), atRank)).isFalse();
        keys(KeyCode.LEFT);
        assertThat(Arrays.equals(pixels("arrays"), atRank)).isTrue();
    }

    private int[] pixels(String paneId) {
        ViewPane pane = pane(paneId);
        Image image = onFx(() -> pane.snapshot(null, null));
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    @Test
    void spacePlaysToTheEndAndTheScrubberJumps() {
        for (int i = 0; i < 5; i++) {
            shortcut(KeyCode.PERIOD);
        }
        type(KeyCode.SPACE);
        waitUntil(() -> !workbench.player().playingProperty().get());
        assertThat(text("#counter")).isEqualTo("12 / 12");

        clickOn("#scrubber");
        settle();
        assertThat(playhead().index()).isBetween(5, 6);
    }

    @Test
    void stepIntoShowsTheDirectoryLookup() {
        keys(KeyCode.END, KeyCode.LEFT, KeyCode.LEFT, KeyCode.LEFT, KeyCode.DOWN);
        assertThat(text("#caption")).startsWith("Position 37 lies in superblock 1, which has 16 ones before it.");
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(text("#caption")).isEqualTo("A popcount of positions 32 to 37 finds 4 ones more, which makes 20.");
        keys(KeyCode.UP);
        assertThat(text("#caption")).startsWith("rank₁(T, 37) = 20");
    }

    @Test
    void playerKeysDoNothingInsideATextField() {
        clickOn("#argument-R");
        keys(KeyCode.END, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(text("#counter")).isEqualTo("1 / 12");
        assertThat(workbench.player().playingProperty().get()).isFalse();
    }

    @Test
    void anOperationIsChosenFilledInAndRunWithKeysAlone() {
        shortcut(KeyCode.L);
        keys(KeyCode.DOWN, KeyCode.ENTER, KeyCode.DIGIT3, KeyCode.ENTER);
        assertThat(playhead().trace().query()).hasToString("successors 3");
    }
}
