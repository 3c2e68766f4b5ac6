package org.relscope.internal.matrix;

import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Surface;
import org.relscope.relation.Region;

/** For a node that keeps only some columns of its rows, a tint on those that survive. */
final class BandLayer {
    private static final double LEAST_HEIGHT = 9;

    private BandLayer() {}

    /** Asks once per cell or, from afar, once per pixel whether the node has an entry there. */
    static void paint(Surface surface, Projection projection, TreeNode node, Entries entries, Colour colour) {
        Box band = projection.box(node.region(), LEAST_HEIGHT);
        if (band.isEmpty()) {
            return;
        }
        Region visible = projection.visible(node.region());
        long stride = Math.max(1, (long) (2 / projection.cell()));
        long end = visible.lastColumn() + 1;
        long runStart = visible.firstColumn() / stride * stride;
        long before = entries.before(runStart);
        for (long column = runStart; column < end; column += stride) {
            long next = Math.min(node.region().lastColumn() + 1, column + stride);
            long through = entries.before(next);
            if (through == before || next >= end) {
                double right = projection.x((double) (through == before ? column : next));
                surface.fill(
                        Box.between(projection.x((double) runStart), band.y(), right, band.bottom())
                                .within(band),
                        colour);
                runStart = next;
            }
            before = through;
        }
    }
}
