package org.relscope.internal.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The program's fonts for the back ends that need no display. */
final class AwtFonts {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

    private AwtFonts() {}

    static Font of(FontRun span, double size) {
        Typeface face = span.face();
        Font font = span.isForeign()
                ? new Font(face.isMono() ? Font.MONOSPACED : Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, 1)
                : LOADED.computeIfAbsent(face, AwtFonts::load);
        return font.deriveFont((float) size);
    }

    static double width(String text, TextStyle style) {
        return FontRun.of(text, style.face()).stream()
                .mapToDouble(span -> width(span, style.size()))
                .sum();
    }

    static double width(FontRun span, double size) {
        return of(span, size).getStringBounds(span.text(), UNHINTED).getWidth();
    }

    private static Font load(Typeface face) {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.file()));
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("the font " + face.family() + " cannot be loaded", failure);
        }
    }
}
