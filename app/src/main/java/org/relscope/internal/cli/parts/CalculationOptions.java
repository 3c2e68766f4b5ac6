package org.relscope.internal.cli.parts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that compute a new relation, and the computing. */
public final class CalculationOptions {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "For any structure, pairs; for brwt's set operations, pointers (the default) or rank.")
    private @Nullable String methodName;

    @Option(names = "--trace", description = "Print every step.")
    private boolean traced;

    @Mixin
    private RelationOutput out = new RelationOutput();

    private long steps;

    /** The options are checked first, as reading may take long. */
    public void run(Calculation calculation, Supplier<Relation> first, Supplier<Relation> second, Terminal terminal) {
        StructureSpec spec = structure.spec();
        Calculation.Method method = calculation.method(spec.type(), Optional.ofNullable(methodName));
        Operands operands = calculation.operands(first.get(), second);
        terminal.notes(operands.notes());
        if (method.goesThroughPairs()) {
            terminal.notes(List.of(
                    "on the " + spec.type().title() + " this goes through pairs, and not through the compressed form"));
        }
        Consumer<String> printer =
                caption -> terminal.out().println(String.format(Locale.ROOT, "%4d  %s", ++steps, caption));
        Progress progress = calculation.setOperation().isPresent() ? Progress.NONE : new ProgressNotes(terminal);
        out.write(
                calculation.compute(operands, spec, method, traced ? Optional.of(printer) : Optional.empty(), progress),
                terminal);
    }
}
