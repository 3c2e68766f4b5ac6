package org.relscope.internal.measure.compare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;

/**
 * What has been found for one trial.
 *
 * @param bitsByArray each array's bits, and under {@link #DIRECTORIES} whatever else queries need
 * @param bitsByLevel the same bits by tree level, from 1; level 0 has all that belongs to no level
 * @param timings of each task that has been timed
 * @param note why something is missing, or how set operations ran; may be empty
 */
public record Measurement(
        Trial trial,
        long sizeBits,
        Map<String, Long> bitsByArray,
        SortedMap<Integer, Long> bitsByLevel,
        Map<TimedTask, Timing> timings,
        Map<TimedTask, Counts> counts,
        String note) {
    public static final String DIRECTORIES = "directories";

    /** Without a reason, it is yet to be built. */
    static Measurement unbuilt(Trial trial, String reason) {
        return new Measurement(trial, 0, Map.of(), new TreeMap<>(), Map.of(), Map.of(), reason);
    }

    static Measurement of(Trial trial, Layout layout) {
        Map<String, Long> byArray = new LinkedHashMap<>();
        SortedMap<Integer, Long> byLevel = new TreeMap<>();
        ToLongFunction<StoredArray> stored = layout::bitsOf;
        // Compressed bitmaps report only their sum, which is shared out by their lengths.
        double scale = (double) layout.dataBits()
                / (double) Math.max(
                        1, layout.dataArrays().stream().mapToLong(stored).sum());
        long before = 0;
        for (StoredArray array : layout.dataArrays()) {
            long end = before + stored.applyAsLong(array);
            byArray.merge(array.name().replaceFirst("[0-9]+$", ""), scaled(before, end, scale), Long::sum);
            for (Segment segment : array.segments()) {
                long next = Math.min(end, before + segment.length() * array.width());
                byLevel.merge(segment.level(), scaled(before, next, scale), Long::sum);
                before = next;
            }
            byLevel.merge(0, scaled(before, end, scale), Long::sum);
            before = end;
        }
        byArray.put(DIRECTORIES, layout.sizeBits() - layout.dataBits());
        byLevel.merge(0, layout.sizeBits() - layout.dataBits(), Long::sum);
        byArray.values().removeIf(bits -> bits == 0);
        return new Measurement(trial, layout.sizeBits(), byArray, byLevel, Map.of(), Map.of(), "");
    }

    Measurement with(Map<TimedTask, Timing> newTimings, Map<TimedTask, Counts> newCounts, String newNote) {
        return new Measurement(trial, sizeBits, bitsByArray, bitsByLevel, newTimings, newCounts, newNote);
    }

    /** With each task's time replaced by another figure of its timing. */
    public Measurement timedBy(ToDoubleFunction<Timing> figure) {
        Map<TimedTask, Timing> others = new HashMap<>(timings);
        others.replaceAll((task, timing) -> Timing.of(List.of(figure.applyAsDouble(timing))));
        return with(others, counts, note);
    }

    public double bitsPerUnit() {
        return trial.subject().perUnit((double) sizeBits);
    }

    /** Infinite if the task has not been timed. */
    public double nanos(TimedTask task) {
        Timing timing = timings.get(task);
        return timing == null ? Double.POSITIVE_INFINITY : timing.nanos();
    }

    public boolean wasBuilt() {
        return sizeBits > 0;
    }

    /** The ends are rounded, and not the lengths, so that the parts add up. */
    private static long scaled(long from, long to, double scale) {
        return Math.round((double) to * scale) - Math.round((double) from * scale);
    }
}
