package org.relscope.internal.window;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/** Small things that JavaFX's nodes lack. */
final class Nodes {
    private Nodes() {}

    /** While it is hidden it takes no room. */
    static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** As {@link #showWhile}, for a node that is made when it is first shown, so that it costs nothing at the start. */
    static Node whenNeeded(ObservableValue<Boolean> condition, Supplier<Node> maker) {
        StackPane place = new StackPane();
        showWhile(place, condition);
        place.visibleProperty().subscribe(shown -> {
            if (shown && place.getChildren().isEmpty()) {
                place.getChildren().add(maker.get());
            }
        });
        return place;
    }

    static Node spacer() {
        Pane spacer = new Pane();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }
}
