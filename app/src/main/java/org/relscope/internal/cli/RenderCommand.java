package org.relscope.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.PaperOption;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Export;
import org.relscope.internal.figure.ExportFormat;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Draw the views as SVG, PNG or TikZ, or a query's steps as slides or a web page.")
final class RenderCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Mixin
    private PaperOption paper = new PaperOption();

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "sequence, matrix, graph, tree, arrays, steps, inner or all (the default).")
    private Figure.Part part = Figure.Part.ALL;

    @Option(names = "--query", paramLabel = "\"OP ARG...\"", description = "The operation to show.")
    private @Nullable String query;

    @Option(
            names = "--step",
            paramLabel = "N",
            description = "Its step, numbered as --trace does; 0 is before the first (default: the last).")
    private @Nullable Integer step;

    @Option(names = "--dark", description = "Use the dark palette.")
    private boolean dark;

    @Option(names = "--print", description = "Use the palette for print.")
    private boolean print;

    @Option(names = "--region", paramLabel = "\"R1 R2 C1 C2\"", description = "Draw only these cells of the matrix.")
    private @Nullable String region;

    @Option(names = "--scale", paramLabel = "X", description = "A PNG's pixels for each of the screen's (default: 2).")
    private double scale = Export.USUAL_SCALE;

    @Option(names = "--beamer", description = "Write a .tex file as Beamer frames, one for each step.")
    private boolean beamer;

    @Option(names = "--steps", paramLabel = "A-B", description = "The steps of the frames or the page (default: all).")
    private @Nullable String range;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write: .svg, .png, .tex or .html.")
    private Path out = Path.of("");

    RenderCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() {
        if (step != null && query == null) {
            throw new InputException("--step needs --query");
        }
        ExportFormat format = format();
        Instance instance = instance(structure, paper::applyTo);
        Picture picture = picture(instance, format.holdsSteps());
        Export export = Export.of(Storyboard.of(instance.spec().title(), picture), format, part, picture.palette())
                .showing(Optional.ofNullable(region)
                        .flatMap(cells -> QueryParser.parse("range " + cells, instance.relation(), instance.numbering())
                                .region(instance.relation())))
                .scaled(scale);
        Export chosen = range == null ? export : export.steps(range);
        terminal.write(List.of(out), () -> chosen.write(out, Progress.NONE));
    }

    private ExportFormat format() {
        ExportFormat named = ExportFormat.of(out);
        if (beamer && named != ExportFormat.TIKZ) {
            throw new InputException("--beamer needs a name that ends in .tex");
        }
        if (range != null && !beamer && !named.holdsSteps()) {
            throw new InputException("--steps needs --beamer, or a name that ends in .html");
        }
        if (dark && print) {
            throw new InputException("give --dark or --print, not both");
        }
        return beamer ? ExportFormat.BEAMER : named;
    }

    private Picture picture(Instance instance, boolean allSteps) {
        Palette palette = dark ? Palette.DARK : print ? Palette.PRINT : Palette.LIGHT;
        Density density = new Density(instance.relation(), Progress.NONE);
        if (query != null) {
            Trace trace = instance.record(
                            QueryParser.parse(query, instance.relation(), instance.numbering()), Progress.NONE)
                    .trace();
            int steps = trace.frames().size();
            int number = step != null ? step : allSteps ? 1 : steps;
            if (number < 0 || number > steps) {
                throw new InputException("there is no step " + number + "; "
                        + trace.query().text(instance.numbering()) + " has steps 1 to " + steps);
            }
            if (number > 0 || allSteps) {
                return Picture.at(Playhead.at(trace, Math.max(0, number - 1)), density, palette);
            }
        }
        return Picture.of(instance.relation(), density, instance.structure(), palette);
    }
}
