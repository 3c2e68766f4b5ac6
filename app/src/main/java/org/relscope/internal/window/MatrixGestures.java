package org.relscope.internal.window;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.query.Query;
import org.relscope.relation.Region;

/** The mouse on the matrix, which asks, pans or draws as the tool says. The wheel always zooms. */
final class MatrixGestures extends Gestures {
    private final MatrixView matrix;
    private final Director director;
    private final Explorer explorer;
    private final ObservableValue<Tool> tool;

    /** The cells that the pencil stroke under way has passed, and the value that it gives them. */
    private final Set<Selection.OfCell> stroke = new HashSet<>();

    private boolean strokeSets;

    MatrixGestures(ViewPane pane, MatrixView matrix, Director director, Explorer explorer, ObservableValue<Tool> tool) {
        super(pane, director);
        this.matrix = matrix;
        this.director = director;
        this.explorer = explorer;
        this.tool = tool;
        tool.subscribe(chosen -> pane.setCursor(
                chosen == Tool.PAN ? Cursor.OPEN_HAND : chosen == Tool.PENCIL ? Cursor.CROSSHAIR : Cursor.DEFAULT));
    }

    @Override
    boolean wheelZooms(ScrollEvent event) {
        return event.getDeltaX() == 0;
    }

    @Override
    void pressed(MouseEvent event) {
        stroke.clear();
        if (toolOf(event) != Tool.PENCIL) {
            return;
        }
        if (matrix.showsCells()) {
            draw(pressedAt);
        } else {
            explorer.tell("Zoom in until you can see the cells, and then draw.");
        }
    }

    @Override
    void dragged(MouseEvent event, Point2D distance) {
        switch (toolOf(event)) {
            case PAN -> super.dragged(event, distance);
            case ASK -> pane.change(view -> matrix.showBand(Optional.of(band(event))));
            case PENCIL -> {
                // A quick hand skips cells between two events.
                Point2D end = new Point2D(event.getX(), event.getY());
                int points = stroke.isEmpty() ? 0 : (int) Math.ceil(distance.magnitude() / 3);
                for (int i = 1; i <= points; i++) {
                    draw(end.subtract(distance).interpolate(end, (double) i / points));
                }
            }
        }
    }

    @Override
    void released(MouseEvent event, boolean afterDrag) {
        pane.change(view -> matrix.showBand(Optional.empty()));
        if (!stroke.isEmpty()) {
            return;
        }
        if (afterDrag && toolOf(event) == Tool.ASK && !band(event).isCell()) {
            explorer.selectionProperty().set(Optional.empty());
            explorer.run(Query.range(band(event)), Explorer.Cue.PAUSED);
        } else if (toolOf(event) == Tool.ASK || (!afterDrag && toolOf(event) == Tool.PAN)) {
            director.click(pane, matrix.pickPair(event.getX(), event.getY()));
        }
    }

    private void draw(Point2D point) {
        if (matrix.pick(point.getX(), point.getY()).orElse(null) instanceof Selection.OfCell cell && stroke.add(cell)) {
            if (stroke.size() == 1) {
                strokeSets = !matrix.picture().relation().contains((int) cell.row(), (int) cell.column());
            }
            director.select(pane, Optional.of(cell));
            explorer.draw(cell, strokeSets, stroke.size() > 1);
        }
    }

    private Region band(MouseEvent event) {
        return matrix.cellsBetween(pressedAt.getX(), pressedAt.getY(), event.getX(), event.getY());
    }

    private Tool toolOf(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY ? tool.getValue() : Tool.PAN;
    }
}
