package org.relscope.internal.tree;

import org.relscope.internal.drawing.Box;

/**
 * Where a layout falls on the surface.
 *
 * @param left where the layout's left edge is
 * @param top where the middle of the root is
 */
record TreeGeometry(double left, double top, double scale, double levelGap) {
    static final double NODE_HEIGHT = 18;
    static final double FOLD_HEIGHT = 9;

    double y(int level) {
        return top + level * levelGap;
    }

    Box box(PlacedNode placed) {
        if (placed.plate != null) {
            return new Box(
                    left + (placed.x - placed.width / 2) * scale,
                    y(placed.node.level()) - NODE_HEIGHT / 2 * scale,
                    placed.width * scale,
                    placed.plate.height() * scale);
        }
        return Box.around(
                left + placed.x * scale,
                y(placed.node.level()),
                placed.width * scale,
                NODE_HEIGHT * Math.max(scale, Math.sqrt(scale)));
    }

    /** The triangle that stands for folded children, or the same spot under an unfolded node. */
    Box handle(PlacedNode placed) {
        Box box = box(placed);
        double width = Math.min(box.width() - 2, 2 * FOLD_HEIGHT * scale);
        return new Box(box.centreX() - width / 2, box.bottom() + 1, width, FOLD_HEIGHT * scale);
    }
}
