package org.relscope.internal.cli;

import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.cli.parts.CalculationOptions;
import org.relscope.internal.cli.parts.FormatOption;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.parts.TerminalCommand;
import org.relscope.internal.core.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "combine",
        description = "Compute a set operation or the product on the compressed form of two relations.")
final class CombineCommand extends TerminalCommand {

    @Parameters(
            index = "0",
            paramLabel = "OPERATION",
            description = "union, intersection, difference, symmetric-difference or product.")
    private String word = "";

    @Parameters(index = "1", paramLabel = "A", description = "The first relation.")
    private String first = "";

    @Parameters(index = "2", paramLabel = "B", description = "The second relation.")
    private String second = "";

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private CalculationOptions options = new CalculationOptions();

    CombineCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Calculation calculation = Calculation.named(word);
        if (calculation == Calculation.CLOSURE) {
            throw new InputException(
                    "a closure takes one relation, and has a command of its own: relscope closure FILE -o OUT");
        }
        options.run(calculation, () -> format.read(first, terminal), () -> format.read(second, terminal), terminal);
        return Commands.DONE;
    }
}
