package org.relscope.internal.drawing;

import java.util.HexFormat;

/** An sRGB colour with opacity, packed as 0xAARRGGBB. */
public record Colour(int argb) {
    public static Colour rgb(int rgb) {
        return new Colour(0xff000000 | rgb);
    }

    public double opacity() {
        return (argb >>> 24) / 255.0;
    }

    /** Multiplies the opacity. */
    public Colour faded(double factor) {
        return new Colour((int) Math.round((argb >>> 24) * factor) << 24 | (argb & 0xffffff));
    }

    /** This colour at 0, the other at 1. */
    public Colour towards(Colour other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            mixed |= (int) Math.round((argb >>> shift & 0xff) * (1 - share) + (other.argb >>> shift & 0xff) * share)
                    << shift;
        }
        return new Colour(mixed);
    }

    /** Such as "#1f2328", without the opacity. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(argb).substring(2);
    }
}
