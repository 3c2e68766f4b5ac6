package org.relscope.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.compare.Comparer;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Measurement;
import org.relscope.internal.compare.Task;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.ChartSheet;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.OutputFile;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Measure every structure on the relation, side by side.")
final class CompareCommand extends RelationCommand {
    private static final long LONGEST_BUDGET_MILLIS = 60_000;

    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    @Option(
            names = "--budget",
            paramLabel = "MS",
            description = "The length of a round of timing, in milliseconds (default: 25).")
    private long budget = Comparer.USUAL_BUDGET_MILLIS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the table as .csv, or the charts as .svg or .png.")
    private @Nullable Path out;

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        if (budget < 1 || budget > LONGEST_BUDGET_MILLIS) {
            throw new InputException("--budget must be from 1 to " + LONGEST_BUDGET_MILLIS + ", not " + budget);
        }
        if (out != null && !List.of("csv", "svg", "png").contains(OutputFile.extension(out))) {
            throw new InputException(out + ": the name must end in .csv, .svg or .png");
        }
        Comparison comparison = Comparer.run(relation(), budget, Progress.NONE, soFar -> {});
        if (asJson) {
            terminal.printJson(json -> write(json, comparison));
        } else {
            print(comparison);
        }
        if (out != null && OutputFile.extension(out).equals("csv")) {
            OutputFile.writeText(out, comparison::writeCsv);
        } else if (out != null) {
            ChartSheet.of(comparison, Task.SUCCESSORS, Palette.LIGHT).write(out);
        }
    }

    private void print(Comparison comparison) {
        printRow("structure", "bits/pair", Task::heading);
        for (Measurement each : comparison.measurements()) {
            printRow(
                    each.type().id(),
                    each.wasBuilt() ? Words.decimal(comparison.perPair((double) each.sizeBits()), 2) : "-",
                    task -> Optional.ofNullable(each.nanos().get(task))
                            .map(Words::duration)
                            .orElse("-"));
        }
        comparison
                .baselines()
                .forEach(baseline ->
                        printRow(baseline.title(), Words.decimal(comparison.perPair(baseline.bits()), 2), task -> ""));
        terminal.notes(comparison.measurements().stream()
                .filter(each -> !each.note().isEmpty())
                .map(each -> each.type().id() + ": " + each.note())
                .toList());
        terminal.tell(comparison.method());
    }

    private void printRow(String name, String size, Function<Task, String> time) {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%-12s %11s", name, size));
        Arrays.stream(Task.values()).forEach(task -> line.append(String.format(Locale.ROOT, " %9s", time.apply(task))));
        terminal.out().println(line.toString().stripTrailing());
    }

    private static void write(JsonGenerator json, Comparison comparison) throws IOException {
        writeSize(json, comparison.relation());
        for (Comparison.Baseline baseline : comparison.baselines()) {
            json.writeNumberField(baseline.key(), baseline.bits());
        }
        json.writeStringField("method", comparison.method());
        json.writeArrayFieldStart("structures");
        for (Measurement each : comparison.measurements()) {
            json.writeStartObject();
            json.writeStringField("structure", each.type().id());
            if (each.wasBuilt()) {
                json.writeNumberField("sizeBits", each.sizeBits());
                json.writeNumberField("bitsPerPair", comparison.perPair((double) each.sizeBits()));
                writeNumbers(json, "bitsByArray", each.bitsByArray(), name -> name);
                writeNumbers(json, "bitsByLevel", each.bitsByLevel(), String::valueOf);
                writeNumbers(json, "nanos", each.nanos(), Task::key);
            }
            json.writeStringField("note", each.note());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static <K> void writeNumbers(
            JsonGenerator json, String field, Map<K, ? extends Number> numbers, Function<K, String> name)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<K, ? extends Number> entry : numbers.entrySet()) {
            json.writeNumberField(
                    name.apply(entry.getKey()), Math.round(entry.getValue().doubleValue()));
        }
        json.writeEndObject();
    }
}
