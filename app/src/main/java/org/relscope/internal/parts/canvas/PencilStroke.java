package org.relscope.internal.parts.canvas;

import java.util.HashSet;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Selection;

/** One stroke of the pencil on a matrix. Its first cell decides whether it sets or clears. */
public final class PencilStroke {
    private static final double PIXELS_PER_POINT = 3;

    private final MatrixView matrix;
    private final Target target;
    private final Set<Selection.OfCell> passed = new HashSet<>();
    private boolean sets;

    @FunctionalInterface
    public interface Target {
        void draw(Selection.OfCell cell, boolean related, boolean continuesStroke);
    }

    public PencilStroke(MatrixView matrix, Target target) {
        this.matrix = matrix;
        this.target = target;
    }

    public void begin(boolean draws, Point2D point) {
        passed.clear();
        if (draws && matrix.showsCells()) {
            draw(point);
        }
    }

    /** Returns false if no stroke is under way. */
    public boolean extend(MouseEvent event, Point2D distance) {
        // A quick hand skips cells between two events.
        Point2D end = new Point2D(event.getX(), event.getY());
        int points = passed.isEmpty() ? 0 : (int) Math.ceil(distance.magnitude() / PIXELS_PER_POINT);
        for (int i = 1; i <= points; i++) {
            draw(end.subtract(distance).interpolate(end, (double) i / points));
        }
        return !passed.isEmpty();
    }

    private void draw(Point2D point) {
        if (matrix.pick(point.getX(), point.getY()).orElse(null) instanceof Selection.OfCell cell && passed.add(cell)) {
            if (passed.size() == 1) {
                sets = !matrix.picture().relation().contains((int) cell.row(), (int) cell.column());
            }
            target.draw(cell, sets, passed.size() > 1);
        }
    }
}
