package org.relscope.internal.parts.controls;

import atlantafx.base.controls.Popover;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/** Small things that JavaFX's nodes lack. */
public final class Nodes {
    private Nodes() {}

    /** While it is hidden it takes no room. */
    public static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** As {@link #showWhile}, for a node that is made when it is first shown, so that it costs nothing at the start. */
    public static Node whenNeeded(ObservableValue<Boolean> condition, Supplier<Node> maker) {
        StackPane place = new StackPane();
        showWhile(place, condition);
        place.visibleProperty().subscribe(shown -> {
            if (shown && place.getChildren().isEmpty()) {
                place.getChildren().add(maker.get());
            }
        });
        return place;
    }

    public static Node spacer() {
        Pane spacer = new Pane();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A label in the muted style. */
    public static Label hint(String text) {
        return styled(new Label(text), "hint");
    }

    public static Label bold(String text) {
        return styled(new Label(text), Styles.TEXT_BOLD);
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** A label that takes the lines it needs. */
    public static Label wrapping(String id) {
        Label label = new Label();
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Label.USE_PREF_SIZE);
        return label;
    }

    public static Popover popover(Node content, Popover.ArrowLocation arrow) {
        Popover popover = new Popover(content);
        popover.setArrowLocation(arrow);
        popover.setDetachable(false);
        popover.setAnimated(false);
        return popover;
    }

    /** Side by side, centred on one line. */
    public static HBox row(double spacing, Node... nodes) {
        HBox row = new HBox(spacing, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** In equal shares, with a line between them. */
    public static Node evenly(Orientation orientation, List<? extends Node> nodes) {
        GridPane grid = new GridPane();
        boolean isRow = orientation == Orientation.HORIZONTAL;
        for (int i = 0; i < nodes.size(); i++) {
            StackPane cell = styled(new StackPane(nodes.get(i)), i == 0 ? "first" : isRow ? "ruled-left" : "ruled-top");
            cell.setMinSize(0, 0);
            cell.setPrefSize(0, 0);
            GridPane.setHgrow(cell, Priority.ALWAYS);
            GridPane.setVgrow(cell, Priority.ALWAYS);
            grid.add(cell, isRow ? i : 0, isRow ? 0 : i);
        }
        return grid;
    }
}
