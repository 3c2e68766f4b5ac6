package org.relscope.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Collectors;
import org.relscope.internal.about.About;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.reports.HelpText;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.AmbiguousFormatException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns every failure into plain words and an exit status. */
public final class Commands {
    static final int DONE = 0;
    static final int DIFFERS = 1;
    static final int BAD_INPUT = 2;

    private Commands() {}

    /** On this process's own standard streams. */
    public static int run(String[] args) {
        return run(args, Terminal.ofProcess());
    }

    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, Terminal.of(in, out, err));
    }

    private static int run(String[] given, Terminal terminal) {
        String[] args = WindowCommand.withoutItsName(given);
        try {
            // Describing the commands takes a tenth of the time in which the window can be there.
            return WindowCommand.withoutOptions(args)
                    .map(WindowCommand::callFromDesktop)
                    .orElseGet(() -> commandLine(terminal, args[0]).execute(args));
        } catch (RuntimeException failure) {
            return fail(terminal, messageOf(failure));
        } catch (OutOfMemoryError exhausted) {
            return fail(terminal, About.OUT_OF_MEMORY);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static CommandLine commandLine(Terminal terminal, String first) {
        List<Object> all = List.of(
                new InfoCommand(terminal),
                new ConvertCommand(terminal),
                new LayoutCommand(terminal),
                new QueryCommand(terminal),
                new CombineCommand(terminal),
                new ClosureCommand(terminal),
                new CompareCommand(terminal),
                new ExperimentCommand(terminal),
                new GenerateCommand(terminal),
                new RdfCommand(terminal),
                new CheckCommand(terminal),
                new TestCommand(terminal),
                new RenderCommand(terminal),
                new ExerciseCommand(terminal));
        // Describing a command is slow, so one that is named is the only one described.
        List<Object> named = all.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine line = new CommandLine(new WindowCommand());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((failure, arguments) -> refuseArguments(terminal, failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, messageOf(failure)));
        HelpText.addTo(line);
        return line;
    }

    private static int refuseArguments(Terminal terminal, ParameterException failure) {
        terminal.tell(String.valueOf(failure.getMessage()));
        UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.err()
                .println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static String messageOf(Exception failure) {
        if (failure instanceof AmbiguousFormatException ambiguous) {
            return failure.getMessage() + "; say which with "
                    + ambiguous.candidates().stream()
                            .map(AmbiguousFormatException.Candidate::spelling)
                            .collect(Collectors.joining(" or "));
        }
        if (failure instanceof InvalidPathException invalid) {
            return invalid.getInput() + ": this system cannot have a file of that name";
        }
        return failure instanceof InputException ? String.valueOf(failure.getMessage()) : "internal error: " + failure;
    }

    private static int fail(Terminal terminal, String message) {
        terminal.tell(message);
        return BAD_INPUT;
    }
}
