package org.relscope.internal.measure.compare;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.relscope.internal.core.support.Csv;

/** A report as a table for a spreadsheet, with a row for each trial. */
public final class ReportCsv {
    private final Map<String, Function<Measurement, String>> columns = new LinkedHashMap<>();

    private ReportCsv() {}

    /** The details are the set-up, the swept value, spreads, counts and the method, after the other columns. */
    public static void write(Report report, boolean detailed, Writer out) throws IOException {
        ReportCsv table = new ReportCsv();
        table.addBasics(report.comparison());
        if (detailed) {
            table.addDetails(report);
        }
        out.write(String.join(",", table.columns.keySet()) + "\n");
        for (Measurement each : report.comparison().measurements()) {
            out.write(table.columns.values().stream()
                            .map(column -> column.apply(each))
                            .collect(Collectors.joining(",")) + "\n");
        }
    }

    private void addBasics(Comparison comparison) {
        columns.put("structure", each -> each.trial().setup().type().id());
        columns.put("size_bits", each -> each.wasBuilt() ? Long.toString(each.sizeBits()) : "");
        columns.put(
                "bits_per_" + comparison.unit(),
                each -> each.wasBuilt() ? String.format(Locale.ROOT, "%.4f", each.bitsPerUnit()) : "");
        comparison.plan().tasks().forEach(task -> addTime(task, "_ns", Timing::nanos));
        comparison.measurements().stream()
                .flatMap(each -> each.bitsByArray().keySet().stream())
                .forEach(array -> columns.put(
                        array + "_bits",
                        each -> Objects.toString(each.bitsByArray().get(array), "")));
        columns.put("note", each -> '"' + each.note().replace("\"", "\"\"") + '"');
    }

    private void addDetails(Report report) {
        Plan plan = report.comparison().plan();
        columns.put("setup", each -> Csv.field(each.trial().setup().line()));
        if (plan.isSweep()) {
            columns.put("series", each -> Csv.field(each.trial().series()));
            columns.put(
                    "swept",
                    each -> Csv.field(
                            each.trial().setting().map(Trial.Setting::name).orElse("")));
            columns.put(
                    "value",
                    each -> Csv.field(
                            each.trial().setting().map(Trial.Setting::value).orElse("")));
        }
        columns.put(
                report.comparison().unit() + "s",
                each -> Long.toString(each.trial().subject().units()));
        for (TimedTask task : plan.tasks()) {
            addTime(task, "_least_ns", Timing::least);
            addTime(task, "_most_ns", Timing::most);
            for (Counts.Kind kind :
                    plan.counted().contains(task) ? List.of(Counts.Kind.values()) : List.<Counts.Kind>of()) {
                columns.put(
                        task.key() + "_" + kind.word(),
                        each -> Optional.ofNullable(each.counts().get(task))
                                .map(counts -> String.format(Locale.ROOT, "%.2f", kind.of(counts)))
                                .orElse(""));
            }
        }
        // On every row, so that it survives sorting and filtering.
        String method = Csv.field(String.join(" ", report.paragraphs()));
        columns.put("method", each -> method);
    }

    private void addTime(TimedTask task, String suffix, ToDoubleFunction<Timing> part) {
        columns.put(
                task.key() + suffix,
                each -> Optional.ofNullable(each.timings().get(task))
                        .map(timing -> Long.toString(Math.round(part.applyAsDouble(timing))))
                        .orElse(""));
    }
}
