package org.relscope.internal.core.support;

/** Puts text into SVG or HTML so that it stays text. */
public final class Xml {
    private Xml() {}

    /** For an element's content. Markup characters become entities, and characters that XML forbids become spaces. */
    public static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
