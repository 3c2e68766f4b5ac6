package org.relscope.internal.steps;

import java.util.List;
import java.util.Set;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.Typeface;

/** Draws a listing with its current statement lit. If the box is too low for all lines, it shows those around that. */
record ListingPainter(Surface surface, Palette palette, Box box) {
    static final double LINE = 18;
    static final double PADDING = 4;

    private static final double LEAST_LINE = 14;
    private static final double TEXT = 12;
    private static final double MARGIN = 10;

    /** How much of the offered height a listing of so many lines fills. */
    static double heightOf(int lines, double offered) {
        double room = offered - 2 * PADDING;
        double line = Math.floor(Math.max(LEAST_LINE, Math.min(LINE, room / Math.max(1, lines))));
        int shown = (int) Math.min(lines, room / line);
        return shown <= 0 ? 0 : 2 * PADDING + shown * line;
    }

    static void highlight(Surface surface, Box row, Palette palette) {
        surface.fill(row, palette.wash());
        surface.fill(new Box(row.x(), row.y(), 3, row.height()), palette.accent());
    }

    void paint(Pseudocode.Line current, boolean isLit) {
        List<String> lines = current.code().lines();
        double room = box.height() - 2 * PADDING;
        int shown = (int) Math.min(lines.size(), room / LEAST_LINE);
        double height = room / Math.max(1, shown);
        int first = Math.max(0, Math.min(lines.size() - shown, current.index() - shown / 2));
        int longest = lines.stream().mapToInt(String::length).max().orElse(1);
        double size = Math.floor(2
                        * Math.min(
                                Math.min(TEXT, height * 0.76),
                                (box.width() - 2 * MARGIN) / longest / Typeface.MONO_ADVANCE))
                / 2;
        Set<Integer> leadUp = isLit ? current.leadUp() : Set.of();
        for (int i = first; i < first + shown; i++) {
            Box row = new Box(0, PADDING + (i - first) * height, box.width(), height);
            if (isLit && current.covers(i)) {
                highlight(surface, row, palette);
            } else if (leadUp.contains(i)) {
                surface.fill(new Box(0, row.y(), 3, height), palette.accent().faded(0.35));
            }
            int indent = current.code().indentOf(i);
            surface.text(
                    lines.get(i).stripLeading(),
                    MARGIN + indent * size * Typeface.MONO_ADVANCE,
                    row.centreY(),
                    (indent == 0 ? Typeface.MONO_BOLD : Typeface.MONO).at(size, palette.ink()));
        }
        Marks.scrollHint(surface, box, first * height, lines.size() * height + 2 * PADDING, palette);
    }
}
