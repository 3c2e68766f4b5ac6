package org.relscope.internal.tester;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.walklog.LogLine;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** What is kept of a failure: the program's input and output, and a workspace that opens where it goes wrong. */
public record Evidence(TestPlan plan, Failure failure) {
    public static final String WORKSPACE = "case.relscope";

    /** The setting of a workspace that says what is selected. */
    public static final String SELECTION = "selection";

    private static final int MOST_BYTES_KEPT = 1 << 20;

    /** The writer is told which files are at stake, and runs what writes them. */
    public void saveIn(Path folder, BiConsumer<List<Path>, Runnable> writer) {
        try {
            Files.createDirectories(folder);
        } catch (IOException unusable) {
            throw InputException.of(folder, unusable);
        }
        TestCase testCase = failure.testCase();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("matrix.txt", testCase.input(plan.input()).getBytes(StandardCharsets.UTF_8));
        files.put("operations.txt", testCase.scriptText().getBytes(StandardCharsets.UTF_8));
        files.put("output.txt", failure.result().output());
        files.put("errors.txt", failure.result().errors().getBytes(StandardCharsets.UTF_8));
        List<Path> all = Stream.concat(files.keySet().stream(), Stream.of(WORKSPACE))
                .map(folder::resolve)
                .toList();
        writer.accept(all, () -> {
            files.forEach((name, bytes) -> OutputFile.write(
                    folder.resolve(name), out -> out.write(bytes, 0, Math.min(bytes.length, MOST_BYTES_KEPT))));
            WorkspaceFile.write(workspace(), folder.resolve(WORKSPACE));
        });
    }

    /** It holds no command, so opening it runs nothing. */
    public Workspace workspace() {
        TestCase testCase = failure.testCase();
        if (failure.wrongAnswer().isPresent()) {
            Failure.WrongAnswer wrong = failure.wrongAnswer().get();
            Query query = testCase.script().get(wrong.operation());
            Optional<Position> instead = wrong.log().flatMap(LogVerdict::fault).flatMap(LogVerdict.Fault::instead);
            return at(
                    wrong.before(),
                    Optional.of(query),
                    instead,
                    plan.isOfSequences() ? Optional.empty() : disputedCell(query, wrong));
        }
        Instance instance = Instance.build(testCase.matrix(), plan.spec());
        Optional<Difference> first = failure.verdict().flatMap(Verdict::first);
        Optional<Region> cell = first.flatMap(Difference::node)
                .map(node -> Region.cell(node.region().firstRow(), node.region().firstColumn()))
                .filter(instance.relation().bounds()::contains);
        return at(
                instance,
                first.isPresent()
                        ? cell.map(at -> Query.over(plan.isOfSequences() ? Operation.ACCESS : Operation.CELL, at, 1))
                        : testCase.script().stream().findFirst(),
                first.flatMap(difference ->
                        nearestEntry(difference.position(), instance.structure().layout())),
                Optional.empty());
    }

    /** A surplus entry has no place in the right arrays, so their last one stands in. */
    private static Optional<Position> nearestEntry(Position position, Layout layout) {
        return layout.array(position.array())
                .filter(array -> array.length() > 0)
                .map(array -> new Position(position.array(), Math.min(position.index(), array.length() - 1)));
    }

    private Workspace at(Instance instance, Optional<Query> query, Optional<Position> entry, Optional<Region> cell) {
        List<Frame> frames = query.map(
                        asked -> instance.record(asked, Progress.NONE).trace().frames())
                .orElse(List.of());
        int step = IntStream.range(0, frames.size())
                .filter(index -> frames.get(index).step().action() instanceof Action.AtPosition access
                        && entry.equals(Optional.of(access.position()))
                        && (access instanceof Action.Rank || !isAtRank()))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, frames.size())
                        .filter(index -> cell.filter(
                                        disputed -> decides(frames.get(index).step(), disputed))
                                .isPresent())
                        .max()
                        .orElse(cell.isPresent() || failure.wrongAnswer().isPresent() ? frames.size() - 1 : 0));
        Optional<String> selection = entry.map(Position::toString)
                .or(() -> cell.map(disputed -> "cell " + disputed.firstRow() + " " + disputed.firstColumn()));
        return new Workspace(
                instance.contents(),
                plan.spec(),
                query,
                step,
                selection.map(line -> Map.of(SELECTION, line)).orElse(Map.of()),
                List.of());
    }

    private boolean isAtRank() {
        return failure.wrongAnswer()
                .flatMap(Failure.WrongAnswer::log)
                .flatMap(LogVerdict::faultyLine)
                .filter(line -> line.kind() == LogLine.Kind.RANK)
                .isPresent();
    }

    private static boolean decides(Step step, Region cell) {
        NodeId node = step.node();
        return step.action() instanceof Action.Report report
                ? report.cells().contains(cell)
                : step.action() instanceof Action.Read
                        && node != null
                        && node.region().contains(cell);
    }

    /** The first cell on which the two answers disagree, if the answer is made of cells. */
    private static Optional<Region> disputedCell(Query query, Failure.WrongAnswer wrong) {
        Relation matrix = wrong.before().relation();
        Optional<Region> asked = query.region(matrix);
        int width = wrong.right() instanceof Answer.Pairs ? 2 : 1;
        if (asked.isEmpty() || !(wrong.right() instanceof Answer.Pairs || wrong.right() instanceof Answer.Indices)) {
            return asked.filter(Region::isCell);
        }
        Set<List<Long>> right = itemsOf(wrong.right().text(), width);
        Set<List<Long>> given = itemsOf(wrong.given(), width);
        return Stream.concat(right.stream(), given.stream())
                .filter(item -> right.contains(item) != given.contains(item) && Collections.min(item) >= 0)
                .map(item -> wrong.right() instanceof Answer.Indices indices
                        ? indices.axis().slice(asked.get(), item.get(0), item.get(0))
                        : Region.cell(item.get(0), item.get(1)))
                .filter(cell -> cell.isCell() && matrix.bounds().contains(cell))
                .findFirst();
    }

    private static Set<List<Long>> itemsOf(String answer, int width) {
        List<Long> numbers = AnswerSheet.numbersIn(answer).stream()
                .map(number -> number.length() > 12 ? -1 : Long.parseLong(number))
                .toList();
        return IntStream.range(0, numbers.size() / width)
                .mapToObj(item -> numbers.subList(item * width, (item + 1) * width))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
