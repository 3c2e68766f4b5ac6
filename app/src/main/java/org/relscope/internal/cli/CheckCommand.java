package org.relscope.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.about.About;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.reports.VerdictJson;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Csv;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.CheckPolicy;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.debug.walklog.LogChecker;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description =
                "Compare another program's arrays, or its logged steps, with the right ones. The status is 1 if they differ.")
final class CheckCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(
            names = "--dump",
            paramLabel = "DUMP",
            description =
                    "The arrays, as any print-out or binary file; - is standard input. For a folder, one CSV row is printed for each file.")
    private @Nullable String dump;

    @Option(names = "--regions", description = "Also list what each part of a binary dump is.")
    private boolean listsRegions;

    @Option(names = "--query", paramLabel = "\"OP ARG\"", description = "The query that the log is of.")
    private @Nullable String query;

    @Option(
            names = "--log",
            paramLabel = "LOG",
            description = "The reads, ranks and selects that the program printed for --query; - is standard input.")
    private @Nullable String log;

    @Option(names = "--json", description = "Print JSON; for a folder, one object for each file.")
    private boolean asJson;

    private final Map<StructureSpec, Checker> checkers = new HashMap<>();
    private boolean allMatch = true;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        if (structure.namesStructure()) {
            // Refused before a long reading.
            Dump.notationOf(structure.spec());
        }
        if (dump != null && log == null && query == null) {
            checkDump(dump);
        } else if (dump == null && log != null && query != null) {
            checkLog(log, query);
        } else {
            throw new InputException("give either --dump, or --log and the --query that it is of");
        }
    }

    private void checkDump(String location) throws IOException {
        Path path = new Source(location, null).path();
        if (Files.isDirectory(path)) {
            checkAll(relation(), path);
            return;
        }
        Input input = inputAt(location);
        // A large dump takes as long to read as its matrix, so the two are read at once.
        CompletableFuture<Dump> arrays = CompletableFuture.supplyAsync(() -> DumpFile.read(input));
        Relation matrix = relation();
        CheckPolicy policy = policyFor(matrix);
        Verdict verdict = unlessUnreadable(() -> check(matrix, input.name(), resultOf(arrays), policy));
        terminal.notes(verdict.notes());
        if (asJson) {
            terminal.printJson(json -> VerdictJson.write(json, verdict, listsRegions));
            return;
        }
        terminal.out().println(verdict.headline());
        verdict.details().forEach(terminal.out()::println);
        verdict.reading()
                .bytes()
                .filter(map -> listsRegions)
                .ifPresent(map -> map.get()
                        .regions()
                        .forEach(region -> terminal.out()
                                .println(String.format(
                                        Locale.ROOT,
                                        "%10d  %16s  %s",
                                        region.start(),
                                        Words.count(region.length(), "byte"),
                                        region.title()))));
    }

    /** With no -s, a bitmap or a string is checked in the structure that it opens in. */
    private CheckPolicy policyFor(Relation matrix) {
        return structure.namesStructure() || Sequences.declaredIn(matrix).isEmpty()
                ? structure.checkPolicy()
                : CheckPolicy.preferring(spec(structure, matrix));
    }

    private void checkLog(String location, String asked) throws IOException {
        Instance instance = instance(structure.spec());
        LogChecker checker = new LogChecker(instance, QueryParser.parse(asked, instance.relation()), Progress.NONE);
        Input input = inputAt(location);
        LogVerdict verdict = unlessUnreadable(() -> checker.check(input.source(), DumpFile.textOf(input)));
        allMatch = verdict.matches();
        if (asJson) {
            terminal.printJson(json -> VerdictJson.write(json, verdict, instance.spec()));
        } else {
            terminal.out().println(verdict.headline());
            verdict.details().forEach(terminal.out()::println);
        }
    }

    private static Dump resultOf(CompletableFuture<Dump> reading) {
        try {
            return reading.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw (Error) Objects.requireNonNull(wrapped.getCause());
        }
    }

    private Input inputAt(String location) throws IOException {
        return location.equals("-")
                ? Input.of("standard input", terminal.in().readNBytes(Limits.MOST_DUMP_BYTES + 1))
                : Input.of(new Source(location, null).path());
    }

    /** What cannot be read is bad input, but a script that asked for JSON gets its verdict too. */
    private <T> T unlessUnreadable(Supplier<T> check) throws IOException {
        try {
            return check.get();
        } catch (InputException unreadable) {
            if (asJson) {
                terminal.printJson(json -> VerdictJson.writeUnreadable(json, String.valueOf(unreadable.getMessage())));
            }
            throw unreadable;
        }
    }

    @Override
    protected int status() {
        return allMatch ? Commands.DONE : Commands.DIFFERS;
    }

    private void checkAll(Relation matrix, Path folder) throws IOException {
        CheckPolicy policy = policyFor(matrix);
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw InputException.of(folder, failure);
        }
        if (files.isEmpty()) {
            throw new InputException(folder + ": there is no dump in this folder");
        }
        if (!asJson) {
            terminal.out().println("dump,matches,array,position,cause,message");
        }
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            try {
                printRow(name, check(matrix, name, DumpFile.read(Input.of(file)), policy));
            } catch (InputException unreadable) {
                printUnreadable(name, String.valueOf(unreadable.getMessage()));
            } catch (OutOfMemoryError exhausted) {
                printUnreadable(name, About.OUT_OF_MEMORY);
            }
        }
    }

    private Verdict check(Relation matrix, String name, Dump arrays, CheckPolicy policy) {
        StructureSpec spec = policy.specFor(arrays);
        if (!spec.equals(policy.preferredSpec())) {
            terminal.notes(List.of(name
                    + (spec.type().equals(policy.preferred()) ? " states its settings" : " is of another structure")
                    + ", so it is checked as a " + spec.title()));
        }
        Verdict verdict = checkers.computeIfAbsent(spec, unbuilt -> new Checker(Instance.build(matrix, spec)))
                .check(arrays, Progress.NONE);
        allMatch &= verdict.matches();
        return verdict;
    }

    private void printRow(String name, Verdict verdict) throws IOException {
        if (asJson) {
            terminal.printJson(json -> {
                json.writeStringField("dump", name);
                VerdictJson.write(json, verdict, listsRegions);
            });
            return;
        }
        Optional<Position> position = verdict.first().map(Difference::position);
        terminal.out()
                .println(Csv.row(List.of(
                        name,
                        Boolean.toString(verdict.matches()),
                        position.map(Position::array).orElse(""),
                        position.map(at -> Long.toString(at.index())).orElse(""),
                        verdict.cause().map(Cause::id).orElse(""),
                        verdict.message())));
    }

    private void printUnreadable(String name, String message) throws IOException {
        allMatch = false;
        if (asJson) {
            terminal.printJson(json -> {
                json.writeStringField("dump", name);
                VerdictJson.writeUnreadable(json, message);
            });
        } else {
            terminal.out().println(Csv.row(List.of(name, "false", "", "", UnreadableDumpException.CAUSE, message)));
        }
    }
}
