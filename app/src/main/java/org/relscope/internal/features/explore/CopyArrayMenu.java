package org.relscope.internal.features.explore;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ArrayLiteral;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Picture;

/** Copies an array, or all of them, in a form that can be pasted into a unit test. */
record CopyArrayMenu(Notices notices, Supplier<Picture> pictures) {
    private static final long MOST_ENTRIES = 1 << 24;
    private static final int MOST_PARTS_LISTED = 64;

    Node button() {
        MenuButton button = new MenuButton(null, new FontIcon(Feather.COPY));
        button.setId("copy-array");
        button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);
        UserAction.describe(button, "Copy an array");
        button.setOnShowing(event -> button.getItems().setAll(items()));
        return button;
    }

    Menu menu() {
        // A menu without items does not open.
        Menu menu = new Menu("Copy an array", null, new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items()));
        return menu;
    }

    private List<MenuItem> items() {
        Layout layout = pictures.get().layout();
        List<StoredArray> arrays = new ArrayList<>();
        if (layout.parts().isEmpty() || pictures.get().relation().rows() <= MOST_PARTS_LISTED) {
            layout.forEachNamedArray(arrays::add);
        } else {
            // Of thousands of nodes' arrays, only the selected one is offered.
            pictures.get().selected().stream()
                    .flatMap(focus -> focus.spans().stream())
                    .limit(1)
                    .flatMap(span -> layout.part(span.array()).stream())
                    .forEach(part -> arrays.add(part.array()));
            arrays.addAll(layout.arrays());
        }
        return Arrays.stream(ArrayLiteral.values())
                .<MenuItem>map(form -> {
                    Menu menu = new Menu(form.title());
                    menu.getItems().add(new UserAction("copy-all", "All arrays", () -> copy(arrays, form)).menuItem());
                    arrays.forEach(array -> menu.getItems()
                            .add(new UserAction("copy-" + array.name(), array.name(), () -> copy(List.of(array), form))
                                    .menuItem()));
                    return menu;
                })
                .toList();
    }

    private void copy(List<StoredArray> arrays, ArrayLiteral form) {
        if (arrays.stream().mapToLong(StoredArray::length).sum() > MOST_ENTRIES) {
            notices.tell("That is too long for the clipboard; the layout command prints all of it.");
            return;
        }
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, arrays.stream().map(form::of).collect(Collectors.joining("\n"))));
        notices.tell(
                "Copied " + (arrays.size() == 1 ? arrays.get(0).name() : Words.count(arrays.size(), "array")) + ".");
    }
}
