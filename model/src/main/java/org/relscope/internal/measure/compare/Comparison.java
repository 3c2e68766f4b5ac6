package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.relation.Relation;

/** The measurements so far, one for each trial of a plan, with the sizes to hold them against. */
public record Comparison(Plan plan, List<Measurement> measurements) {

    /** A size that is worked out and not measured. */
    public record Baseline(String title, String key, double bits) {}

    /** Before anything is built. */
    public static Comparison pending(Plan plan) {
        return new Comparison(
                plan,
                plan.trials().stream()
                        .map(trial -> Measurement.unbuilt(trial, ""))
                        .toList());
    }

    public Relation relation() {
        return plan.relation();
    }

    public List<Baseline> baselines() {
        Relation relation = relation();
        Sequence sequence = Sequences.declaredIn(relation).orElse(null);
        if (sequence != null) {
            return List.of(
                    new Baseline("n H₀", "zeroOrderEntropyBits", sequence.entropyBits()),
                    new Baseline("n lg σ", "plainBits", sequence.plainBits()));
        }
        return List.of(
                new Baseline("H(R)", "entropyBits", relation.entropyBits()),
                new Baseline(
                        "32-bit lists",
                        "plainListsBits",
                        (double) Integer.SIZE * (double) (relation.rows() + relation.pairs())),
                new Baseline("plain matrix", "plainMatrixBits", (double) relation.rows() * relation.columns()));
    }

    /** "pair" or "symbol". */
    public String unit() {
        return Subject.of(relation()).unit();
    }

    public double perUnit(Baseline baseline) {
        return Subject.of(relation()).perUnit(baseline.bits());
    }

    Comparison withCountsOf(Comparison other) {
        return new Comparison(
                plan.counting(other.plan.counted()),
                IntStream.range(0, measurements.size())
                        .mapToObj(i -> measurements
                                .get(i)
                                .with(
                                        measurements.get(i).timings(),
                                        other.measurements.get(i).counts(),
                                        measurements.get(i).note()))
                        .toList());
    }

    /** Those on which the task was timed. */
    public List<Measurement> timed(TimedTask task) {
        return measurements.stream()
                .filter(each -> each.timings().containsKey(task))
                .toList();
    }

    /** Those that no other beats on size or time without being worse on the other, from the smallest to the fastest. */
    public List<Measurement> unbeaten(TimedTask task) {
        List<Measurement> frontier = new ArrayList<>();
        timed(task).stream()
                .sorted(Comparator.comparingLong(Measurement::sizeBits).thenComparingDouble(each -> each.nanos(task)))
                .forEach(each -> {
                    if (frontier.isEmpty()
                            || each.nanos(task)
                                    < frontier.get(frontier.size() - 1).nanos(task)) {
                        frontier.add(each);
                    }
                });
        return frontier;
    }
}
