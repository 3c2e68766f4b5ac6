package org.relscope.internal.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The program's fonts for the back ends that need no display. */
final class AwtFonts {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

    private AwtFonts() {}

    /** A font of the system stands in for labels in a script that ours lack. */
    static Font of(String text, TextStyle style) {
        Font ours = LOADED.computeIfAbsent(style.face(), AwtFonts::load);
        Font font = ours.canDisplayUpTo(text) < 0
                ? ours
                : new Font(
                        style.face().isMono() ? Font.MONOSPACED : Font.SANS_SERIF,
                        style.face().isBold() ? Font.BOLD : Font.PLAIN,
                        1);
        return font.deriveFont((float) style.size());
    }

    static double width(String text, TextStyle style) {
        return of(text, style).getStringBounds(text, UNHINTED).getWidth();
    }

    private static Font load(Typeface face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("the font " + face.family() + " cannot be loaded", failure);
        }
    }
}
