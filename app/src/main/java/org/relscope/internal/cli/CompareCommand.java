package org.relscope.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.reports.ReportOutput;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.measure.compare.BestSearch;
import org.relscope.internal.measure.compare.Comparer;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Measure structures on the relation, side by side.")
final class CompareCommand extends RelationCommand {
    private static final long LONGEST_BUDGET_MILLIS = 60_000;
    private static final String SIZE = "size";

    @Option(
            names = "--with",
            paramLabel = "SETUP",
            description =
                    "A row, such as \"k2 leaf=4\", \"brwt method=rank\" or \"dk2 build=insertions\"; repeatable (default: every structure).")
    private List<String> lines = new ArrayList<>();

    @Option(
            names = "--sweep",
            paramLabel = "NAME=VALUE,VALUE",
            description = "Measure at each value of a parameter, or of nodes, density, range or order.")
    private @Nullable String swept;

    @Option(
            names = "--tasks",
            split = ",",
            paramLabel = "TASK",
            description =
                    "What to time: build, cell, cell-present, successors, predecessors, range, insert, delete or a set operation; for a bitmap or a string, access, rank, select, count or quantile; size for nothing (default: all).")
    private List<String> taskWords = new ArrayList<>();

    @Option(
            names = "--best",
            paramLabel = "GOAL",
            description =
                    "Search the structures and their parameters for the smallest (size), or the fastest at a task.")
    private @Nullable String goal;

    @Option(names = "--details", description = "Add updates, spreads and counted costs, as the options above do.")
    private boolean details;

    @Option(
            names = "--budget",
            paramLabel = "MS",
            description = "The length of a round of timing, in milliseconds (default: 2, or 4 with any option above).")
    private @Nullable Long budget;

    @Mixin
    private ReportOutput output = new ReportOutput();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        if (budget != null && (budget < 1 || budget > LONGEST_BUDGET_MILLIS)) {
            throw new InputException("--budget must be from 1 to " + LONGEST_BUDGET_MILLIS + ", not " + budget);
        }
        output.check();
        List<Setup> given = lines.stream().map(Setup::parse).toList();
        boolean detailed = details || !lines.isEmpty() || !taskWords.isEmpty() || swept != null || goal != null;
        output.write(goal == null ? measure(given, detailed) : search(given, goal), detailed, terminal);
    }

    private Report measure(List<Setup> chosen, boolean detailed) {
        Relation relation = relation();
        List<Setup> setups = chosen.isEmpty() ? Setup.usualFor(relation) : chosen;
        List<TimedTask> tasks = taskWords.isEmpty()
                ? TimedTask.usualFor(relation).stream()
                        .filter(task -> detailed || !task.isUpdate())
                        .toList()
                : taskWords.stream()
                        .flatMap(word -> taskOrSize(word).stream())
                        .distinct()
                        .sorted()
                        .toList();
        Optional<Sweep> sweep = Optional.ofNullable(swept).map(Sweep::parse);
        sweep.ifPresent(given -> given.check(setups));
        List<Setup> rows = setups.stream()
                .filter(setup -> !lines.isEmpty()
                        || sweep.map(given -> given.appliesTo(setup)).orElse(true))
                .toList();
        Plan plan = Plan.of(relation, rows, tasks, effort(detailed ? Effort.USUAL : Effort.FIRST_LOOK));
        return Report.of(Comparer.run(
                sweep.map(given -> given.over(plan, Progress.NONE)).orElse(detailed ? plan : plan.uncounted()),
                Progress.NONE,
                soFar -> {}));
    }

    private Report search(List<Setup> starts, String word) {
        if (swept != null || !taskWords.isEmpty()) {
            throw new InputException(
                    "--best chooses its own parameters and task, so it takes neither --sweep nor --tasks");
        }
        Optional<TimedTask> task = taskOrSize(word);
        Relation relation = relation();
        return BestSearch.run(
                relation,
                starts.isEmpty() ? Setup.usualFor(relation) : starts,
                task,
                effort(Effort.USUAL),
                Progress.NONE,
                soFar -> {});
    }

    private Effort effort(Effort usual) {
        return budget == null ? usual : usual.inRoundsOf(budget);
    }

    private static Optional<TimedTask> taskOrSize(String word) {
        return word.equalsIgnoreCase(SIZE) ? Optional.empty() : Optional.of(TimedTask.named(word));
    }
}
