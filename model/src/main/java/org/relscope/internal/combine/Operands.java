package org.relscope.internal.combine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.query.Axis;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Two relations made to fit each other: of one size, and with equal labels at equal indices. */
public record Operands(Relation first, Relation second, List<String> notes) {
    /** Where the second relation's rows, or columns, go. The first's stay where they are. */
    private record Matching(int size, Labels labels, IntUnaryOperator ofSecond) {}

    public static Operands of(Relation first, Relation second) {
        List<String> notes = new ArrayList<>();
        Matching rows = match(Axis.ROWS, first, second, notes);
        Matching columns = match(Axis.COLUMNS, first, second, notes);
        if (Stream.of(first, second).anyMatch(each -> each.rows() != rows.size() || each.columns() != columns.size())) {
            notes.add("A is " + Words.size(first.rows(), first.columns()) + " and B is "
                    + Words.size(second.rows(), second.columns()) + ", so both are padded to "
                    + Words.size(rows.size(), columns.size()));
        }
        Relation.Builder moved = Relation.builder();
        second.forEach((row, column) ->
                moved.add(rows.ofSecond().applyAsInt(row), columns.ofSecond().applyAsInt(column)));
        return new Operands(
                first.grownTo(rows.size(), columns.size()).withLabels(rows.labels(), columns.labels()),
                moved.build(rows.size(), columns.size()).withLabels(rows.labels(), columns.labels()),
                List.copyOf(notes));
    }

    /** An empty relation with the size and the labels of both. */
    Relation frame() {
        return Relation.empty(first.rows(), first.columns()).withLabels(first.rowLabels(), first.columnLabels());
    }

    private static Matching match(Axis axis, Relation first, Relation second, List<String> notes) {
        Labels ofFirst = axis.labels(first);
        Labels ofSecond = axis.labels(second);
        if (ofFirst.isEmpty() || ofSecond.isEmpty()) {
            if (ofFirst.isEmpty() != ofSecond.isEmpty()) {
                notes.add("only " + (ofFirst.isEmpty() ? "B" : "A") + " has " + axis.noun() + " labels, so the "
                        + axis.noun() + "s are matched by index");
            }
            return new Matching(
                    Math.max(axis.size(first), axis.size(second)),
                    ofFirst.isEmpty() ? ofSecond : ofFirst,
                    index -> index);
        }
        List<String> names = new ArrayList<>();
        Map<String, Integer> unmatched = new HashMap<>();
        for (int index = 0; index < axis.size(first); index++) {
            names.add(ofFirst.nameOf(index).orElse(""));
            unmatched.putIfAbsent(keyOf(ofFirst, index), index);
        }
        int[] places = new int[axis.size(second)];
        for (int index = 0; index < places.length; index++) {
            Integer place = unmatched.remove(keyOf(ofSecond, index));
            places[index] = place == null ? names.size() : place;
            if (place == null) {
                names.add(ofSecond.nameOf(index).orElse(""));
            }
        }
        if (IntStream.range(0, places.length).anyMatch(index -> places[index] != index)) {
            notes.add("the " + axis.noun()
                    + "s are matched by label, in the order of A with those of B alone after them");
        }
        return new Matching(names.size(), Labels.of(names), index -> places[index]);
    }

    /** A line without a label matches the line without one at the same index. */
    private static String keyOf(Labels labels, int index) {
        return labels.nameOf(index).map(name -> "label " + name).orElse("index " + index);
    }
}
