package org.relscope.internal.figure;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.charts.Charts;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.FileSurface;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.PngSurface;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.SvgSurface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.TikzSurface;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.ReportCsv;
import org.relscope.internal.measure.compare.TimedTask;

/** Charts two or three to a row, with the findings and the method beneath, as a file. */
public record ChartSheet(List<Chart> charts, List<String> paragraphs, Palette palette) {
    private static final Size CHART = new Size(560, 330);
    private static final double MARGIN = 14;
    private static final double TITLE = 24;
    private static final double NOTE_LINE = 16;

    /** Writes a report's table if the name ends in .csv, and otherwise its charts. */
    public static void export(Report report, boolean detailed, TimedTask task, Palette palette, Path file) {
        if (OutputFile.extension(file).equals("csv")) {
            OutputFile.writeText(file, out -> ReportCsv.write(report, detailed, out));
        } else {
            of(report, task, palette).write(file);
        }
    }

    public static ChartSheet of(Report report, TimedTask task, Palette palette) {
        return new ChartSheet(Charts.of(report, task, List.of(false, true)), report.paragraphs(), palette);
    }

    /** Writes the sheet in the format that the file's extension names. */
    public void write(Path file) {
        int columns = charts.size() % 3 == 0 ? 3 : Math.min(2, charts.size());
        double width = columns * (CHART.width() + MARGIN) + MARGIN;
        double pitch = TITLE + CHART.height() + MARGIN;
        double bottom = MARGIN + Math.ceil((double) charts.size() / columns) * pitch;
        TextStyle small = palette.aside(11);
        List<String> lines = paragraphs.stream()
                .flatMap(
                        text -> Marks.wrapped(new SvgSurface(new Size(0, 0)), text, small, width - 2 * MARGIN).stream())
                .toList();
        Size size = new Size(width, bottom + lines.size() * NOTE_LINE + MARGIN);
        FileSurface surface = switch (OutputFile.extension(file)) {
            case "svg" -> new SvgSurface(size);
            case "png" -> new PngSurface(size, Export.USUAL_SCALE);
            case "tex" -> new TikzSurface(size);
            default -> throw new InputException(file + ": the name must end in .svg, .png or .tex");
        };
        surface.fill(new Box(0, 0, size.width(), size.height()), palette.paper());
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            int row = i / columns;
            Box box = new Box(
                    MARGIN + i % columns * (CHART.width() + MARGIN),
                    MARGIN + TITLE + row * pitch,
                    CHART.width(),
                    CHART.height());
            surface.text(chart.title(), box.x(), box.y() - TITLE / 2, Typeface.SANS_BOLD.at(13, palette.ink()));
            surface.inside(box, () -> chart.paint(surface, CHART, palette));
        }
        for (int i = 0; i < lines.size(); i++) {
            surface.text(lines.get(i), MARGIN, bottom + (i + 0.5) * NOTE_LINE, small);
        }
        OutputFile.write(file, surface::writeTo);
    }
}
