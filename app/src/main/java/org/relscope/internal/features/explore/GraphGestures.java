package org.relscope.internal.features.explore;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.relscope.internal.graph.GraphView;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Workbench;

/** The mouse on the graph: dragging from one node to another inserts that pair. */
final class GraphGestures extends Gestures {
    private final GraphView graph;
    private final Workbench workbench;

    GraphGestures(ViewPane pane, GraphView graph, PointerListener listener, Workbench workbench) {
        super(pane, listener);
        this.graph = graph;
        this.workbench = workbench;
    }

    @Override
    protected void dragged(MouseEvent event, Point2D distance) {
        if (event.getButton() == MouseButton.PRIMARY
                && graph.drawArrow(pressedAt.getX(), pressedAt.getY(), event.getX(), event.getY())) {
            pane.change(view -> {});
        } else {
            super.dragged(event, distance);
        }
    }

    @Override
    protected void released(MouseEvent event, boolean afterDrag) {
        pane.change(view -> graph.endArrow().ifPresent(cell -> {
            workbench.selectionProperty().set(Optional.of(cell));
            workbench.draw(cell, true, false);
        }));
        super.released(event, afterDrag);
    }
}
