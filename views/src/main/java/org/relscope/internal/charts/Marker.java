package org.relscope.internal.charts;

import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;

/** The shape of a point, so that colour is never the only way to tell curves apart. */
enum Marker {
    DOT,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    RING;

    static final double SIZE = 8;

    /** The shapes and the hues differ in number, so many series pass before one has the same shape and hue as another. */
    static Marker ofSeries(int index) {
        return values()[index % values().length];
    }

    void paint(Surface surface, double x, double y, Colour colour, Palette palette) {
        double half = SIZE / 2 + 1;
        Box box = Box.around(x, y, SIZE, SIZE);
        switch (this) {
            case DOT -> surface.fill(box, SIZE / 2, colour);
            case SQUARE -> surface.fill(box.grown(-0.5), colour);
            case TRIANGLE -> surface.polygon(colour, x, y - half, x + half, y + half - 1, x - half, y + half - 1);
            case DIAMOND ->
                surface.polygon(colour, x, y - half - 0.5, x + half + 0.5, y, x, y + half + 0.5, x - half - 0.5, y);
            case RING -> {
                surface.fill(box, SIZE / 2, palette.paper());
                surface.stroke(box, SIZE / 2, Pen.solid(colour, 1.6));
            }
        }
    }
}
