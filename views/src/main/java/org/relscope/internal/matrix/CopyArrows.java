package org.relscope.internal.matrix;

import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** Joins a copy to its source, and the cells that a query asks about to those that it reads in their place. */
final class CopyArrows {
    private static final double LEAST_SIDE = 7;

    private CopyArrows() {}

    static void paint(Surface surface, Picture picture, Projection projection) {
        Palette palette = picture.palette();
        if (picture.action().orElse(null) instanceof Action.Mark mark) {
            mark.blocks()
                    .forEach(block -> surface.fill(
                            projection.box(block, 0).within(projection.sheet()),
                            palette.ink().faded(0.18)));
        }
        Detour detour =
                picture.playhead().map(playhead -> playhead.step().detour()).orElse(null);
        if (detour != null) {
            double phase = picture.action().orElseThrow() instanceof Action.Jump ? picture.phase() : 1;
            join(surface, projection, detour.asked(), detour.shifted(), palette.accent(), phase);
        }
        picture.stepNode()
                .filter(node -> detour == null)
                .ifPresent(node -> joinToSource(surface, picture, projection, node, palette.accent()));
        picture.forEachFocus((focus, pen) ->
                focus.node().ifPresent(node -> joinToSource(surface, picture, projection, node, pen.colour())));
    }

    private static void joinToSource(
            Surface surface, Picture picture, Projection projection, TreeNode node, Colour colour) {
        picture.tree().link(node).ifPresent(link -> join(surface, projection, node.region(), link.source(), colour, 1));
    }

    /** The second rectangle slides from the first to its place as the phase goes to 1. */
    private static void join(
            Surface surface, Projection projection, Region from, Region to, Colour colour, double phase) {
        Box start = projection.whole(from).atLeast(LEAST_SIDE);
        Box end = projection.whole(to).atLeast(LEAST_SIDE);
        Box limits = projection.plot().grown(10);
        Box moved = start.moved((end.x() - start.x()) * phase, (end.y() - start.y()) * phase)
                .within(limits);
        if (!moved.isEmpty()) {
            surface.fill(moved, colour.faded(0.2));
            surface.stroke(moved.grown(1), 0, Pen.dashed(colour, 2));
        }
        if (!start.within(limits).isEmpty()) {
            surface.stroke(start.within(limits).grown(1), 0, Pen.solid(colour, 1.5));
        }
        double dx = end.centreX() - start.centreX();
        double dy = end.centreY() - start.centreY();
        double enter = Math.max(
                0,
                Math.max(
                        crossing(start.centreX(), dx, limits.x(), limits.right(), true),
                        crossing(start.centreY(), dy, limits.y(), limits.bottom(), true)));
        double leave = Math.min(
                phase,
                Math.min(
                        crossing(start.centreX(), dx, limits.x(), limits.right(), false),
                        crossing(start.centreY(), dy, limits.y(), limits.bottom(), false)));
        if (enter < leave) {
            Marks.arrow(
                    surface,
                    Pen.solid(colour, 2.2),
                    1,
                    start.centreX() + dx * enter,
                    start.centreY() + dy * enter,
                    start.centreX() + dx * leave,
                    start.centreY() + dy * leave);
        }
    }

    /** How far along a line it enters or leaves a range. Up close the far end may be millions of pixels away. */
    private static double crossing(double start, double distance, double low, double high, boolean entering) {
        double one = (low - start) / distance;
        double other = (high - start) / distance;
        return entering ? Math.min(one, other) : Math.max(one, other);
    }
}
