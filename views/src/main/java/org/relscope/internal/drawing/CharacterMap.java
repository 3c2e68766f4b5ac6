package org.relscope.internal.drawing;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** Reads which characters an OpenType font has. JavaFX does not tell, and asking Java 2D would slow the window's start. */
final class CharacterMap {
    private static final int CMAP = 0x636d6170;
    private static final int RANGES_FORMAT = 12;

    private CharacterMap() {}

    /** From the font's table "cmap", in format 12: a list of ranges of code points. */
    static BitSet of(Typeface face) {
        ByteBuffer font = ByteBuffer.wrap(face.file());
        int entry = 12;
        while (font.getInt(entry) != CMAP) {
            entry += 16;
        }
        int table = font.getInt(entry + 8);
        BitSet characters = new BitSet();
        for (int encoding = 0; encoding < font.getChar(table + 2); encoding++) {
            int map = table + font.getInt(table + 8 + 8 * encoding);
            int ranges = font.getChar(map) == RANGES_FORMAT ? font.getInt(map + 12) : 0;
            for (int range = 0; range < ranges; range++) {
                int at = map + 16 + 12 * range;
                characters.set(font.getInt(at), font.getInt(at + 4) + 1);
            }
        }
        return characters;
    }
}
