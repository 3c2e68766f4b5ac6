package org.relscope.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.FormatOption;
import org.relscope.internal.cli.parts.RelationOutput;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.combine.Combination;
import org.relscope.internal.combine.Operands;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.JointProbe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "combine",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Compute a set operation on the compressed form of two relations.")
final class CombineCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "OPERATION",
            description = "union, intersection, difference or symmetric-difference.")
    private String word = "";

    @Parameters(index = "1", paramLabel = "A", description = "The first relation.")
    private String first = "";

    @Parameters(index = "2", paramLabel = "B", description = "The second relation.")
    private String second = "";

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "For brwt, pointers (the default) or rank; for any structure, pairs.")
    private @Nullable String methodName;

    @Option(names = "--trace", description = "Print every step.")
    private boolean traced;

    @Mixin
    private RelationOutput out = new RelationOutput();

    private long steps;

    CombineCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        SetOperation operation = SetOperation.named(word);
        StructureSpec spec = structure.spec();
        Combiner method = methodName == null
                ? Combination.methodsOf(spec.type()).get(0)
                : Combination.method(spec.type(), methodName);
        Operands operands = Operands.of(format.read(first, terminal), format.read(second, terminal));
        terminal.notes(operands.notes());
        if (method.equals(Combination.THROUGH_PAIRS)) {
            terminal.notes(List.of(
                    "on the " + spec.type().title() + " this goes through pairs, and not through the compressed form"));
        }
        Combination combination = new Combination(operands, spec, Progress.NONE);
        JointProbe printer = (step, arrays) -> terminal.out()
                .println(String.format(
                        Locale.ROOT, "%4d  %s", ++steps, step.get().caption()));
        Structure result = combination.run(operation, method, traced ? printer : JointProbe.NONE, Progress.NONE);
        out.write(combination.decode(result), terminal);
        return Commands.DONE;
    }
}
