package org.relscope.internal.graph;

import org.relscope.internal.drawing.Box;
import org.relscope.relation.Region;

/** A pair, drawn from its row to its column. */
record Arrow(Vertex from, Vertex to) {
    /** So that the two arrows between two nodes lie side by side. */
    private static final double KEEP_RIGHT = 2.5;

    Region cell() {
        return Region.cell(from.index(), to.index());
    }

    boolean isLoop() {
        return from.equals(to);
    }

    /** From rim to rim, as x, y, x, y. */
    double[] points() {
        double length = Math.max(1, Math.hypot(to.x() - from.x(), to.y() - from.y()));
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        double aside = from.axis() == to.axis() && from.radius() == to.radius() ? KEEP_RIGHT : 0;
        return new double[] {
            from.x() + dx * from.radius() - dy * aside,
            from.y() + dy * from.radius() + dx * aside,
            to.x() - dx * (to.radius() + 1) - dy * aside,
            to.y() - dy * (to.radius() + 1) + dx * aside
        };
    }

    /** A small circle on the side that the node's name leaves free. */
    Box loop() {
        return from.box().grown(-2).moved(-from.outwards() * from.radius() * 1.1, -from.radius() * 0.7);
    }

    double distanceTo(double x, double y) {
        if (isLoop()) {
            return Math.abs(Math.hypot(x - loop().centreX(), y - loop().centreY()) - loop().width() / 2);
        }
        double[] ends = points();
        double dx = ends[2] - ends[0];
        double dy = ends[3] - ends[1];
        double share =
                Math.max(0, Math.min(1, ((x - ends[0]) * dx + (y - ends[1]) * dy) / Math.max(1, dx * dx + dy * dy)));
        return Math.hypot(x - ends[0] - share * dx, y - ends[1] - share * dy);
    }
}
