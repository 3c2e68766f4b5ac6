package org.relscope.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Draw the views as SVG or PNG, at rest or at one step of a query.")
final class RenderCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--view", paramLabel = "VIEW", description = "matrix, tree, arrays or all (the default).")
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write: .svg or .png.")
    private Path out = Path.of("");

    RenderCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        if (step != null && query == null) {
            throw new InputException("--step needs --query");
        }
        new Figure(picture(instance(structure)), part).write(out);
    }

    private Picture picture(Instance instance) {
        Palette palette = dark ? Palette.DARK : Palette.LIGHT;
        Density density = new Density(instance.relation(), Progress.NONE);
        if (query != null) {
            Trace trace = instance.record(QueryParser.parse(query, instance.relation()), Progress.NONE)
                    .trace();
            int steps = trace.frames().size();
            int number = step == null ? steps : step;
            if (number < 0 || number > steps) {
                throw new InputException(
                        "there is no step " + number + "; " + trace.query() + " has steps 1 to " + steps);
            }
            if (number > 0) {
                return Picture.at(Playhead.at(trace, number - 1), density, palette);
            }
        }
        return Picture.of(instance.relation(), density, instance.structure(), palette);
    }
}
