package org.relscope.internal.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.FormatOption;
import org.relscope.internal.cli.parts.ProgressNotes;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.parts.TerminalCommand;
import org.relscope.internal.cli.reports.ReportOutput;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.measure.experiments.Experiment;
import org.relscope.internal.measure.experiments.Material;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "experiment", description = "Redo a figure of one of the papers, and say whether the run agrees.")
final class ExperimentCommand extends TerminalCommand {

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "The experiment. Without it, they are listed.")
    private @Nullable String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A graph to stand in for the paper's web graphs (default: a generated one).")
    private @Nullable String file;

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private ReportOutput output = new ReportOutput();

    ExperimentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        if (name == null) {
            Experiment.all()
                    .forEach(each -> terminal.out()
                            .println(String.format(
                                    Locale.ROOT, "%-12s %s. %s.", each.id(), each.source(), each.title())));
            return Commands.DONE;
        }
        Experiment experiment = Experiment.named(name);
        output.check();
        if (file != null && !experiment.takesGraph()) {
            throw new InputException(
                    experiment.id() + " makes its own matrices, as its paper does, so it takes no file");
        }
        Optional<Relation> graph = Optional.ofNullable(file).map(given -> format.read(given, terminal));
        output.write(experiment.run(Material.of(graph, new ProgressNotes(terminal)), soFar -> {}), true, terminal);
        return Commands.DONE;
    }
}
