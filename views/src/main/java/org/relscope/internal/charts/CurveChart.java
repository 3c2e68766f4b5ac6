package org.relscope.internal.charts;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Trial;

/** A curve for each series of a sweep, with the spread of each time, under a legend. */
public record CurveChart(Plot plot) implements Chart {
    private static final double LEFT = 56;
    private static final double INSET = 20;
    private static final double LEGEND_LINE = 14;

    /** Values that differ by more than this factor get a logarithmic scale. */
    private static final double WIDEST_LINEAR_SPAN = 15;

    @Override
    public String title() {
        return plot.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        double top = paintLegend(surface, size, palette) + 8;
        Box area = Box.between(
                LEFT, top, Math.max(LEFT + 2 * INSET + 1, size.width() - 12), Math.max(top + 1, size.height() - 34));
        SweptAxis across = SweptAxis.of(plot, area.x() + INSET, area.right() - INSET);
        DoubleSummaryStatistics values = plot.series().stream()
                .flatMap(series -> series.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.value(), Math.min(point.most(), 1.5 * point.value())))
                .summaryStatistics();
        Scale up =
                values.getCount() > 0 && values.getMin() >= 1 && values.getMax() > WIDEST_LINEAR_SPAN * values.getMin()
                        ? Scale.logarithmic(values, area.bottom(), area.y())
                        : Scale.linear(
                                1.06 * Math.max(plot.isTime() ? 10 : 1, values.getMax()), area.bottom(), area.y());
        paintAxes(surface, area, across, up, palette);
        for (int i = 0; i < plot.series().size(); i++) {
            paintCurve(surface, i, across, up, palette);
        }
    }

    /** Returns where it ends. */
    private double paintLegend(Surface surface, Size size, Palette palette) {
        TextStyle style = Typeface.SANS.at(10.5, palette.ink());
        double x = 10;
        double y = 11;
        for (int i = 0; i < plot.series().size(); i++) {
            String name = Marks.shortened(surface, plot.series().get(i).name(), style, size.width() - 30);
            double width = Marker.SIZE + 5 + surface.textWidth(name, style);
            if (x > 10 && x + width > size.width() - 4) {
                x = 10;
                y += LEGEND_LINE;
            }
            Marker.ofSeries(i).paint(surface, x + Marker.SIZE / 2, y, palette.level(i + 1), palette);
            surface.text(name, x + Marker.SIZE + 5, y, style);
            x += width + 12;
        }
        return y + LEGEND_LINE / 2;
    }

    private void paintAxes(Surface surface, Box area, SweptAxis across, Scale up, Palette palette) {
        TextStyle small = palette.aside(10);
        Colour grid = palette.rule().faded(0.6);
        for (double tick :
                plot.series().stream().allMatch(series -> series.points().isEmpty()) ? new double[0] : up.ticks(26)) {
            surface.fill(new Box(area.x(), up.at(tick), area.width(), 1), grid);
            surface.text(
                    plot.isTime() ? Scale.time(tick) : Scale.number(tick), area.x() - 5, up.at(tick), small.ending());
        }
        double free = 0;
        double pitch = area.width() / Math.max(1, across.settings().size());
        for (Trial.Setting setting : across.settings()) {
            double x = across.at(setting);
            surface.fill(new Box(x, area.y(), 1, area.height()), grid);
            String label = setting.number().isPresent()
                    ? setting.value()
                    : Marks.shortened(surface, setting.value(), small, pitch);
            double half = surface.textWidth(label, small) / 2;
            if (x - half >= free) {
                surface.text(label, x, area.bottom() + 10, small.centred());
                free = x + half + 3;
            }
        }
        String name =
                across.settings().stream().map(Trial.Setting::name).findFirst().orElse("");
        surface.text(
                name + (across.isLogarithmic() ? " (logarithmic)" : ""),
                area.centreX(),
                area.bottom() + 24,
                small.centred());
    }

    private void paintCurve(Surface surface, int index, SweptAxis across, Scale up, Palette palette) {
        Colour colour = palette.level(index + 1);
        ToDoubleFunction<Plot.Point> x =
                point -> point.setting().map(across::at).orElse(across.right() + INSET / 2);
        List<Plot.Point> points = plot.series().get(index).points().stream()
                .sorted(Comparator.comparingDouble(x))
                .toList();
        if (points.size() > 1) {
            surface.polyline(
                    Pen.solid(colour, 1.5),
                    points.stream()
                            .flatMapToDouble(point -> DoubleStream.of(x.applyAsDouble(point), up.at(point.value())))
                            .toArray());
        }
        for (Plot.Point point : points) {
            double at = x.applyAsDouble(point);
            double y = up.at(point.value());
            if (point.setting().isEmpty()) {
                surface.polyline(Pen.dashed(colour, 1.2), across.left() - INSET, y, at, y);
            }
            if (point.most() > point.least()) {
                Box whisker =
                        Box.between(at - 0.5, up.at(Math.min(up.most(), point.most())), at + 0.5, up.at(point.least()));
                surface.fill(whisker, colour);
                surface.fill(Box.around(at, whisker.y(), 6, 1), colour);
                surface.fill(Box.around(at, whisker.bottom(), 6, 1), colour);
            }
            Marker.ofSeries(index).paint(surface, at, y, colour, palette);
        }
    }
}
