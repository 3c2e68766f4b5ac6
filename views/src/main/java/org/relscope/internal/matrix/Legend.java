package org.relscope.internal.matrix;

import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;

/** A line under the matrix that says what a colour means. It is left out where there is no room. */
final class Legend {
    static final double LINE = 13;

    private Legend() {}

    static void paint(
            Surface surface,
            Palette palette,
            Projection projection,
            Box bounds,
            int line,
            Colour colour,
            String meaning) {
        TextStyle style = Typeface.SANS.at(10.5, palette.muted());
        double y = projection.sheet().bottom() + (line + 1) * LINE;
        double x =
                Math.max(4, Math.min(projection.sheet().x(), bounds.right() - surface.textWidth(meaning, style) - 18));
        if (y + 7 < bounds.bottom()) {
            surface.fill(new Box(x, y - 4, 9, 9), colour);
            surface.text(meaning, x + 14, y, style);
        }
    }
}
