package org.relscope.internal.parts.canvas;

import java.util.function.BiConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Selection;

/** The mouse on a matrix that asks nothing: the wheel zooms, and the primary button draws if the matrix can be drawn on. */
public final class DrawingGestures extends Gestures {

    private final @Nullable PencilStroke stroke;

    public DrawingGestures(
            ViewPane pane,
            MatrixView matrix,
            PointerListener listener,
            @Nullable BiConsumer<Selection.OfCell, Boolean> draw) {
        super(pane, draw == null ? listener : PointerListener.IGNORED);
        stroke = draw == null
                ? null
                : new PencilStroke(matrix, (cell, related, continues) -> draw.accept(cell, related));
        pane.setCursor(draw == null ? Cursor.DEFAULT : Cursor.CROSSHAIR);
    }

    @Override
    protected boolean wheelZooms() {
        return true;
    }

    @Override
    protected void pressed(MouseEvent event) {
        if (stroke != null) {
            stroke.begin(event.getButton() == MouseButton.PRIMARY, pressedAt);
        }
    }

    @Override
    protected void dragged(MouseEvent event, Point2D distance) {
        if (stroke == null || !stroke.extend(event, distance)) {
            super.dragged(event, distance);
        }
    }
}
