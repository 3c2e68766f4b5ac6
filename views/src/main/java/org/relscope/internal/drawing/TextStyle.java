package org.relscope.internal.drawing;

/** How text is set, and which of its points is placed. */
public record TextStyle(Typeface face, double size, Colour colour, Anchor anchor) {
    /** Half the height of a capital or a digit in both fonts, as a share of the size. */
    private static final double HALF_CAP_HEIGHT = 0.365;

    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies before the anchor. */
        double share() {
            return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
        }
    }

    public TextStyle centred() {
        return new TextStyle(face, size, colour, Anchor.MIDDLE);
    }

    public TextStyle ending() {
        return new TextStyle(face, size, colour, Anchor.END);
    }

    public TextStyle in(Colour other) {
        return new TextStyle(face, size, other, anchor);
    }

    /** From the middle of a line of digits down to its baseline. */
    double baselineOffset() {
        return size * HALF_CAP_HEIGHT;
    }
}
