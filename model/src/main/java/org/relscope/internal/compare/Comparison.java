package org.relscope.internal.compare;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The measurements so far for one relation, with the sizes to hold them against. */
public record Comparison(Relation relation, long budgetMillis, List<Measurement> measurements) {
    /** A size that is worked out and not measured. */
    public record Baseline(String title, String key, double bits) {}

    public List<Baseline> baselines() {
        return List.of(
                new Baseline("H(R)", "entropyBits", relation.entropyBits()),
                new Baseline(
                        "32-bit lists",
                        "plainListsBits",
                        (double) Integer.SIZE * (double) (relation.rows() + relation.pairs())),
                new Baseline("plain matrix", "plainMatrixBits", (double) relation.rows() * relation.columns()));
    }

    /** An empty relation counts as having one pair. */
    public double perPair(double bits) {
        return bits / (double) Math.max(1, relation.pairs());
    }

    /** In nanoseconds, of those structures on which the task was timed. */
    public DoubleStream timesOf(Task task) {
        return measurements.stream()
                .flatMap(each -> Optional.ofNullable(each.nanos().get(task)).stream())
                .mapToDouble(Double::doubleValue);
    }

    public String method() {
        return "Each structure has its default parameters. After a warm-up, a task runs on one thread in rounds of "
                + budgetMillis + " ms until " + Comparer.STEADY_ROUNDS + " in a row gain less than 10% or "
                + Comparer.MOST_ROUNDS * budgetMillis + " ms are up; its time is the best round's mean. "
                + "Queries have seeded random arguments, and a range is "
                + Words.size(Workload.rangeSide(relation.rows()), Workload.rangeSide(relation.columns()))
                + ". Set operations take this relation and a copy with a tenth of its pairs moved. A build is given up after "
                + Comparer.BUILD_SECONDS + " s.";
    }

    public void writeCsv(Writer out) throws IOException {
        List<String> arrays = measurements.stream()
                .flatMap(each -> each.bitsByArray().keySet().stream())
                .distinct()
                .toList();
        out.write("structure,size_bits,bits_per_pair");
        for (Task task : Task.values()) {
            out.write("," + task.key() + "_ns");
        }
        out.write(arrays.stream().map(array -> "," + array + "_bits").collect(Collectors.joining()) + ",note\n");
        for (Measurement each : measurements) {
            out.write(each.type().id()
                    + (each.wasBuilt()
                            ? String.format(Locale.ROOT, ",%d,%.4f", each.sizeBits(), perPair((double) each.sizeBits()))
                            : ",,"));
            for (Task task : Task.values()) {
                out.write(","
                        + Optional.ofNullable(each.nanos().get(task))
                                .map(nanos -> Long.toString(Math.round(nanos)))
                                .orElse(""));
            }
            for (String array : arrays) {
                out.write("," + Objects.toString(each.bitsByArray().get(array), ""));
            }
            out.write(",\"" + each.note().replace("\"", "\"\"") + "\"\n");
        }
    }
}
