package org.relscope.internal.parts.controls;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.structure.StructureType;

/** Drop-down lists whose entries explain themselves in a second line. */
public final class Pickers {
    private Pickers() {}

    public static <T> ComboBox<T> of(
            String id, String description, List<T> items, Function<T, String> title, Function<T, String> summary) {
        ComboBox<T> picker = new ComboBox<>(FXCollections.observableArrayList(items));
        picker.setId(id);
        fit(picker, title);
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

    /** Offers the structures that a value gives. When they change, it shows the chosen one again without an action. */
    public static ComboBox<StructureType> ofStructures(
            String id,
            String description,
            ObservableValue<List<StructureType>> offered,
            Supplier<StructureType> chosen) {
        ComboBox<StructureType> picker =
                of(id, description, offered.getValue(), StructureType::title, StructureType::summary);
        offered.subscribe((before, types) -> {
            EventHandler<ActionEvent> action = picker.getOnAction();
            picker.setOnAction(null);
            picker.setValue(null);
            picker.getItems().setAll(types);
            picker.setValue(chosen.get());
            picker.setOnAction(action);
            fit(picker, StructureType::title);
        });
        return picker;
    }

    private static <T> void fit(ComboBox<T> picker, Function<T, String> title) {
        picker.setVisibleRowCount(Math.min(picker.getItems().size(), 13));
        int letters = picker.getItems().stream()
                .map(title)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        // In em, as a dialog's font follows the text size.
        picker.setStyle("-fx-pref-width: " + (letters * 0.54 + 4) + "em;");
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
