package org.relscope.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.parts.TerminalCommand;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.tester.Evidence;
import org.relscope.internal.tester.ExternalProgram;
import org.relscope.internal.tester.Failure;
import org.relscope.internal.tester.MatrixCase;
import org.relscope.internal.tester.SequenceCase;
import org.relscope.internal.tester.TestCase;
import org.relscope.internal.tester.TestPlan;
import org.relscope.internal.tester.Tester;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = {
            "Run a program on seeded matrices, bitmaps or strings, check its arrays or its answers, and shrink the case that fails.",
            "The status is 1 if a case fails. The program runs with your rights: this is no sandbox."
        })
final class TestCommand extends TerminalCommand {
    private static final int MOST_CASES = 100_000;
    private static final int MOST_SECONDS = 86_400;

    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random cases (default: 1).")
    private long seed = 1;

    @Option(names = "--answers", description = "Give the program operations after the matrix, and check its answers.")
    private boolean asksForAnswers;

    @Option(
            names = "--operations",
            paramLabel = "OP,OP",
            description =
                    "The operations for --answers (default: cell,successors,predecessors; for a bitmap or a string, access,rank,select).")
    private @Nullable String operations;

    @Option(
            names = "--arrays",
            description =
                    "Give it no operations, and check only its arrays. This is the default for a matrix, but not for a bitmap or a string.")
    private boolean asksForArrays;

    @Option(names = "--input", paramLabel = "pairs|grid", description = "How the matrix is written (default: pairs).")
    private TestPlan.InputForm input = TestPlan.InputForm.PAIRS;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "How many cases to try (default: " + TestPlan.USUAL_CASES + ").")
    private int cases = TestPlan.USUAL_CASES;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The limit for one run (default: " + TestPlan.USUAL_SECONDS + ").")
    private double seconds = TestPlan.USUAL_SECONDS;

    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Save the failing case's matrix, output and workspace there.")
    private @Nullable Path folder;

    @Parameters(
            arity = "1..*",
            paramLabel = "COMMAND",
            description =
                    "After --, the command and its arguments. The matrix comes on standard input or, if an argument holds "
                            + ExternalProgram.MATRIX + ", in a file whose path replaces that.")
    private List<String> command = new ArrayList<>();

    TestCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Tester.Report report = Tester.test(new ExternalProgram(command, Optional.empty()), plan(), Progress.NONE);
        if (asJson) {
            terminal.printJson(json -> write(json, report));
        } else {
            terminal.out().println(report.headline());
            report.failure()
                    .ifPresent(failure -> terminal.out().println(failure.cause().explanation()));
        }
        Path kept = folder;
        if (kept != null && report.failure().isPresent()) {
            // Any word of the command may name a file that the program reads.
            terminal.inputs()
                    .add(command.stream()
                            .map(File::new)
                            .filter(File::isFile)
                            .map(File::toPath)
                            .toList());
            new Evidence(report.plan(), report.failure().get()).saveIn(kept, terminal::write);
            if (!asJson) {
                terminal.out().println("To see it, open " + kept.resolve(Evidence.WORKSPACE) + ".");
            }
        }
        return report.failure().isEmpty() ? Commands.DONE : Commands.DIFFERS;
    }

    private TestPlan plan() {
        if (cases < 1 || cases > MOST_CASES) {
            throw new InputException("--cases must be from 1 to " + Words.number(MOST_CASES) + ", not " + cases);
        }
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new InputException(
                    "--timeout must be more than 0 and at most " + Words.count(MOST_SECONDS, "second"));
        }
        if (asksForArrays && (asksForAnswers || operations != null)) {
            throw new InputException(
                    "--arrays gives the program no operations, so it cannot go with --answers or --operations");
        }
        StructureSpec spec = structure.spec();
        SubjectKind subject = spec.type().subject();
        if (subject != SubjectKind.RELATION && input != TestPlan.InputForm.PAIRS) {
            throw new InputException(
                    "--input is for matrices, and " + spec.type().id() + " holds a " + subject.noun());
        }
        List<Operation> asked = operations != null
                ? TestPlan.operationsNamed(operations, subject)
                : asksForAnswers || (subject != SubjectKind.RELATION && !asksForArrays)
                        ? TestPlan.usualOperations(subject)
                        : List.of();
        return new TestPlan(spec, seed, cases, asked, input, Duration.ofMillis((long) Math.ceil(seconds * 1000)));
    }

    private static void write(JsonGenerator json, Tester.Report report) throws IOException {
        json.writeBooleanField("passed", report.failure().isEmpty());
        json.writeNumberField("cases", report.cases());
        json.writeNumberField("runs", report.runs());
        json.writeStringField("structure", report.plan().spec().type().id());
        if (report.failure().isPresent()) {
            write(json, report.failure().get());
        }
        json.writeStringField("message", report.failure().map(Failure::message).orElse(report.headline()));
    }

    private static void write(JsonGenerator json, Failure failure) throws IOException {
        TestCase testCase = failure.testCase();
        if (testCase instanceof SequenceCase sequence) {
            json.writeNumberField("length", sequence.length());
            json.writeNumberField("alphabet", sequence.alphabet().size());
            json.writeFieldName("symbols");
            json.writeArray(sequence.sequence().toArray(), 0, sequence.length());
        } else if (testCase instanceof MatrixCase matrix) {
            json.writeNumberField("rows", matrix.rows());
            json.writeNumberField("columns", matrix.columns());
            json.writeArrayFieldStart("pairs");
            for (long key : matrix.pairs()) {
                json.writeArray(new int[] {PairKeys.row(key), PairKeys.column(key)}, 0, 2);
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("operations");
        for (Query query : testCase.script()) {
            json.writeString(query.toString());
        }
        json.writeEndArray();
        json.writeStringField("cause", failure.cause().id());
        Optional<Position> first = failure.verdict().flatMap(Verdict::first).map(Difference::position);
        if (first.isPresent()) {
            json.writeStringField("array", first.get().array());
            json.writeNumberField("position", first.get().index());
        }
    }
}
