package org.relscope.internal.window;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Selection;

/** The mouse on a matrix that asks nothing: the wheel zooms, and the primary button draws if the matrix can be drawn on. */
final class DrawingGestures extends Gestures {
    private final MatrixView matrix;
    private final @Nullable BiConsumer<Selection.OfCell, Boolean> draw;
    private final Set<Selection.OfCell> stroke = new HashSet<>();
    private boolean strokeSets;

    DrawingGestures(ViewPane pane, MatrixView matrix, @Nullable BiConsumer<Selection.OfCell, Boolean> draw) {
        super(pane, Pointing.IGNORED);
        this.matrix = matrix;
        this.draw = draw;
        pane.setCursor(draw == null ? Cursor.DEFAULT : Cursor.CROSSHAIR);
    }

    @Override
    boolean wheelZooms(ScrollEvent event) {
        return event.getDeltaX() == 0;
    }

    @Override
    void pressed(MouseEvent event) {
        stroke.clear();
        drawAt(event);
    }

    @Override
    void dragged(MouseEvent event, Point2D distance) {
        if (stroke.isEmpty()) {
            super.dragged(event, distance);
        } else {
            drawAt(event);
        }
    }

    private void drawAt(MouseEvent event) {
        if (draw != null
                && event.getButton() == MouseButton.PRIMARY
                && matrix.showsCells()
                && matrix.pick(event.getX(), event.getY()).orElse(null) instanceof Selection.OfCell cell
                && stroke.add(cell)) {
            strokeSets = stroke.size() == 1
                    ? !matrix.picture().relation().contains((int) cell.row(), (int) cell.column())
                    : strokeSets;
            draw.accept(cell, strokeSets);
        }
    }
}
