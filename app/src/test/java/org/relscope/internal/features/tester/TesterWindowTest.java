package org.relscope.internal.features.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.shell.WindowFixture;

class TesterWindowTest extends WindowFixture {
    @Test
    void aFailingCaseIsShownAndOpensInTheMainWindow() {
        press(KeyCode.SHORTCUT, KeyCode.SHIFT).type(KeyCode.J).release(KeyCode.SHIFT, KeyCode.SHORTCUT);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        interact(() -> lookup("#test-command").queryAs(TextField.class).setText('"' + java + "\" --no-such-option"));
        clickOn("#run-test");
        waitForText("#verdict", "the smallest that fails is an empty 1×1 matrix");
        assertThat(text("#verdict-details")).contains("ended with status 1");
        settle();
        assertThat(lookup("#test-stdin").queryAs(TextArea.class).getText()).isEqualTo("1 1 0\n");
        clickOn("#explore-case");
        waitUntil(() -> document.version().relation().rows() == 1);
    }

    @Test
    void aBitmapsProgramGetsBitsAndOperations() {
        start("bits:0110", OpenOptions.NONE);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT).type(KeyCode.J).release(KeyCode.SHIFT, KeyCode.SHORTCUT);
        assertThat(lookup("#test-operations").queryAs(TextField.class).getText())
                .isEqualTo("access, rank, select");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        interact(() -> lookup("#test-command").queryAs(TextField.class).setText('"' + java + "\" --no-such-option"));
        clickOn("#run-test");
        waitForText("#verdict", "the smallest that fails is the bitmap 0");
        settle();
        assertThat(lookup("#test-stdin").queryAs(TextArea.class).getText()).isEqualTo("1 2\n0\n");
        clickOn("#explore-case");
        waitUntil(() -> document.version().relation().columns() == 1);
    }
}
