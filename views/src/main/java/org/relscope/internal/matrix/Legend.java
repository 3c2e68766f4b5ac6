package org.relscope.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;

/** Lines under the matrix that say what colours mean. One is left out where there is no room. */
record Legend(Colour colour, String meaning) {
    static final double LINE = 13;

    /** Those for which the matrix makes room. */
    static List<Legend> of(Picture picture) {
        Palette palette = picture.palette();
        Markup markup = picture.markup();
        List<Legend> lines = new ArrayList<>();
        markup.sharedArea()
                .ifPresent(area -> lines.add(new Legend(
                        palette.copy().faded(0.35),
                        Words.count(area.height(), "term is", "terms are") + " subject and object")));
        markup.costs().ifPresent(costs -> lines.add(new Legend(CostLayer.colour(palette, 1), CostLayer.legend(costs))));
        if (markup.showsVisits()) {
            lines.add(new Legend(VisitLayer.visited(palette).faded(3), "visited so far"));
            lines.add(new Legend(VisitLayer.pruned(palette), "pruned: not searched any further"));
        }
        return lines;
    }

    void paint(Surface surface, Palette palette, Projection projection, Box bounds, int line) {
        TextStyle style = palette.aside(10.5);
        String text = Marks.shortened(surface, meaning, style, bounds.width() - 22);
        double y = projection.sheet().bottom() + (line + 1) * LINE;
        double x = Math.max(4, Math.min(projection.sheet().x(), bounds.right() - surface.textWidth(text, style) - 18));
        if (y + 7 < bounds.bottom()) {
            surface.fill(new Box(x, y - 4, 9, 9), colour);
            surface.text(text, x + 14, y, style);
        }
    }
}
