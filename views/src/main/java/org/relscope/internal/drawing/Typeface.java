package org.relscope.internal.drawing;

import java.util.Base64;
import org.relscope.internal.core.support.Resources;

/** The fonts that ship with the program, so that text takes the same room on every machine and in every export. */
public enum Typeface {
    SANS("Inter", false, "inter/Inter-Regular.otf"),
    SANS_BOLD("Inter", true, "inter/Inter-Bold.otf"),
    MONO("JetBrains Mono", false, "jetbrains_mono/JetBrainsMono-Regular.ttf"),
    MONO_BOLD("JetBrains Mono", true, "jetbrains_mono/JetBrainsMono-Bold.ttf");

    /** The width of a monospaced character, as a share of the font size. */
    public static final double MONO_ADVANCE = 0.6;

    private final String family;
    private final boolean bold;
    private final String file;

    Typeface(String family, boolean bold, String file) {
        this.family = family;
        this.bold = bold;
        this.file = file;
    }

    String family() {
        return family;
    }

    boolean isBold() {
        return bold;
    }

    boolean isMono() {
        return this == MONO || this == MONO_BOLD;
    }

    /** The other family, in the same weight. */
    Typeface standIn() {
        return switch (this) {
            case SANS -> MONO;
            case SANS_BOLD -> MONO_BOLD;
            case MONO -> SANS;
            case MONO_BOLD -> SANS_BOLD;
        };
    }

    byte[] file() {
        return Resources.find(Typeface.class, "/com/formdev/flatlaf/fonts/" + file)
                .orElseThrow();
    }

    public TextStyle at(double size, Colour colour) {
        return new TextStyle(this, size, colour, TextStyle.Anchor.START);
    }

    /** A CSS rule that holds the whole font. */
    public String fontFaceRule() {
        return "@font-face { font-family: \"" + family + "\"; font-weight: " + (bold ? "bold" : "normal")
                + "; src: url(data:font/sfnt;base64," + Base64.getEncoder().encodeToString(file()) + ") }";
    }
}
