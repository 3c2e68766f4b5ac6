package org.relscope.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.PaperOption;
import org.relscope.internal.cli.parts.QueryPrinter;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Script;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Run an operation, or a script of them, and print one line for each.")
final class QueryCommand extends RelationCommand {
    @Parameters(index = "1..*", paramLabel = "OP ARG", description = "The operation and its arguments.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Mixin
    private PaperOption paper = new PaperOption();

    @Option(
            names = "--script",
            paramLabel = "F",
            description = "Read the operations from a file, one to a line; - is standard input.")
    private @Nullable String script;

    @Option(names = "--trace", description = "Print every step before the answer.")
    private boolean traced;

    @Option(names = "--json", description = "Print one JSON object per operation.")
    private boolean asJson;

    QueryCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        if (words.isEmpty() == (script == null)) {
            throw new InputException("give either an operation, such as \"cell 9 6\", or --script");
        }
        Instance instance = instance(structure, paper::applyTo);
        QueryPrinter printer = new QueryPrinter(terminal, traced);
        Script.Runner answer = asJson ? printer::printJson : printer::printText;
        if (script != null) {
            Script.run(script, terminal, instance, answer);
        } else {
            answer.run(
                    instance,
                    words.size() == 1
                            ? QueryParser.parse(words.get(0), instance.relation(), instance.numbering())
                            : QueryParser.parse(words, instance.relation(), instance.numbering()));
        }
    }
}
