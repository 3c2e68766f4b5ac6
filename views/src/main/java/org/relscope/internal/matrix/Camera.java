package org.relscope.internal.matrix;

import org.relscope.internal.picture.Glide;
import org.relscope.relation.Region;

/** Which point of the matrix is in the middle of the plot, and how many pixels a cell takes. It eases to its goal. */
final class Camera {
    private Aim now = new Aim(0, 0, 1);
    private Aim goal = now;

    record Aim(double row, double column, double cell) {
        /** At the middle of some cells. */
        static Aim at(Region cells, double cell) {
            return new Aim(
                    (double) cells.firstRow() + (double) cells.height() / 2,
                    (double) cells.firstColumn() + (double) cells.width() / 2,
                    cell);
        }
    }

    Aim now() {
        return now;
    }

    Aim goal() {
        return goal;
    }

    void jumpTo(Aim aim) {
        now = aim;
        goal = aim;
    }

    void headFor(Aim aim) {
        goal = aim;
    }

    boolean advance(double seconds) {
        if (now.equals(goal)) {
            return false;
        }
        double share = Glide.shareIn(seconds);
        double zoom = Math.log(goal.cell() / now.cell());
        double cell = now.cell() * Math.exp(zoom * share);
        // The centre moves in proportion to the change in the visible width, which keeps one point of the screen still,
        // as a zoom should.
        double way = Math.abs(zoom) < 1e-3 ? share : (1 / now.cell() - 1 / cell) / (1 / now.cell() - 1 / goal.cell());
        now = new Aim(
                now.row() + (goal.row() - now.row()) * way, now.column() + (goal.column() - now.column()) * way, cell);
        if (Math.abs(Math.log(goal.cell() / cell)) < 0.005
                && Math.hypot(goal.row() - now.row(), goal.column() - now.column()) * cell < 0.5) {
            now = goal;
        }
        return true;
    }
}
