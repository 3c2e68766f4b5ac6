package org.relscope.internal.parts.controls;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;

/** Drop-down lists whose entries explain themselves in a second line. */
public final class Pickers {
    private Pickers() {}

    public static <T> ComboBox<T> of(
            String id, String description, List<T> items, Function<T, String> title, Function<T, String> summary) {
        ComboBox<T> picker = new ComboBox<>(FXCollections.observableArrayList(items));
        picker.setId(id);
        picker.setVisibleRowCount(Math.min(items.size(), 13));
        int letters = items.stream().map(title).mapToInt(String::length).max().orElse(0);
        // In em, as a dialog's font follows the text size.
        picker.setStyle("-fx-pref-width: " + (letters * 0.54 + 4) + "em;");
        UserAction.describe(picker, description);
        picker.setButtonCell(cell(item -> new Label(title.apply(item))));
        picker.setCellFactory(list -> cell(item -> twoLines(title.apply(item), summary.apply(item))));
        return picker;
    }

    public static <T> ComboBox<T> plain(String id, String description, List<T> items, Function<T, String> title) {
        ComboBox<T> picker = of(id, description, items, title, title);
        picker.setCellFactory(list -> cell(item -> new Label(title.apply(item))));
        return picker;
    }

    public static Node twoLines(String title, String summary) {
        Label hint = Nodes.hint(summary);
        return new VBox(new Label(title), hint);
    }

    private static <T> ListCell<T> cell(Function<T, Node> content) {
        return new ListCell<>() {
            @Override
            protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                // While a value is not among the items, JavaFX writes its raw name here, and never takes it away.
                setText(null);
                setGraphic(empty || item == null ? null : content.apply(item));
            }
        };
    }
}
