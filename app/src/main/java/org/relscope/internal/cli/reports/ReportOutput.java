package org.relscope.internal.cli.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.ChartSheet;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.TimedTask;
import picocli.CommandLine.Option;

/** The options that say where a report of measurements goes. */
public final class ReportOutput {
    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the table as .csv, or the charts as .svg, .png or .tex.")
    private @Nullable Path file;

    /** To be called before measuring, which takes long. */
    public void check() {
        if (file != null && !List.of("csv", "svg", "png", "tex").contains(OutputFile.extension(file))) {
            throw new InputException(file + ": the name must end in .csv, .svg, .png or .tex");
        }
    }

    /** Without details, the columns and keys are those of release 1.0.0, on which scripts rely. */
    public void write(Report report, boolean detailed, Terminal terminal) throws IOException {
        if (asJson) {
            terminal.printJson(json -> new ReportJson(json, report, detailed).write());
        } else {
            new ReportText(terminal, report, detailed).print();
        }
        TimedTask charted = report.comparison().plan().mainTask();
        Optional.ofNullable(file)
                .ifPresent(to -> terminal.write(
                        List.of(to), () -> ChartSheet.export(report, detailed, charted, Palette.LIGHT, to)));
    }
}
