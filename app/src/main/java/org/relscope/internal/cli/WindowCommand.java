package org.relscope.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.about.About;
import org.relscope.internal.cli.parts.FormatOption;
import org.relscope.internal.cli.parts.PaperOption;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.host.Alert;
import org.relscope.internal.host.JavaFx;
import org.relscope.internal.shell.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "relscope",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = About.PURPOSE + " With no command, it opens the window.")
final class WindowCommand implements Callable<Integer> {
    private static final String NAME = "window";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The relation, bitmap, string, workspace or lesson to open.")
    private @Nullable String file;

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Mixin
    private PaperOption paper = new PaperOption();

    @Option(
            names = "--query",
            paramLabel = "\"OP ARG...\"",
            description = "Load this operation, paused on its first step.")
    private @Nullable String query;

    /** Opening the window needs no command, but "window" may be written, unless it names a file. */
    static String[] withoutItsName(String[] args) {
        boolean isNamed = args.length > 0 && args[0].equals(NAME) && !Files.exists(Path.of(NAME));
        return isNamed ? Arrays.copyOfRange(args, 1, args.length) : args;
    }

    /** Present for no arguments or a workspace alone, which is how a desktop starts the program. */
    static Optional<WindowCommand> withoutOptions(String[] args) {
        if (args.length > 1 || (args.length == 1 && !args[0].matches("[^-].*\\." + WorkspaceFile.EXTENSION))) {
            return Optional.empty();
        }
        WindowCommand command = new WindowCommand();
        command.file = args.length == 0 ? null : args[0];
        return Optional.of(command);
    }

    /** After a double click nobody reads standard error, and a failure would look as if nothing had happened. */
    int callFromDesktop() {
        try {
            return call();
        } catch (RuntimeException failure) {
            Alert.showIfNoTerminal(About.NAME + " cannot start: " + failure.getMessage() + ".");
            throw failure;
        }
    }

    @Override
    public Integer call() {
        Source source = file == null ? Source.of(Sample.all().get(0)) : format.source(file);
        if (!source.files().isEmpty() && !Files.exists(source.path())) {
            throw new InputException(file + ": no such file or command; try 'relscope --help'");
        }
        OpenOptions options = OpenOptions.of(
                        Optional.of(structure.spec()).filter(spec -> structure.isGiven()), Optional.ofNullable(query))
                .followingPaper(paper.isGiven());
        JavaFx.prepare();
        Launcher.open(source, options);
        return Commands.DONE;
    }
}
