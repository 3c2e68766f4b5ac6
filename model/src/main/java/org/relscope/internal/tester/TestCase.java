package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * What a program gets in one run. Two cases are equal if they are the same to the program.
 *
 * @param pairs as ascending {@link PairKeys}
 * @param script empty if the arrays are judged
 */
public record TestCase(int rows, int columns, List<Long> pairs, List<Query> script) {
    public TestCase {
        pairs = pairs.stream().distinct().sorted().toList();
        script = List.copyOf(script);
    }

    static TestCase of(Relation matrix, List<Query> script) {
        List<Long> pairs = new ArrayList<>();
        matrix.forEach((row, column) -> pairs.add(PairKeys.of(row, column)));
        return new TestCase(matrix.rows(), matrix.columns(), pairs, script);
    }

    public Relation matrix() {
        Relation.Builder matrix = Relation.builder();
        pairs.forEach(key -> matrix.add(PairKeys.row(key), PairKeys.column(key)));
        return matrix.build(rows, columns);
    }

    public String scriptText() {
        return script.stream().map(query -> query + "\n").collect(Collectors.joining());
    }

    TestCase withPairs(List<Long> others) {
        return new TestCase(rows, columns, others, script);
    }

    TestCase withScript(List<Query> other) {
        return new TestCase(rows, columns, pairs, other);
    }

    int size(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }

    /** The rows or columns that a pair or an operation names. */
    SortedSet<Integer> used(Axis axis) {
        SortedSet<Integer> used = new TreeSet<>();
        pairs.forEach(key -> used.add(axis == Axis.ROWS ? PairKeys.row(key) : PairKeys.column(key)));
        script.forEach(query -> argumentsOn(axis, query).forEach(argument -> used.add(query.index(argument))));
        return used;
    }

    /** With the rows or columns renumbered, in the pairs and in the script alike. */
    TestCase moved(Axis axis, int newSize, IntUnaryOperator move) {
        boolean isRows = axis == Axis.ROWS;
        return new TestCase(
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
