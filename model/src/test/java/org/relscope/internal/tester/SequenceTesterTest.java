package org.relscope.internal.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.structures.catalogue.Catalogue;

class SequenceTesterTest {
    private static final String ALL = "access,rank,select,count,quantile,insert-at,delete-at";

    @TempDir
    Path folder;

    /** Changes a program's answer. −1 is "none". */
    private interface Bug {
        long answer(List<Integer> symbols, String operation, int[] numbers, long right);
    }

    /** Reads the protocol, and answers by scanning a list. */
    private static Program scanning(Bug bug) {
        return (input, operations, limit, progress) -> {
            List<String> lines = input.lines().toList();
            List<Integer> symbols =
                    Stream.of(lines.get(1).split(" ")).map(Integer::valueOf).collect(Collectors.toList());
            assertThat(lines.get(0)).startsWith(symbols.size() + " ");
            assertThat(Collections.max(symbols))
                    .isLessThan(Integer.parseInt(lines.get(0).split(" ", 2)[1]));
            StringBuilder output = new StringBuilder();
            operations.lines().map(line -> line.split(" ", -1)).forEach(words -> {
                int[] numbers =
                        Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray();
                long answer = bug.answer(symbols, words[0], numbers, scan(symbols, words[0], numbers));
                output.append(answer == -1 ? "none" : answer).append('\n');
            });
            return new Program.Result(
                    Program.Ending.EXITED, 0, output.toString().getBytes(StandardCharsets.UTF_8), "", Duration.ZERO);
        };
    }

    private static long scan(List<Integer> symbols, String operation, int... numbers) {
        return switch (operation) {
            case "access" -> symbols.get(numbers[0]);
            case "rank" -> Collections.frequency(symbols.subList(0, numbers[1] + 1), numbers[0]);
            case "select" ->
                IntStream.range(0, symbols.size())
                        .filter(at -> symbols.get(at) == numbers[0])
                        .skip(numbers[1] - 1L)
                        .findFirst()
                        .orElse(-1);
            case "count" ->
                symbols.subList(numbers[0], numbers[1] + 1).stream()
                        .filter(symbol -> numbers[2] <= symbol && symbol <= numbers[3])
                        .count();
            case "quantile" ->
                symbols.subList(numbers[0], numbers[1] + 1).stream()
                        .sorted()
                        .skip(numbers[2] - 1L)
                        .findFirst()
                        .orElse(-1);
            case "insert-at" -> {
                symbols.add(numbers[0], numbers[1]);
                yield symbols.size();
            }
            default -> {
                symbols.remove(numbers[0]);
                yield symbols.size();
            }
        };
    }

    private static TestPlan plan(String structure, String operations) {
        StructureSpec spec = Catalogue.spec(structure);
        return TestPlan.of(
                spec, TestPlan.operationsNamed(operations, spec.type().subject()));
    }

    private static Failure failureOf(String structure, String operations, Bug bug) {
        return Tester.test(scanning(bug), plan(structure, operations), Progress.NONE)
                .failure()
                .orElseThrow();
    }

