package org.relscope.internal.parts.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Compact tables. */
public final class Tables {
    public static final double ROW_HEIGHT = 22;

    private Tables() {}

    public static <T> TableView<T> of(String id, String whileEmpty) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.setFixedCellSize(ROW_HEIGHT);
        table.setPlaceholder(new Label(whileEmpty));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        return Nodes.styled(table, Styles.STRIPED, Tweaks.EDGE_TO_EDGE, PlainKeys.KEEPS_KEYS, "compact-table");
    }

    /** It sorts by the values and shows their texts, whole in a tooltip. */
    public static <T, V> TableColumn<T, V> column(String heading, Function<T, V> value, Function<V, String> text) {
        TableColumn<T, V> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(V item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty ? "" : text.apply(item));
                UserAction.describe(this, getText());
            }
        });
        return column;
    }
}
