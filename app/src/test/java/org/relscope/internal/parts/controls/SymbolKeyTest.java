package org.relscope.internal.parts.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.host.Host.Family.MACOS;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolKeyTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "American =, EQUALS, =, false",
        "American +, EQUALS, +, true",
        "Spanish German and Portuguese +, PLUS, +, false",
        "Spanish German and Portuguese =, DIGIT0, =, true",
        "Swiss +, DIGIT1, +, true",
        "Turkish +, DIGIT4, +, true",
        "the number pad, ADD, '', false"
    })
    void zoomInIsFoundOnEveryKeyboard(String keyboard, KeyCode code, String text, boolean shift) {
        assertThat(SymbolKey.PLUS.match(press(code, text, shift, false))).isTrue();
        assertThat(SymbolKey.MINUS.match(press(code, text, shift, false))).isFalse();
    }

    @Test
    void otherKeysAndAltGrAreLeftAlone() {
        assertThat(SymbolKey.PLUS.match(press(KeyCode.DIGIT0, "0", false, false)))
                .isFalse();
        assertThat(SymbolKey.PLUS.match(press(KeyCode.SHIFT, "", true, false))).isFalse();
        assertThat(SymbolKey.PLUS.match(press(KeyCode.PLUS, "]", false, true))).isFalse();
    }

    @Test
    void eachSymbolIsAShortcutOfItsOwn() {
        assertThat(Set.of(SymbolKey.PLUS, SymbolKey.MINUS, SymbolKey.PERIOD, SymbolKey.COMMA))
                .hasSize(4);
        assertThat(SymbolKey.PLUS.getDisplayText()).isEqualTo(MACOS.isCurrent() ? "⌘+" : "Ctrl++");
    }

    private static KeyEvent press(KeyCode code, String text, boolean shift, boolean alt) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, !MACOS.isCurrent(), alt, MACOS.isCurrent());
    }
}
