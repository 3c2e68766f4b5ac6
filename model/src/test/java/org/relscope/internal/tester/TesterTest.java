package org.relscope.internal.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Dumps;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class TesterTest {
    @TempDir
    Path folder;

    /** A program that runs in this process: it gets the matrix and the script, and returns what it prints. */
    private static Program printing(BiFunction<Relation, List<String>, String> output) {
        return (matrix, operations, limit, progress) -> {
            int[] numbers = Arrays.stream(matrix.strip().split("\\s+"))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            Relation.Builder pairs = Relation.builder();
            IntStream.range(0, numbers[2]).forEach(pair -> pairs.add(numbers[3 + 2 * pair], numbers[4 + 2 * pair]));
            String text = output.apply(
                    pairs.build(numbers[0], numbers[1]), operations.lines().toList());
            return new Program.Result(
                    Program.Ending.EXITED, 0, text.getBytes(StandardCharsets.UTF_8), "", Duration.ZERO);
        };
    }

    /** Relscope's own answers, to operations that may have been changed on the way. */
    private static Program answering(String spec, BiFunction<Instance, String, String> misread) {
        return printing((matrix, script) -> {
            Instance instance = Fixtures.instance(matrix, spec);
            StringBuilder answers = new StringBuilder();
            for (String line : script) {
                Instance.Outcome outcome = Fixtures.run(instance, misread.apply(instance, line));
                answers.append(outcome.answer().text()).append('\n');
                instance = outcome.after();
            }
            return answers.toString();
        });
    }

    private static Tester.Report test(Program program, String spec, String operations) {
        TestPlan usual = TestPlan.of(
                Catalogue.spec(spec),
                operations.isEmpty() ? List.of() : TestPlan.operationsNamed(operations, SubjectKind.RELATION));
        return Tester.test(
                program,
                new TestPlan(usual.spec(), 1, 24, usual.operations(), usual.input(), usual.limit()),
                Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"k2 k=3", "k2ones", "brwt", "binrel-wt"})
    void rightArraysPassAsOneStringAndAsPositions(String spec) {
        Program joined = printing(
                (matrix, script) -> String.join("", Dumps.bitmaps(matrix, spec).values()));
        Program positions = printing((matrix, script) -> Dumps.bitmaps(matrix, spec).entrySet().stream()
                .map(array -> array.getKey() + " = " + BitSet.valueOf(Dumps.words(array.getValue(), Long.SIZE, true)))
                .collect(Collectors.joining("\n")));
        assertThat(test(joined, spec, "").failure().map(Failure::message)).isEmpty();
        assertThat(test(positions, spec, "").failure().map(Failure::message)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"T[%d] = 1", "rank1(T, %d) = 9", "DEBUG node 0x%xf", "%d 7 7"})
    void arraysAndAnswersAreFoundAmidAFloodOfLogLines(String line) {
        String flood = IntStream.range(0, 30_000)
                .mapToObj(at -> String.format(Locale.ROOT, line, at) + "\n")
                .collect(Collectors.joining());
        Relation matrix = Fixtures.sample("k2-10x10");
        String arrays = Dumps.named(Dumps.bitmaps(matrix, "k2"));
        assertThat(faultOf(matrix, "", flood + arrays + flood)).isEmpty();
        assertThat(faultOf(matrix, "", flood + arrays.replace("L = 0", "L = 1") + flood)
                        .orElseThrow())
                .contains("L[0] is 1");
        assertThat(faultOf(matrix, "cell", flood + arrays + "false\n")).isEmpty();
        assertThat(faultOf(matrix, "cell", flood + "true\n").orElseThrow()).contains("printed \"true\"");
    }

    @Test
    void theStartOfAVeryLongLogShowsAWrongStepButNoMissingOne() {
        Relation matrix = Fixtures.sample("k2-10x10");
        String flood = "T[0] = 1\n".repeat(60_000);
        assertThat(faultOf(matrix, "cell", "T[0] = 7\nT[900] = 1\n" + flood + "true")
                        .orElseThrow())
                .contains("First wrong step: line 2");
        assertThat(faultOf(matrix, "cell", flood + "true").orElseThrow()).endsWith("printed \"true\".");
    }

    /** What is said of one run. With an operation, that is asked of the cell (0, 0). */
    private static Optional<String> faultOf(Relation matrix, String operation, String output) {
        List<Query> script = operation.isEmpty() ? List.of() : List.of(QueryParser.parse(operation + " 0 0", matrix));
        TestPlan plan = TestPlan.of(
                Catalogue.spec("k2"), script.stream().map(Query::operation).toList());
        return new Judge(printing((given, asked) -> output), plan)
                .judge(MatrixCase.of(matrix, script), () -> {})
                .map(Failure::message);
    }

    @Test
    void everyOperationCanBeAsked() {
        String all = Operation.ofRelations().stream().map(Operation::word).collect(Collectors.joining(","));
        Tester.Report report = test(answering("dk2", (instance, line) -> line), "dk2", all);
        assertThat(report.failure().map(Failure::message)).isEmpty();
        assertThat(report.headline()).startsWith("The program passes all 24 cases: its answers to cell, ");
    }

    @Test
    void aLostLastRowShrinksToOnePairAndOpensAtItsBit() {
        Program program = printing((matrix, script) -> Dumps.named(Dumps.bitmaps(
                matrix.rows() > 2 ? matrix.without(Axis.ROWS.line(matrix, matrix.rows() - 1L)) : matrix, "k2")));
        Tester.Report report = test(program, "k2", "");
        Failure failure = report.failure().orElseThrow();
        assertThat(failure.testCase()).hasToString("the 3×1 matrix with the pair (2, 0)");
        assertThat(failure.cause().id()).isEqualTo("different-pairs");

        new Evidence(report.plan(), failure).saveIn(folder, (files, writing) -> writing.run());
        assertThat(folder.resolve("matrix.txt")).hasContent("3 1 1\n2 0");
        assertThat(folder.resolve("output.txt")).hasContent("T = 0000\nL = ");
        Workspace saved = Workspace.in(RelationReader.read(folder.resolve(Evidence.WORKSPACE), null, Progress.NONE))
                .orElseThrow();
        assertThat(saved.view()).containsEntry("selection", "T[2]");
        assertThat(actionAt(saved)).isEqualTo(new Action.Read(new Position("T", 2), 1));
    }

    private static Action actionAt(Workspace workspace) {
        return Instance.build(workspace.contents(), workspace.spec(), Progress.NONE)
                .record(workspace.query().orElseThrow(), Progress.NONE)
                .trace()
                .frames()
                .get(workspace.step())
                .step()
                .action();
    }

    @Test
    void aWrongAnswerOpensAtTheStepThatDecidesIt() {
        Program program = answering("k2", (instance, line) -> line.replace("predecessors 2", "predecessors 1"));
        Tester.Report report = test(program, "k2", "cell,predecessors");
        Failure failure = report.failure().orElseThrow();
        assertThat(failure.message())
                .isEqualTo(
                        "On the 1×3 matrix with the pair (0, 1): The answer to predecessors 2 should be none, but the program printed \"0\".");
        assertThat(actionAt(new Evidence(report.plan(), failure).workspace()))
                .isEqualTo(new Action.Read(new Position("T", 1), 0));
    }

    @Test
    void aScriptShrinksToTheUpdatesThatMatter() {
        Program forgetful = printing((matrix, script) -> {
            Instance instance = Fixtures.instance(matrix, "dk2");
            StringBuilder answers = new StringBuilder();
            for (String line : script) {
                Instance.Outcome outcome = Fixtures.run(instance, line);
                answers.append(outcome.answer().text()).append('\n');
                instance = line.startsWith("delete") ? instance : outcome.after();
            }
            return answers.toString();
        });
        MatrixCase smallest = (MatrixCase) test(forgetful, "dk2", "insert,delete,cell")
                .failure()
                .orElseThrow()
                .testCase();
        assertThat(List.of(smallest.rows(), smallest.columns())).containsExactly(1, 1);
        assertThat(smallest.pairs().size() + smallest.script().size()).isEqualTo(3);
    }

    @Test
    void answersMayBeInALanguagesOwnStyleAndAmongOtherLines() {
        Program program = printing((matrix, script) ->
                "Building\n" + String.join("\n", Dumps.bitmaps(matrix, "k2").values()) + "\n"
                        + script.stream()
                                .map(line -> Fixtures.run(Fixtures.instance(matrix, "k2"), line)
                                        .answer()
                                        .text())
                                .map(answer -> answer.matches("true|false")
                                        ? answer.toUpperCase(Locale.ROOT)
                                        : "[" + answer.replace("none", "").replace(" ", ", ") + "]")
                                .collect(Collectors.joining("\r\nT[0] = 1\r\n"))
                        + "\nDone");
        assertThat(test(program, "k2", "cell,successors").failure().map(Failure::message))
                .isEmpty();
    }

    @Test
    void outputThatIsNoTreeIsAFinding() {
        Failure failure =
                test(printing((matrix, script) -> "hello"), "k2", "").failure().orElseThrow();
        assertThat(failure.cause().id()).isEqualTo("unreadable");
        assertThat(failure.testCase()).hasToString("an empty 1×1 matrix");
    }

    @Test
    void aFailingRunIsDescribedByWhatItPrinted() {
        Relation matrix = Fixtures.sample("k2-10x10");
        String arrays = Dumps.named(Dumps.bitmaps(matrix, "k2"));
        assertThat(faultOf(matrix, "", "").orElseThrow()).endsWith("The program printed nothing.");
        assertThat(faultOf(matrix, "cell", arrays.replace("L = 0", "L = 1") + "false")
                        .orElseThrow())
                .contains("L[0] is 1");
        assertThat(faultOf(matrix, "cell", "T[0] = 1\nT[4] = 1\nT[16] = 0\ntrue")
                        .orElseThrow())
                .contains("The steps that it logged are right");
        Program dying = (given, operations, limit, progress) -> new Program.Result(
                Program.Ending.EXITED, 3, new byte[0], "starting\ngiving up\nT[0] = 1\n", Duration.ZERO);
        assertThat(test(dying, "k2", "").failure().orElseThrow().message()).endsWith("status 3, and wrote: giving up");
    }

    @Test
    void theArraysMayBeThoseAfterTheUpdates() {
        Relation matrix = Fixtures.sample("k2-10x10");
        assertThat(faultOf(matrix, "insert", Dumps.named(Dumps.bitmaps(matrix.with(0, 0, true), "k2")) + "true"))
                .isEmpty();
    }

    @Test
    void aMissingPairOfARangeOpensAtTheStepThatReportsIt() {
        Program program = answering("k2", (instance, line) -> "range 0 0 0 0");
        Tester.Report report = test(program, "k2", "range");
        assertThat(actionAt(new Evidence(report.plan(), report.failure().orElseThrow()).workspace()))
                .isInstanceOf(Action.Report.class);
    }

    @Test
    void whatCannotBeTestedIsRefused() {
        assertThatThrownBy(() -> TestPlan.operationsNamed("cell,sell", SubjectKind.RELATION))
                .hasMessageStartingWith("there is no operation \"sell\"");
        assertThatThrownBy(() -> new ExternalProgram(List.of(" "), Optional.empty()))
                .hasMessageStartingWith("give the command");
        assertThatThrownBy(() -> new ExternalProgram(List.of("java"), Optional.of(folder.resolve("absent")))
                        .run("", "", Duration.ofSeconds(9), Progress.NONE))
                .hasMessageStartingWith("the command java cannot be started");
    }
}
