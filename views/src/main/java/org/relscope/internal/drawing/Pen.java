package org.relscope.internal.drawing;

/** How a line is drawn. */
public record Pen(Colour colour, double width, boolean dashed) {
    /** The length of a dash, and of the gap after it. */
    public static final double DASH = 3.5;

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }

    public static Pen dashed(Colour colour, double width) {
        return new Pen(colour, width, true);
    }
}
