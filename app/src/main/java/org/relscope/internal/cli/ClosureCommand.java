package org.relscope.internal.cli;

import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.cli.parts.CalculationOptions;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "closure", description = "Compute the transitive closure: a pair for every path of one step or more.")
final class ClosureCommand extends RelationCommand {
    @Mixin
    private CalculationOptions options = new CalculationOptions();

    ClosureCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() {
        options.run(Calculation.CLOSURE, this::relation, this::relation, terminal);
    }
}
