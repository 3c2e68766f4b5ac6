package org.relscope.internal.parts.controls;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Lets Space, the arrows, Home and End drive the player from anywhere, except from a control that needs them. */
public final class PlainKeys {
    /** Marks a control that keeps all of these keys to itself while it has the focus. */
    public static final String KEEPS_KEYS = "keeps-keys";

    /** Marks a button that Space must press, as it opens a list. */
    public static final String KEEPS_SPACE = "keeps-space";

    /** Marks a text field that needs none of these keys until something is typed in it. */
    public static final String YIELDS_WHILE_EMPTY = "yields-while-empty";

    private PlainKeys() {}

    public static void install(Scene scene, List<UserAction> actions) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!isNeededBy(scene.getFocusOwner(), event.getCode())) {
                trigger(actions, event);
            }
        });
        // The menus show these keys as shortcuts, and would act on one that a text field let pass.
        scene.getRoot()
                .addEventHandler(
                        KeyEvent.KEY_PRESSED, event -> find(actions, event).ifPresent(action -> event.consume()));
    }

    /** For shortcuts that must act even where a table or a text area would take them. */
    public static void installFirst(Scene scene, List<UserAction> actions) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> trigger(actions, event));
    }

    private static void trigger(List<UserAction> actions, KeyEvent event) {
        find(actions, event).ifPresent(action -> {
            event.consume();
            action.run();
        });
    }

    private static Optional<UserAction> find(List<UserAction> actions, KeyEvent event) {
        return actions.stream().filter(action -> action.isTriggeredBy(event)).findFirst();
    }

    private static boolean isNeededBy(@Nullable Node focused, KeyCode key) {
        if (focused instanceof TextField field) {
            boolean yields = key == KeyCode.PAGE_DOWN
                    || key == KeyCode.PAGE_UP
                    || (field.getStyleClass().contains(YIELDS_WHILE_EMPTY)
                            && field.getText().isEmpty()
                            && key.isNavigationKey());
            return !yields;
        }
        boolean picksFromList = focused instanceof ComboBoxBase<?> || focused instanceof MenuButton;
        return focused instanceof TextInputControl
                || (focused != null && focused.getStyleClass().contains(KEEPS_KEYS))
                || (focused != null && focused.getStyleClass().contains(KEEPS_SPACE) && key == KeyCode.SPACE)
                || (picksFromList
                        && !List.of(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                                .contains(key));
    }
}
