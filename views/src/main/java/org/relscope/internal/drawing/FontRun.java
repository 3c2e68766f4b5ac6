package org.relscope.internal.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A part of a text that is set in one font. Inter lacks ∈, ∩ and ⋈, and JetBrains Mono lacks ₖ, so each stands in for the
 * other, character by character. A foreign span is in a script that neither has, and is left to the system's fonts.
 */
public record FontRun(String text, Typeface face, boolean isForeign) {
    /** Both fonts have all of Latin-1, so most texts need no look at their tables. */
    private static final int FIRST_UNSURE = 0x100;

    private static final Map<Typeface, BitSet> CHARACTERS = new ConcurrentHashMap<>();

    public static List<FontRun> of(String text, Typeface wanted) {
        List<FontRun> spans = new ArrayList<>(1);
        int start = 0;
        Typeface face = wanted;
        boolean isForeign = false;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            Typeface next = has(wanted, character) || !has(wanted.standIn(), character) ? wanted : wanted.standIn();
            boolean nextIsForeign = !has(next, character);
            // Words of a foreign script stay together, as they may run from right to left.
            if ((next != face || nextIsForeign != isForeign)
                    && !(isForeign && !Character.isLetter(character) && next == face)) {
                if (at > start) {
                    spans.add(new FontRun(text.substring(start, at), face, isForeign));
                }
                start = at;
                face = next;
                isForeign = nextIsForeign;
            }
        }
        spans.add(new FontRun(text.substring(start), face, isForeign));
        return spans;
    }

    private static boolean has(Typeface face, int character) {
        return character < FIRST_UNSURE
                || CHARACTERS.computeIfAbsent(face, CharacterMap::of).get(character);
    }
}
