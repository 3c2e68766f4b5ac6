package org.relscope.internal.cli.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Counts;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;

/** A report as plain tables. */
record ReportText(Terminal terminal, Report report, boolean detailed) {
    private static final String MISSING = "-";
    private static final int LEAST_NAME_WIDTH = 12;
    private static final int SIZE_WIDTH = 11;
    private static final int LEAST_TIME_WIDTH = 9;

    void print() {
        Comparison comparison = report.comparison();
        Plan plan = comparison.plan();
        List<List<String>> rows = table(
                "structure",
                "bits/" + comparison.unit(),
                each -> each.wasBuilt() ? Words.decimal(each.bitsPerUnit(), 2) : MISSING,
                plan.tasks(),
                (each, task) -> Optional.ofNullable(each.timings().get(task))
                        .map(timing -> detailed ? timing.toString() : Words.duration(timing.nanos())));
        if (plan.isContest() && report.findings().isEmpty()) {
            comparison
                    .baselines()
                    .forEach(baseline ->
                            rows.add(List.of(baseline.title(), Words.decimal(comparison.perUnit(baseline), 2))));
        }
        printAligned(rows);
        List<TimedTask> counted = plan.counted();
        if (!counted.isEmpty()) {
            terminal.out().println();
            printAligned(table(
                    "ranks/selects/nodes",
                    "",
                    each -> "",
                    counted,
                    (each, task) -> Optional.ofNullable(each.counts().get(task))
                            .map(counts -> Counts.Kind.SHOWN.stream()
                                    .map(kind -> Counts.text(kind.of(counts)))
                                    .collect(Collectors.joining("/")))));
        }
        if (!report.preface().isEmpty()) {
            terminal.out().println("\n" + report.preface());
        }
        report.findings()
                .forEach(finding -> terminal.out()
                        .println("\n" + finding.agreement().word() + "\n  The paper: " + finding.paper()
                                + "\n  This run:  " + finding.here()));
        terminal.notes(comparison.measurements().stream()
                .filter(each -> !each.note().isEmpty())
                .map(each -> nameOf(each) + ": " + each.note())
                .toList());
        terminal.tell(plan.method());
    }

    private List<List<String>> table(
            String corner,
            String heading,
            Function<Measurement, String> second,
            List<TimedTask> tasks,
            BiFunction<Measurement, TimedTask, Optional<String>> cell) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(corner, heading), tasks.stream().map(TimedTask::heading))
                .toList());
        for (Measurement each : report.comparison().measurements()) {
            rows.add(Stream.concat(
                            Stream.of(nameOf(each), second.apply(each)),
                            tasks.stream().map(task -> cell.apply(each, task).orElse(MISSING)))
                    .toList());
        }
        return rows;
    }

    /** As it can be typed, but in an experiment under the paper's name for it. */
    private String nameOf(Measurement measurement) {
        Trial trial = measurement.trial();
        if (!report.findings().isEmpty()) {
            return trial.title();
        }
        return trial.setting()
                .map(swept -> (Sweep.OF_THE_SUBJECT.contains(swept.name())
                                        ? trial.setup()
                                        : trial.setup().without(swept.name()))
                                .line()
                        + " " + swept)
                .orElse(trial.setup().line());
    }

    private void printAligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(widths, column -> column == 0 ? LEAST_NAME_WIDTH : column == 1 ? SIZE_WIDTH : LEAST_TIME_WIDTH);
        for (List<String> row : detailed ? rows : List.<List<String>>of()) {
            Arrays.setAll(
                    widths,
                    column -> Math.max(
                            widths[column],
                            column < row.size() ? row.get(column).length() + 1 : 0));
        }
        for (List<String> row : rows) {
            terminal.out()
                    .println(IntStream.range(0, row.size())
                            .mapToObj(column -> String.format(
                                    Locale.ROOT, (column == 0 ? "%-" : "%") + widths[column] + "s", row.get(column)))
                            .collect(Collectors.joining(" "))
                            .stripTrailing());
        }
    }
}
