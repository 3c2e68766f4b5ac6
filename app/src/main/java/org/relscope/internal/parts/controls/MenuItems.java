package org.relscope.internal.parts.controls;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;

/** Menus, and the items that show a setting. */
public final class MenuItems {
    private MenuItems() {}

    /** With a line between one group and the next. */
    @SafeVarargs
    public static Menu menu(String text, List<? extends MenuItem>... groups) {
        Menu menu = new Menu(text);
        for (List<? extends MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        return menu;
    }

    public static List<MenuItem> of(UserAction... actions) {
        return Arrays.stream(actions).map(UserAction::menuItem).toList();
    }

    /** One item for each option. The mark follows the model and not the click, as a choice can fail. */
    public static <T> List<MenuItem> choices(
            List<T> options, Function<T, String> title, ObservableValue<T> chosen, Consumer<T> choose) {
        return options.stream()
                .<MenuItem>map(option -> {
                    RadioMenuItem item = new RadioMenuItem(title.apply(option));
                    chosen.subscribe(now -> item.setSelected(option.equals(now)));
                    item.setOnAction(event -> {
                        choose.accept(option);
                        item.setSelected(option.equals(chosen.getValue()));
                    });
                    return item;
                })
                .toList();
    }

    public static MenuItem check(String text, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    public static MenuItem check(String text, BooleanProperty property, KeyCode shortcut) {
        return withShortcut(check(text, property), shortcut);
    }

    public static MenuItem withShortcut(MenuItem item, KeyCode key) {
        item.setAccelerator(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
        return item;
    }
}
