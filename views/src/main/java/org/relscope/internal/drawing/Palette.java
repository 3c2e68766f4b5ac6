package org.relscope.internal.drawing;

import java.util.Arrays;
import java.util.List;

/**
 * The named colours. Levels take cool hues and the current step a warm one, so that the two stay apart under every
 * common colour blindness; and each colour comes with a shape, a digit or a label that says the same.
 *
 * @param shade a surface set off from the paper
 * @param rule lines that should barely show
 * @param accent what the current step is about
 * @param copy blocks that are copies of others, and their arrows
 * @param wrong what a dump has wrong, and breakpoints
 * @param levelHues repeat from level 1 down
 */
public record Palette(
        Colour paper,
        Colour shade,
        Colour rule,
        Colour muted,
        Colour ink,
        Colour accent,
        Colour copy,
        Colour wrong,
        List<Colour> levelHues) {
    public static final Palette LIGHT = of(
            0xffffff, 0xf3f5f8, 0xd5dae1, 0x626c79, 0x1f2630, 0xc75300, 0xa88400, 0xcf1124, 0x1f66b8, 0x0b7f70,
            0x7a4fc0, 0xa63d7f);
    public static final Palette DARK = of(
            0x0d1117, 0x181e27, 0x333b46, 0x939eab, 0xdfe6ee, 0xffa53d, 0xe8d44d, 0xff6b6b, 0x66aaf5, 0x45c4b0,
            0xb392f0, 0xe88ac0);

    /** Greys that stay apart on paper. */
    public static final Palette PRINT =
            of(0xffffff, 0xf2f2f2, 0xcccccc, 0x555555, 0x000000, 0x6a6a6a, 0x808080, 0x000000, 0x111111, 0x3c3c3c);

    private static Palette of(
            int paper, int shade, int rule, int muted, int ink, int accent, int copy, int wrong, int... levels) {
        return new Palette(
                Colour.rgb(paper),
                Colour.rgb(shade),
                Colour.rgb(rule),
                Colour.rgb(muted),
                Colour.rgb(ink),
                Colour.rgb(accent),
                Colour.rgb(copy),
                Colour.rgb(wrong),
                Arrays.stream(levels).mapToObj(Colour::rgb).toList());
    }

    /** The root, at level 0, has no hue. */
    public Colour level(int level) {
        return level == 0 ? muted : levelHues.get((level - 1) % levelHues.size());
    }

    /** How text that only explains is set, such as a ruler's numbers and a legend. */
    public TextStyle aside(double size) {
        return Typeface.SANS.at(size, muted);
    }

    /** A pale, opaque version of a colour, to go behind text. */
    public Colour tint(Colour colour) {
        return paper.towards(colour, 0.15);
    }

    /** Translucent, to go over what the step covers. */
    public Colour wash() {
        return accent.faded(0.16);
    }
}
