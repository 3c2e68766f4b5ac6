package org.relscope.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.about.About;
import org.relscope.internal.check.Checker;
import org.relscope.internal.check.Difference;
import org.relscope.internal.check.Dump;
import org.relscope.internal.check.Verdict;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.dump.Cause;
import org.relscope.internal.dumpfile.DumpFile;
import org.relscope.internal.io.Input;
import org.relscope.internal.layout.Position;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Csv;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Compare another program's arrays with the right ones. The status is 1 if they differ.")
final class CheckCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(
            names = "--dump",
            paramLabel = "DUMP",
            required = true,
            description = "The arrays; - is standard input. For a folder, one CSV row is printed for each file.")
    private String location = "";

    @Option(names = "--json", description = "Print JSON; for a folder, one object for each file.")
    private boolean asJson;

    private final Map<StructureSpec, Checker> checkers = new HashMap<>();
    private boolean allMatch = true;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        Dump.notationOf(structure.spec().type());
        Relation matrix = relation();
        Path path = new Source(location, null).path();
        if (Files.isDirectory(path)) {
            checkAll(matrix, path);
            return;
        }
        Verdict verdict = check(
                matrix,
                location.equals("-") ? Input.of("standard input", terminal.in().readAllBytes()) : Input.of(path));
        terminal.notes(verdict.notes());
        if (asJson) {
            terminal.printJson(json -> write(json, verdict));
        } else {
            terminal.out().println(verdict.headline());
            verdict.details().forEach(terminal.out()::println);
        }
    }

    @Override
    protected int status() {
        return allMatch ? Commands.DONE : Commands.DIFFERS;
    }

    private void checkAll(Relation matrix, Path folder) throws IOException {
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
                printRow(name, check(matrix, Input.of(file)));
            } catch (InputException unreadable) {
                printUnreadable(name, String.valueOf(unreadable.getMessage()));
            } catch (OutOfMemoryError exhausted) {
                printUnreadable(name, About.OUT_OF_MEMORY);
            }
        }
    }

    /** A setting that the dump states counts unless -p gives it. */
    private Verdict check(Relation matrix, Input input) {
        Dump dump = DumpFile.read(input);
        StructureSpec spec = dump.completing(structure.spec(), structure.givenParameters());
        if (!spec.equals(structure.spec())) {
            terminal.notes(List.of(input.name() + " states its settings, so it is checked as a " + spec.title()));
        }
        Verdict verdict = checkers.computeIfAbsent(spec, unbuilt -> new Checker(Instance.build(matrix, spec)))
                .check(dump, Progress.NONE);
        allMatch &= verdict.matches();
        return verdict;
    }

    private void printRow(String name, Verdict verdict) throws IOException {
        if (asJson) {
            terminal.printJson(json -> {
                json.writeStringField("dump", name);
                write(json, verdict);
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
                        messageOf(verdict))));
    }

    private void printUnreadable(String name, String message) throws IOException {
        allMatch = false;
        if (asJson) {
            terminal.printJson(json -> {
                json.writeStringField("dump", name);
                json.writeBooleanField("matches", false);
                json.writeStringField("cause", "unreadable");
                json.writeStringField("message", message);
            });
        } else {
            terminal.out().println(Csv.row(List.of(name, "false", "", "", "unreadable", message)));
        }
    }

    private static void write(JsonGenerator json, Verdict verdict) throws IOException {
        json.writeBooleanField("matches", verdict.matches());
        Difference first = verdict.first().orElse(null);
        if (first != null) {
            json.writeStringField("array", first.position().array());
            json.writeNumberField("position", first.position().index());
            if (verdict.cause().isPresent()) {
                json.writeStringField("cause", verdict.cause().get().id());
            }
            if (first.node().isPresent()) {
                Region cells = first.node().get().region();
                json.writeNumberField("level", first.node().get().level());
                json.writeFieldName("submatrix");
                json.writeArray(
                        new long[] {cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn()}, 0, 4);
            }
            if (verdict.violation().isPresent()) {
                json.writeStringField("brokenRule", verdict.violation().get().toString());
            }
            json.writeNumberField("missingPairs", verdict.missing().pairs());
            json.writeNumberField("extraPairs", verdict.extra().pairs());
        }
        json.writeStringField("structure", verdict.spec().type().id());
        json.writeStringField("message", messageOf(verdict));
    }

    private static String messageOf(Verdict verdict) {
        return Stream.concat(Stream.of(verdict.headline()), verdict.details().stream())
                .collect(Collectors.joining(" "));
    }
}
