package org.relscope.internal.features.explore;

import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.parts.controls.UserAction;

/** What the primary button does on the matrix. */
public enum Tool {
    ASK("Ask by pointing", Feather.MOUSE_POINTER, KeyCode.DIGIT1),
    PAN("Pan", Feather.MOVE, KeyCode.DIGIT2),
    PENCIL("Pencil", Feather.EDIT_2, KeyCode.DIGIT3);

    private final String title;
    private final Feather icon;
    private final KeyCode key;

    Tool(String title, Feather icon, KeyCode key) {
        this.title = title;
        this.icon = icon;
        this.key = key;
    }

    public String title() {
        return title;
    }

    public KeyCode key() {
        return key;
    }

    /** One button per tool, of which the current one is pressed. */
    static Node buttons(ObjectProperty<Tool> current) {
        HBox buttons = new HBox();
        buttons.setAlignment(Pos.CENTER);
        for (Tool tool : values()) {
            ToggleButton button = new ToggleButton(null, new FontIcon(tool.icon));
            button.setId("tool-" + tool.name().toLowerCase(Locale.ROOT));
            button.getStyleClass().add("tool");
            UserAction.describe(button, tool.title);
            current.subscribe(chosen -> button.setSelected(chosen == tool));
            button.setOnAction(event -> {
                current.set(tool);
                button.setSelected(true);
            });
            buttons.getChildren().add(button);
        }
        return buttons;
    }
}
