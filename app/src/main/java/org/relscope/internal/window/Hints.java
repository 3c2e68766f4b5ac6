package org.relscope.internal.window;

import javafx.scene.control.Label;

/** Labels in the muted style. */
final class Hints {
    private Hints() {}

    static Label of(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("hint");
        return label;
    }
}
