package org.relscope.internal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Measurement;
import org.relscope.internal.compare.Task;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.support.Words;

/** Space against the time of one task. A line joins the structures that no other beats on both. */
public record TradeOffChart(Comparison comparison, Task task) implements Chart {
    private static final double DOT = 8;
    private static final double LINE = 12;

    private record Point(String name, double x, double y) {}

    @Override
    public String title() {
        return "Space against the time of " + task.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        Box plot = Box.between(54, 14, Math.max(55, size.width() - 14), Math.max(15, size.height() - 34));
        List<Measurement> timed = comparison.measurements().stream()
                .filter(each -> each.nanos().containsKey(task))
                .sorted(Comparator.comparingLong(Measurement::sizeBits))
                .toList();
        Scale space = Scale.linear(
                1.08
                        * timed.stream()
                                .mapToDouble(each -> comparison.perPair((double) each.sizeBits()))
                                .max()
                                .orElse(1),
                plot.x(),
                plot.right());
        Scale time = Scale.logarithmic(comparison.timesOf(task).summaryStatistics(), plot.bottom(), plot.y());
        TextStyle small = Typeface.SANS.at(10, palette.muted());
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
            surface.text(Words.duration(tick).replace(".0", ""), plot.x() - 5, time.at(tick), small.ending());
        }
        surface.text("bits per pair", plot.centreX(), plot.bottom() + 24, small.centred());
        List<Point> points = timed.stream()
                .map(each -> new Point(
                        each.type().title(),
                        space.at(comparison.perPair((double) each.sizeBits())),
                        time.at(each.nanos().getOrDefault(task, 0.0))))
                .toList();
        paintFrontier(surface, points, palette);
        List<Box> taken = points.stream()
                .map(point -> Box.around(point.x(), point.y(), DOT, DOT))
                .collect(Collectors.toCollection(ArrayList::new));
        taken.forEach(dot -> surface.fill(dot, DOT / 2, palette.level(1)));
        points.forEach(point -> paintName(
                surface, point, taken, new Box(plot.x(), 0, size.width() - plot.x(), plot.bottom()), palette));
    }

    private static void paintFrontier(Surface surface, List<Point> bySize, Palette palette) {
        Point last = null;
        for (Point point : bySize) {
            if (last != null && point.y() > last.y()) {
                surface.polyline(
                        Pen.dashed(palette.accent(), 1.2),
                        last.x(),
                        last.y(),
                        point.x(),
                        last.y(),
                        point.x(),
                        point.y());
            }
            last = last == null || point.y() > last.y() ? point : last;
        }
    }

    /** At the nearest free place beside its dot, with a leader if that is not level with it. */
    private static void paintName(Surface surface, Point point, List<Box> taken, Box limits, Palette palette) {
        TextStyle style = Typeface.SANS.at(10.5, palette.ink());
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
