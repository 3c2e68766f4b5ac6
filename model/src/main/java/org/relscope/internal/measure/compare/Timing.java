package org.relscope.internal.measure.compare;

import java.util.List;
import org.relscope.internal.core.support.Words;

/**
 * The nanoseconds that one run of a task takes, from the faster half of its rounds.
 *
 * @param earlier the same figure from the first half of the rounds alone
 * @param later the same from the second half; not a number after a single round
 */
public record Timing(double nanos, double least, double most, int rounds, double earlier, double later) {
    /** Takes the mean of each round, in the order in which they ran. */
    public static Timing of(List<Double> means) {
        double[] kept = faster(means);
        int half = (means.size() + 1) / 2;
        return new Timing(
                median(kept),
                kept[0],
                kept[kept.length - 1],
                means.size(),
                median(faster(means.subList(0, half))),
                median(faster(means.subList(half, means.size()))));
    }

    /** Two are kept if there are two, so that there is a spread. */
    private static double[] faster(List<Double> means) {
        return means.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .limit(Math.max(2, (means.size() + 1) / 2))
                .toArray();
    }

    private static double median(double[] sorted) {
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    /** Whether the second half of the rounds confirmed the first, to within a factor of 2. */
    public boolean isConfirmed() {
        return Math.max(earlier, later) <= 2 * Math.min(earlier, later);
    }

    /** Half the range as a share of the time, such as "±4%"; "rough" from 100% on, and empty after a single round. */
    public String spread() {
        long percent = Math.round(50 * (most - least) / nanos);
        return rounds < 2 ? "" : percent < 100 ? "±" + percent + "%" : "rough";
    }

    @Override
    public String toString() {
        return (Words.duration(nanos) + " " + spread()).strip();
    }
}
