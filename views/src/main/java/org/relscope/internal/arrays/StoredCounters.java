package org.relscope.internal.arrays;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;

/** The textbook's picture: the arrays of counters that stand over a lane's entries, with those that a query has read lit. */
record StoredCounters(Picture picture, Lane lane, List<StoredArray> tiers) {
    StoredCounters(Picture picture, Lane lane) {
        this(picture, lane, over(picture.layout(), lane.array().name()));
    }

    /** From the top, where the longest stretches are. */
    static List<StoredArray> over(Layout layout, String array) {
        return layout.arrays().stream()
                .filter(each ->
                        each.over().filter(over -> over.array().equals(array)).isPresent())
                .sorted(Comparator.comparingInt(each -> -stride(each)))
                .toList();
    }

    /** The entries that a counter stands over, if the span begins with one. */
    static Optional<Span> under(Layout layout, Span counter) {
        return layout.array(counter.array())
                .flatMap(StoredArray::over)
                .map(over -> new Span(over.array(), counter.start() * over.stride(), over.stride()));
    }

    /** Under a short stretch, entries have to be wider for its counter to fit. */
    static double leastEntryWidth(List<StoredArray> tiers) {
        return tiers.stream()
                .mapToDouble(tier -> Math.ceil(TierPainter.widthFor(Long.toUnsignedString(Bits.lowMask(tier.width()))
                                .length())
                        / stride(tier)))
                .max()
                .orElse(0);
    }

    void paint(Surface surface) {
        if (tiers.isEmpty() || lane.array().length() == 0) {
            return;
        }
        Palette palette = picture.palette();
        for (int row = 0; row < tiers.size(); row++) {
            StoredArray tier = tiers.get(row);
            Colour hue = tier.length() == 0
                    ? palette.muted()
                    : palette.level(tier.segmentAt(0).level());
            TierPainter painter = new TierPainter(surface, palette, lane, picture.numbering(), row);
            painter.paintName(tier.name(), hue);
            painter.paintCounters(
                    Lookup.Counters.even(covered(tier), stride(tier), tier::get, 0, 0),
                    hue,
                    counter -> hasRead(new Position(tier.name(), counter.start() / stride(tier))));
        }
        paintSizes(surface);
        paintMarks(surface);
    }

    private boolean hasRead(Position counter) {
        return picture.playhead()
                .filter(now -> now.trace().hasRead(counter, now.index()))
                .isPresent();
    }

    /** What the counters cost, in the line of the title if it has room. */
    private void paintSizes(Surface surface) {
        String sizes = tiers.stream()
                .map(tier -> tier.name() + " " + Words.number(tier.length()) + " × " + Words.count(tier.width(), "bit"))
                .collect(Collectors.joining(",  "));
        TextStyle style = Typeface.SANS.at(10.5, picture.palette().muted());
        double left = lane.confined(lane.x(0))
                + surface.textWidth(lane.array().segmentAt(0).title(), Typeface.SANS_BOLD.at(10.5, style.colour()))
                + 16;
        if (left + surface.textWidth(sizes, style) <= lane.window().right()) {
            surface.text(sizes, left, lane.titlesY(), style);
        }
    }

    /** The counter that the step is about, any that is pointed at, and those with a breakpoint. */
    private void paintMarks(Surface surface) {
        Palette palette = picture.palette();
        picture.playhead()
                .ifPresent(now -> now.action()
                        .subject()
                        .flatMap(span -> boxOf(span.first()))
                        .ifPresent(box -> {
                            surface.stroke(box.grown(2), 3, Pen.solid(palette.ink(), 1.5));
                            Marks.pill(
                                    surface,
                                    now.step().brief(),
                                    box.centreX(),
                                    lane.railY() - 3,
                                    lane.window().x(),
                                    lane.window().right(),
                                    palette);
                        }));
        picture.forEachFocus((focus, pen) -> focus.spans()
                .forEach(span -> boxOf(span.first()).ifPresent(box -> surface.stroke(box.grown(2), 3, pen))));
        for (Breakpoint breakpoint : picture.breakpoints()) {
            if (breakpoint instanceof Breakpoint.OnEntry entry) {
                boxOf(entry.position()).ifPresent(box -> Marks.breakpoint(surface, box.right() - 2, box.y(), palette));
            }
        }
    }

    /** Empty if the position is none of these counters', or is out of view. */
    Optional<Box> boxOf(Position counter) {
        return IntStream.range(0, tiers.size())
                .filter(row -> tiers.get(row).name().equals(counter.array())
                        && counter.index() < tiers.get(row).length())
                .mapToObj(row -> {
                    long start = counter.index() * stride(tiers.get(row));
                    return lane.over(row, start, Math.min(lane.array().length(), start + stride(tiers.get(row))));
                })
                .filter(box -> !box.isEmpty())
                .findFirst();
    }

    Optional<Position> at(double x, double y) {
        return tiers.stream()
                .map(tier -> new Position(tier.name(), lane.indexAt(x) / stride(tier)))
                .filter(counter ->
                        boxOf(counter).filter(box -> box.contains(x, y)).isPresent())
                .findFirst();
    }

    /** During a construction, the counters reach only so far. */
    private long covered(StoredArray tier) {
        return Math.min(lane.array().length(), tier.length() * stride(tier));
    }

    private static int stride(StoredArray tier) {
        return tier.over().orElseThrow().stride();
    }
}
