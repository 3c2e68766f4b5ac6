package org.relscope.internal.cli;

import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.cli.parts.RelationOutput;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.parts.TerminalCommand;
import org.relscope.internal.core.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write a random relation.")
final class GenerateCommand extends TerminalCommand {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "random, smallworld, barabasi, clustered, repetitive or web.")
    private String model = "";

    @Option(names = "--nodes", paramLabel = "N", required = true, description = "The rows, and the columns.")
    private long nodes;

    @Option(names = "--pairs", paramLabel = "M", required = true, description = "Exactly how many pairs.")
    private long pairs;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same relation (default: 1).")
    private long seed = 1;

    @Mixin
    private RelationOutput out = new RelationOutput();

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        out.write(Generator.named(model).generate(nodes, pairs, seed, Progress.NONE), terminal);
        return Commands.DONE;
    }
}
