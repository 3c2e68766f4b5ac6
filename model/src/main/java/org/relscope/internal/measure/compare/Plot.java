package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Curves of one quantity against what is swept, ready to be drawn. */
public record Plot(String title, List<Trial.Setting> settings, boolean isTime, List<Series> series) {

    /** A point without a setting holds for every value. */
    public record Point(Optional<Trial.Setting> setting, double value, double least, double most) {}

    public record Series(String name, List<Point> points) {}

    public static Plot ofSize(List<Measurement> measurements) {
        return of(
                "Bits per "
                        + measurements.stream()
                                .map(each -> each.trial().subject().unit())
                                .findFirst()
                                .orElse("pair"),
                false,
                measurements,
                each -> Optional.of(each)
                        .filter(Measurement::wasBuilt)
                        .map(built -> exactly(built, built.bitsPerUnit())));
    }

    public static Plot ofTime(List<Measurement> measurements, TimedTask task) {
        return ofTime("Time of " + task.title(), measurements, task, each -> 1);
    }

    /** The time divided by something that each measurement has, such as its pairs. */
    public static Plot ofTime(
            String title, List<Measurement> measurements, TimedTask task, ToDoubleFunction<Measurement> divisor) {
        return of(
                title,
                true,
                measurements,
                each -> Optional.ofNullable(each.timings().get(task)).map(timing -> {
                    double by = divisor.applyAsDouble(each);
                    return new Point(
                            each.trial().setting(), timing.nanos() / by, timing.least() / by, timing.most() / by);
                }));
    }

    public static Plot ofCount(List<Measurement> measurements, TimedTask task, Counts.Kind kind) {
        return of(
                "Counted " + kind.word() + " of " + task.title(),
                false,
                measurements,
                each -> Optional.ofNullable(each.counts().get(task)).map(counts -> exactly(each, kind.of(counts))));
    }

    /** A curve for each series, through the points that its measurements give. */
    public static Plot of(
            String title,
            boolean isTime,
            List<Measurement> measurements,
            Function<Measurement, Optional<Point>> point) {
        Map<String, List<Point>> byName = new LinkedHashMap<>();
        measurements.forEach(each -> byName.computeIfAbsent(each.trial().series(), name -> new ArrayList<>())
                .addAll(point.apply(each).stream().toList()));
        List<Trial.Setting> settings = measurements.stream()
                .flatMap(each -> each.trial().setting().stream())
                .distinct()
                .toList();
        return new Plot(
                title,
                settings,
                isTime,
                byName.entrySet().stream()
                        .map(entry -> new Series(entry.getKey(), List.copyOf(entry.getValue())))
                        .toList());
    }

    /** A point with no spread. */
    public static Point exactly(Measurement measurement, double value) {
        return new Point(measurement.trial().setting(), value, value, value);
    }

    public Plot titled(String newTitle) {
        return new Plot(newTitle, settings, isTime, series);
    }

    public Plot renaming(UnaryOperator<String> name) {
        return new Plot(
                title,
                settings,
                isTime,
                series.stream()
                        .map(each -> new Series(name.apply(each.name()), each.points()))
                        .toList());
    }

    /** With another plot's curves as well. */
    public Plot and(Plot other) {
        return new Plot(
                title,
                settings,
                isTime,
                Stream.concat(series.stream(), other.series.stream()).toList());
    }
}
