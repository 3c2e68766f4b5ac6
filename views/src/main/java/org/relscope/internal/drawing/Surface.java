package org.relscope.internal.drawing;

/** All that a painter can do. Lengths are in logical pixels, with y growing downwards. */
public interface Surface {
    /** Fills a box whose corners are rounded to a radius, which may be 0. */
    void fill(Box box, double radius, Colour colour);

    /** Outlines a box, with the whole line inside it. */
    void stroke(Box box, double radius, Pen pen);

    /** Joins points given as x, y, x, y and so on. */
    void polyline(Pen pen, double... points);

    void polygon(Colour colour, double... points);

    /** One line of text, whose digits are centred on y. */
    void text(String text, double x, double y, TextStyle style);

    /** The same, turned to read from bottom to top. */
    void textUpwards(String text, double x, double y, TextStyle style);

    double textWidth(String text, TextStyle style);

    /** Stretches a raster over a box. It must not change afterwards. */
    void raster(Raster raster, Box box);

    /** Device pixels per logical pixel: what a raster needs to be sharp. */
    double pixelScale();

    /** Runs a painter with the box's corner as its origin, and cuts off what it draws outside. */
    void inside(Box box, Runnable painter);

    default void fill(Box box, Colour colour) {
        fill(box, 0, colour);
    }

    /** Runs a painter of content that scrolls, so that an edge is meant to cut its text. */
    default void scrolling(Runnable painter) {
        painter.run();
    }

    default void scrollingIf(boolean overflows, Runnable painter) {
        if (overflows) {
            scrolling(painter);
        } else {
            painter.run();
        }
    }
}
