package org.relscope.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;

/** Draws one row over a lane's entries: counters, each over the stretch that it belongs to, or a few loose values. */
record TierPainter(Surface surface, Palette palette, Lane lane, Numbering numbering, int row) {
    private static final double VALUE_TEXT = 11;
    private static final double NOTE_TEXT = 9.5;
    private static final double INSET = 4;
    private static final double LIT_SHARE = 0.3;

    /** The width of a counter with so many digits. */
    static double widthFor(int digits) {
        return digits * VALUE_TEXT * Typeface.MONO_ADVANCE + INSET + 2;
    }

    void paintName(String name, Colour colour) {
        double left = lane.window().x() - LaneFlow.GUTTER + LaneFlow.MARGIN + 2;
        TextStyle style = Typeface.SANS_BOLD.at(10.5, colour);
        surface.text(
                Marks.shortened(surface, name, style, lane.window().x() - left - 2),
                left,
                lane.tier(row).centreY(),
                style);
    }

    /** Those in use take the accent, and their values are set in reverse. */
    void paintCounters(Lookup.Counters counters, Colour hue, Predicate<Lookup.Counter> isLit) {
        visible(counters).forEach(counter -> paintCounter(counter, hue, isLit.test(counter)));
    }

    List<Lookup.Counter> visible(Lookup.Counters counters) {
        List<Lookup.Counter> found = new ArrayList<>();
        long end = Math.min(counters.end(), lane.lastVisible() + 1);
        for (long at = Math.max(counters.from(), lane.indexAt(lane.window().x())); at < end; ) {
            Lookup.Counter counter = counters.at().apply(at);
            found.add(counter);
            at = counter.end();
        }
        return found;
    }

    /** The value stands at the start of the stretch, or stays at the left edge while that scrolls past. */
    private void paintCounter(Lookup.Counter counter, Colour hue, boolean isLit) {
        Box box = lane.over(row, counter.start(), counter.end());
        if (box.isEmpty()) {
            return;
        }
        String value = Long.toString(counter.value());
        TextStyle style = isLit
                ? Typeface.MONO_BOLD.at(VALUE_TEXT, palette.paper())
                : Typeface.MONO.at(VALUE_TEXT, palette.ink());
        double right = box.x() + INSET + surface.textWidth(value, style);
        boolean startShows = lane.x(counter.start()) >= lane.window().x();
        surface.fill(box, 2, isLit ? palette.paper().towards(palette.accent(), LIT_SHARE) : palette.tint(hue));
        if (isLit) {
            surface.fill(
                    Box.between(box.x(), box.y(), right + INSET, box.bottom()).within(box), 2, palette.accent());
        } else if (startShows) {
            surface.fill(new Box(box.x(), box.y(), 1.5, box.height()), hue);
        }
        if (right <= box.right() + 1) {
            surface.text(value, box.x() + INSET, box.centreY(), style);
        }
        String note = "← from position " + numbering.of(counter.start());
        TextStyle small = Typeface.SANS.at(NOTE_TEXT, isLit ? palette.ink() : palette.muted());
        if (!startShows && counter.start() >= 0 && right + 12 + surface.textWidth(note, small) < box.right()) {
            surface.text(note, right + 10, box.centreY(), small);
        }
    }

    /** As near x as they fit. Any that do not give way to an ellipsis. */
    void paintValues(Lookup.Values values, double x) {
        Box tier = lane.tier(row);
        double all = values.entries().stream()
                .mapToDouble(entry -> widthOf(entry) + 2)
                .sum();
        double left = Math.max(tier.x() + Lane.PADDING, Math.min(x - all / 2, tier.right() - all - 12));
        for (int i = 0; i < values.entries().size(); i++) {
            Lookup.Entry entry = values.entries().get(i);
            Box box = new Box(left, tier.y(), widthOf(entry), tier.height());
            if (box.right() > tier.right() - 12) {
                surface.text("…", left, box.centreY(), Typeface.SANS.at(VALUE_TEXT, palette.muted()));
                return;
            }
            boolean isLit = i < values.used();
            Colour ink = isLit ? palette.paper() : palette.ink();
            surface.fill(box, 2, isLit ? palette.accent() : palette.shade());
            surface.text(entry.heading(), left + INSET, box.centreY(), Typeface.SANS.at(NOTE_TEXT, ink));
            surface.text(
                    entry.value(),
                    box.right() - INSET,
                    box.centreY(),
                    Typeface.MONO_BOLD.at(VALUE_TEXT, ink).ending());
            left = box.right() + 2;
        }
    }

    private double widthOf(Lookup.Entry entry) {
        return surface.textWidth(entry.heading(), Typeface.SANS.at(NOTE_TEXT, palette.ink()))
                + widthFor(entry.value().length())
                + 2 * INSET;
    }
}
