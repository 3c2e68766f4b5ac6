package org.relscope.internal.measure.compare;

import java.util.List;
import org.relscope.internal.core.support.Words;

/** The nanoseconds that one run of a task takes, from the faster half of its rounds. */
public record Timing(double nanos, double least, double most, int rounds) {

    /** Takes the mean of each round. Two are kept if there are two, so that there is a spread. */
    static Timing of(List<Double> means) {
        double[] kept = means.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .limit(Math.max(2, (means.size() + 1) / 2))
                .toArray();
        return new Timing(kept[(kept.length - 1) / 2], kept[0], kept[kept.length - 1], means.size());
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
