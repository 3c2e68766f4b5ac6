package org.relscope.internal.matrix;

import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.BitCosts;
import org.relscope.internal.picture.Picture;

/** Shades each block of the matrix by the bits that it takes. */
final class CostLayer {
    private CostLayer() {}

    static void paint(Surface surface, Picture picture, Projection projection) {
        picture.markup().costs().ifPresent(costs -> paint(surface, costs, projection, picture.palette()));
    }

    private static void paint(Surface surface, BitCosts costs, Projection projection, Palette palette) {
        double most = costs.most();
        // The square root spreads the shades, as a few blocks usually take most of the bits.
        costs.forEachIn(
                projection.visible(projection.extent()),
                (block, bits) -> surface.fill(
                        projection.box(block, 0).within(projection.sheet()), colour(palette, Math.sqrt(bits / most))));
    }

    static Colour colour(Palette palette, double share) {
        return palette.copy().towards(palette.wrong(), share).faded(0.08 + 0.5 * share);
    }

    static String legend(BitCosts costs) {
        double most = costs.most();
        return "up to " + Words.decimal(most, most < 100 ? 1 : 0) + " bits for "
                + (costs.side() == 1 ? "a cell" : Words.size(costs.side(), costs.side()) + " cells");
    }
}
