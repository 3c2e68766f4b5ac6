package org.relscope.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.TimedTask;

/** Space against the time of one task. The set-ups that no other beats on both are diamonds, joined by a line. */
public record TradeOffChart(Comparison comparison, TimedTask task) implements Chart {
    private static final double DOT = Marker.SIZE;

    /** With more points than this, only the unbeaten ones are named. */
    private static final int MOST_NAMES = 14;

    private static final double LINE = 12;

    private record Point(String name, double x, double y, boolean isUnbeaten) {}

    @Override
    public String title() {
        return "Space against the time of " + task.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        Box plot = Box.between(54, 24, Math.max(55, size.width() - 14), Math.max(25, size.height() - 34));
        List<Measurement> timed = comparison.timed(task);
        if (timed.isEmpty()) {
            return;
        }
        List<Measurement> unbeaten = comparison.unbeaten(task);
        Scale space = Scale.linear(
                1.08
                        * timed.stream()
                                .mapToDouble(Measurement::bitsPerUnit)
                                .max()
                                .orElse(1),
                plot.x(),
                plot.right());
        Scale time = Scale.logarithmic(
                timed.stream().mapToDouble(each -> each.nanos(task)).summaryStatistics(), plot.bottom(), plot.y());
        TextStyle small = palette.aside(10);
        for (double tick : space.ticks(44)) {
            surface.fill(
                    new Box(space.at(tick), plot.y(), 1, plot.height()),
                    palette.rule().faded(0.6));
            surface.text(Scale.number(tick), space.at(tick), plot.bottom() + 10, small.centred());
        }
        for (double tick : time.ticks(26)) {
            surface.fill(
                    new Box(plot.x(), time.at(tick), plot.width(), 1),
                    palette.rule().faded(0.6));
            surface.text(Scale.time(tick), plot.x() - 5, time.at(tick), small.ending());
        }
        surface.text("bits per " + comparison.unit(), plot.centreX(), plot.bottom() + 24, small.centred());
        Marker.DIAMOND.paint(surface, plot.x() + DOT / 2, 11, palette.accent(), palette);
        surface.text("nothing is both smaller and faster", plot.x() + DOT + 6, 11, small.in(palette.accent()));
        // The unbeaten ones come first, and so get the best places for their names.
        List<Point> points = Stream.concat(unbeaten.stream(), timed.stream().filter(each -> !unbeaten.contains(each)))
                .map(each -> new Point(
                        each.trial().title(),
                        space.at(each.bitsPerUnit()),
                        time.at(each.nanos(task)),
                        unbeaten.contains(each)))
                .toList();
        for (int i = 1; i < unbeaten.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            surface.polyline(Pen.dashed(palette.accent(), 1.2), from.x(), from.y(), to.x(), from.y(), to.x(), to.y());
        }
        List<Box> taken = points.stream()
                .map(point -> Box.around(point.x(), point.y(), DOT, DOT))
                .collect(Collectors.toCollection(ArrayList::new));
        points.stream()
                .filter(point -> point.isUnbeaten() || points.size() <= MOST_NAMES)
                .forEach(point -> paintName(
                        surface,
                        point,
                        taken,
                        Box.between(plot.x(), plot.y() - DOT, size.width(), plot.bottom()),
                        palette));
        for (int i = points.size() - 1; i >= 0; i--) {
            Point point = points.get(i);
            (point.isUnbeaten() ? Marker.DIAMOND : Marker.DOT)
                    .paint(
                            surface,
                            point.x(),
                            point.y(),
                            point.isUnbeaten() ? palette.accent() : palette.level(1),
                            palette);
        }
    }

    /** At the nearest free place beside its dot, with a leader if that is not level with it. */
    private static void paintName(Surface surface, Point point, List<Box> taken, Box limits, Palette palette) {
        TextStyle style = (point.isUnbeaten() ? Typeface.SANS_BOLD : Typeface.SANS).at(10.5, palette.ink());
        double width = surface.textWidth(point.name(), style);
        List<Box> places = IntStream.range(0, 34)
                .mapToObj(i -> Box.around(
                        point.x() + (i % 2 == 0 ? 1 : -1) * (width / 2 + DOT),
                        point.y() + Math.floor((i + 2) / 4.0) * (i / 2 % 2 == 0 ? LINE : -LINE),
                        width,
                        LINE - 1))
                .toList();
        Box place = places.stream()
                .filter(box -> box.within(limits).width() > width - 1
                        && box.within(limits).height() > LINE - 2
                        && taken.stream().allMatch(other -> other.within(box).isEmpty()))
                .findFirst()
                .orElse(places.get(0));
        taken.add(place);
        if (Math.abs(place.centreY() - point.y()) > 1) {
            surface.polyline(
                    Pen.solid(palette.muted(), 0.7),
                    point.x(),
                    point.y(),
                    place.x() > point.x() ? place.x() - 1 : place.right() + 1,
                    place.centreY());
        }
        surface.fill(place, palette.paper());
        surface.text(point.name(), place.x(), place.centreY(), style);
    }
}