    @Test
    void aRightProgramPassesAsEveryStructure() {
        Stream.of(SubjectKind.BITMAP, SubjectKind.STRING)
                .flatMap(kind -> Catalogue.madeFor(kind).stream())
                .forEach(type -> {
                    TestPlan usual = plan(type.id(), ALL);
                    Tester.Report report = Tester.test(
                            scanning((symbols, operation, numbers, right) -> right),
                            new TestPlan(usual.spec(), 1, 9, usual.operations(), usual.input(), usual.limit()),
                            Progress.NONE);
                    assertThat(report.failure().map(Failure::message)).isEmpty();
                    assertThat(report.runs()).as("no script is unfit").isEqualTo(9);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"bitmap", "wt"})
    void theCasesAndTheirOperationsComeToEveryEdge(String structure) {
        TestPlan plan = plan(structure, "access,rank,select");
        List<SequenceCase> cases = SequenceCases.of(plan, new Random(1)).toList();
        assertThat(cases).hasSize(TestPlan.USUAL_CASES);
        assertThat(cases.stream().map(SequenceCase::length))
                .startsWith(1)
                .contains(63, 64, 65, 255, 256, 257, 447, 511, 512, 513, 1023, 1024, 1025, 4224);
        SequenceCase ones = cases.stream()
                .filter(each -> each.length() == 1025 && !each.symbols().contains(0))
                .findFirst()
                .orElseThrow();
        int symbol = ones.symbols().get(0);
        List<Query> script = SequenceScripts.of(ones, plan.operations(), new Random(1));
        for (int edge = 64; edge <= 1024; edge += 64) {
            for (int near = edge - 1; near <= Math.min(1024, edge + 1); near++) {
                assertThat(script)
                        .contains(
                                Query.of(Operation.ACCESS, near),
                                Query.of(Operation.RANK, symbol, near),
                                Query.of(Operation.SELECT, symbol, near));
            }
        }
        assertThat(script).contains(Query.of(Operation.SELECT, symbol, 1026), Query.of(Operation.SELECT, 0, 1));
    }

    @Test
    void aUsualMistakeShrinksAndIsNamed() {
        Failure failure = failureOf(
                "wt",
                "rank",
                (symbols, operation, numbers, right) -> scan(symbols, operation, numbers[0], numbers[1] - 1));
        assertThat(failure.message())
                .startsWith("On the string 0 over an alphabet of 1: The answer to rank 0 0 should be 1")
                .contains("Cause (exclusive-rank)");
        assertThat(failureOf(
                                "bitmap",
                                "select",
                                (symbols, operation, numbers, right) -> right < 0 ? symbols.size() : right)
                        .message())
                .contains("Cause (no-none)", "the length");
        assertThat(failureOf(
                                "wt",
                                "quantile",
                                (symbols, operation, numbers, right) ->
                                        scan(symbols, operation, numbers[0], numbers[1], numbers[2] + 1))
                        .message())
                .contains("Cause (quantile-from-zero)");
    }

    @Test
    void aCauseThatFitsOnlyTheSmallCaseIsNotNamed() {
        Failure failure = failureOf("bitmap", "rank", (symbols, operation, numbers, right) -> 0);
        assertThat(failure.message())
                .contains("rank 1 0 should be 1, but the program printed \"0\"")
                .doesNotContain("Cause", "all of them");
    }

    @Test
    void aFaultAtAnEdgeKeepsItsLengthAndOpensAtItsQuery() {
        Failure failure = failureOf(
                "bitmap",
                "access,rank",
                (symbols, operation, numbers, right) ->
                        operation.equals("rank") && numbers[1] > 0 && numbers[1] % 512 == 0 ? right + 1 : right);
        assertThat(failure.testCase()).hasToString("the bitmap of 513 zeros");
        assertThat(failure.message()).endsWith("all of them at a position that is a multiple of 512.");
        Evidence evidence = new Evidence(plan("bitmap", "rank"), failure);
        evidence.saveIn(folder, (files, writing) -> writing.run());
        assertThat(folder.resolve("matrix.txt")).content().startsWith("513 2\n0 0 ");
        Workspace saved = Workspace.in(RelationReader.read(folder.resolve(Evidence.WORKSPACE), null, Progress.NONE))
                .orElseThrow();
        assertThat(saved.query()).contains(failure.testCase().script().get(0));
    }

    @Test
    void aSymbolThatDoesNotOccurStaysInTheSavedAlphabet() {
        Failure failure = failureOf(
                "wt",
                "rank",
                (symbols, operation, numbers, right) -> numbers[0] > Collections.max(symbols) ? 1 : right);
        SequenceCase smallest = (SequenceCase) failure.testCase();
        assertThat(smallest).hasToString("the string 0 over an alphabet of 2");
        new Evidence(plan("wt", "rank"), failure).saveIn(folder, (files, writing) -> writing.run());
        assertThat(RelationReader.read(folder.resolve(Evidence.WORKSPACE), null, Progress.NONE)
                        .relation()
                        .rows())
                .isEqualTo(2);
    }

    @Test
    void aFaultThatNeedsAnUpdateKeepsIt() {
        Failure failure = failureOf("bitmap", "access,insert-at", (symbols, operation, numbers, right) -> {
            if (operation.equals("insert-at")) {
                symbols.set(numbers[0], 0);
            }
            return right;
        });
        assertThat(failure.testCase().script().stream().map(Query::operation))
                .containsExactly(Operation.INSERT_AT, Operation.ACCESS);
        assertThat(failure.message())
                .startsWith("On the bitmap 0: After insert-at")
                .doesNotContain("Cause");
    }

    @Test
    void eachKindOfSubjectHasItsOwnOperations() {
        assertThatThrownBy(() -> plan("wt", "cell"))
                .hasMessageEndingWith("access, rank, select, count, quantile, insert-at, delete-at");
        assertThatThrownBy(() -> plan("k2", "rank")).hasMessageContaining("there is no operation");
    }
}
