package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * A matrix, and the operations on it.
 *
 * @param pairs as ascending {@link PairKeys}
 */
public record MatrixCase(int rows, int columns, List<Long> pairs, List<Query> script) implements TestCase {
    public MatrixCase {
        pairs = pairs.stream().distinct().sorted().toList();
        script = List.copyOf(script);
    }

    static MatrixCase of(Relation matrix, List<Query> script) {
        List<Long> pairs = new ArrayList<>();
        matrix.forEach((row, column) -> pairs.add(PairKeys.of(row, column)));
        return new MatrixCase(matrix.rows(), matrix.columns(), pairs, script);
    }

    @Override
    public Relation matrix() {
        Relation.Builder matrix = Relation.builder();
        pairs.forEach(key -> matrix.add(PairKeys.row(key), PairKeys.column(key)));
        return matrix.build(rows, columns);
    }

    @Override
    public String input(TestPlan.InputForm form) {
        return form.of(matrix());
    }

    @Override
    public TestCase withScript(List<Query> other) {
        return new MatrixCase(rows, columns, pairs, other);
    }

    @Override
    public TestCase startingAt(Relation updated) {
        return of(updated, script);
    }

    @Override
    public Stream<TestCase> simpler() {
        return Shrinker.withFewer(pairs, 0).map(fewer -> new MatrixCase(rows, columns, fewer, script));
    }

    /** Folded into a corner, which keeps the low bits of each index, or else with unused rows and columns cut out. */
    @Override
    public Stream<TestCase> smaller() {
        int longer = Math.max(rows, columns);
        Stream<TestCase> folded = IntStream.iterate(1, side -> side < longer, side -> 2 * side)
                .mapToObj(side -> moved(Axis.ROWS, Math.min(side, rows), row -> row % side)
                        .moved(Axis.COLUMNS, Math.min(side, columns), column -> column % side));
        return Stream.concat(
                folded, Arrays.stream(Axis.values()).flatMap(axis -> Stream.concat(cuts(axis), merges(axis))));
    }

    private Stream<TestCase> cuts(Axis axis) {
        int size = size(axis);
        List<Integer> borders = new ArrayList<>(used(axis).headSet(size));
        borders.add(0, -1);
        borders.add(size);
        return IntStream.iterate(borders.size() - 1, border -> border > 0, border -> border - 1)
                .boxed()
                .flatMap(border -> {
                    int from = borders.get(border - 1) + 1;
                    int gap = Math.min(size - 1, borders.get(border) - from);
                    return IntStream.concat(
                                    IntStream.of(gap),
                                    IntStream.iterate(
                                            Integer.highestOneBit(gap), count -> count > 0, count -> count / 2))
                            .filter(count -> count > 0)
                            .distinct()
                            .mapToObj(
                                    count -> moved(axis, size - count, index -> index < from ? index : index - count));
                });
    }

    /** In a matrix of the same size, everything in one row or column, or at the start. */
    private Stream<TestCase> merges(Axis axis) {
        int first = used(axis).stream().findFirst().orElse(0);
        return Stream.of(moved(axis, 1, index -> 0), moved(axis, size(axis), index -> index - first));
    }

    private int size(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }

    /** The rows or columns that a pair or an operation names. */
    private SortedSet<Integer> used(Axis axis) {
        SortedSet<Integer> used = new TreeSet<>();
        pairs.forEach(key -> used.add(axis == Axis.ROWS ? PairKeys.row(key) : PairKeys.column(key)));
        script.forEach(query -> argumentsOn(axis, query).forEach(argument -> used.add(query.index(argument))));
        return used;
    }

    /** With the rows or columns renumbered, in the pairs and in the script alike. */
    private MatrixCase moved(Axis axis, int newSize, IntUnaryOperator move) {
        boolean isRows = axis == Axis.ROWS;
        return new MatrixCase(
                isRows ? newSize : rows,
                isRows ? columns : newSize,
                pairs.stream()
                        .map(key -> PairKeys.of(
                                isRows ? move.applyAsInt(PairKeys.row(key)) : PairKeys.row(key),
                                isRows ? PairKeys.column(key) : move.applyAsInt(PairKeys.column(key))))
                        .toList(),
                script.stream()
                        .map(query -> argumentsOn(axis, query)
                                .reduce(
                                        query,
                                        (moved, argument) ->
                                                moved.with(argument, move.applyAsInt(query.index(argument))),
                                        (one, other) -> one))
                        .toList());
    }

    private static Stream<Argument> argumentsOn(Axis axis, Query query) {
        return query.operation().arguments().stream()
                .filter(argument -> argument.axis().equals(Optional.of(axis)));
    }

    /** Such as "a 2×3 matrix with the pair (0, 1)". */
    @Override
    public String toString() {
        String size = Words.size(rows, columns) + " matrix";
        if (pairs.isEmpty()) {
            return "an empty " + size;
        }
        return "the " + size + " with "
                + (pairs.size() > 6
                        ? Words.count(pairs.size(), "pair")
                        : (pairs.size() == 1 ? "the pair " : "the pairs ")
                                + Words.listed(pairs.stream()
                                        .map(key -> Words.cell(PairKeys.row(key), PairKeys.column(key)))
                                        .toList()));
    }
}
