package org.relscope.internal.features.explore;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.document.Cue;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PencilStroke;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.relation.Region;

/** The mouse on the matrix, which asks, pans or draws as the tool says. A wheel zooms. */
final class MatrixGestures extends Gestures {
    private final MatrixView matrix;
    private final ViewSync sync;
    private final Workbench workbench;
    private final ObservableValue<Tool> tool;

    private final PencilStroke stroke;

    MatrixGestures(ViewPane pane, MatrixView matrix, ViewSync sync, Workbench workbench, ObservableValue<Tool> tool) {
        super(pane, sync);
        this.matrix = matrix;
        this.sync = sync;
        this.workbench = workbench;
        this.tool = tool;
        stroke = new PencilStroke(matrix, (cell, related, continues) -> {
            sync.select(pane, Optional.of(cell));
            workbench.draw(cell, related, continues);
        });
        tool.subscribe(chosen -> pane.setCursor(
                chosen == Tool.PAN ? Cursor.OPEN_HAND : chosen == Tool.PENCIL ? Cursor.CROSSHAIR : Cursor.DEFAULT));
    }

    @Override
    protected boolean wheelZooms() {
        return true;
    }

    @Override
    protected void pressed(MouseEvent event) {
        stroke.begin(toolOf(event) == Tool.PENCIL, pressedAt);
        if (toolOf(event) == Tool.PENCIL && !matrix.showsCells()) {
            workbench.document().notices().tell("Zoom in until you can see the cells, and then draw.");
        }
    }

    @Override
    protected void dragged(MouseEvent event, Point2D distance) {
        switch (toolOf(event)) {
            case PAN -> super.dragged(event, distance);
            case ASK -> pane.change(view -> matrix.showBand(Optional.of(band(event))));
            case PENCIL -> stroke.extend(event, distance);
        }
    }

    @Override
    protected void released(MouseEvent event, boolean afterDrag) {
        pane.change(view -> matrix.showBand(Optional.empty()));
        if (afterDrag && toolOf(event) == Tool.ASK && !band(event).isCell()) {
            workbench.selectionProperty().set(Optional.empty());
            workbench.run(Query.range(band(event)), Cue.PAUSED);
        } else if (toolOf(event) == Tool.ASK || (!afterDrag && toolOf(event) == Tool.PAN)) {
            sync.click(pane, matrix.pick(event.getX(), event.getY()));
        }
    }

    private Region band(MouseEvent event) {
        return matrix.cellsBetween(pressedAt.getX(), pressedAt.getY(), event.getX(), event.getY());
    }

    private Tool toolOf(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY ? tool.getValue() : Tool.PAN;
    }
}
