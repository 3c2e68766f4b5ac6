package org.relscope.internal.parts.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** One thing the user can do, from which its menu item and its button are both made. */
public final class UserAction {
    private final String id;
    private final String text;
    private final Runnable action;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable Ikon icon;
    private @Nullable KeyCombination shortcut;

    public UserAction(String id, String text, Runnable action) {
        this.id = id;
        this.text = text;
        this.action = action;
    }

    public UserAction icon(Ikon newIcon) {
        icon = newIcon;
        return this;
    }

    public UserAction key(KeyCode code, KeyCombination.Modifier... modifiers) {
        return key(new KeyCodeCombination(code, modifiers));
    }

    public UserAction key(KeyCombination keys) {
        shortcut = keys;
        return this;
    }

    public UserAction enabledWhen(ObservableValue<Boolean> enabled) {
        disabled.bind(enabled.map(isEnabled -> !isEnabled));
        return this;
    }

    /** The same action under another key. */
    public UserAction alsoOn(KeyCode code) {
        return new UserAction(id, text, this::run).key(code);
    }

    /** For a window that has no menu to hold the shortcuts. */
    public static Map<KeyCombination, Runnable> accelerators(UserAction... actions) {
        return Arrays.stream(actions)
                .collect(Collectors.toMap(each -> requireNonNull(each.shortcut), each -> each::run));
    }

    boolean isTriggeredBy(KeyEvent event) {
        return shortcut != null && shortcut.match(event);
    }

    public void run() {
        if (!disabled.get()) {
            action.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(text);
        item.setId(id + "-item");
        item.setMnemonicParsing(false);
        item.setAccelerator(shortcut);
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> run());
        return item;
    }

    public static Button iconButton(String id, String text, Ikon icon, Runnable action) {
        return new UserAction(id, text, action).icon(icon).button();
    }

    /** Shows only the icon. */
    public Button button() {
        Button button = labelledButton("");
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** For what a form or a window is for. */
    public Button accentButton(String label) {
        return Nodes.styled(labelledButton(label), Styles.ACCENT);
    }

    public Button labelledButton(String label) {
        Button button = new Button(label, icon == null ? null : new FontIcon(icon));
        button.setId(id);
        button.setMinWidth(Button.USE_PREF_SIZE);
        describe(button, text.replace("…", "") + (shortcut == null ? "" : " (" + shortcut.getDisplayText() + ")"));
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> run());
        return button;
    }

    /** Gives a control the same words as a tooltip and for screen readers. */
    public static void describe(Control control, String words) {
        control.setAccessibleText(words);
        control.setTooltip(null);
        // A tooltip is a window with a scene of its own, so it is made only when the pointer comes.
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null && !words.isEmpty()) {
                Tooltip tooltip = new Tooltip(words);
                tooltip.setShowDelay(Duration.millis(400));
                tooltip.setShowDuration(Duration.seconds(20));
                control.setTooltip(tooltip);
            }
        });
    }
}
