package org.relscope.internal.algebra.combine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Two relations made to fit each other, with equal labels at equal indices wherever their lines meet. */
public record Operands(Relation first, Relation second, List<String> notes) {

    /** For a set operation, which needs both of one size. */
    public static Operands of(Relation first, Relation second) {
        List<String> notes = new ArrayList<>();
        Matching rows = match(Axis.ROWS, first, second, notes);
        Matching columns = match(Axis.COLUMNS, first, second, notes);
        if (Stream.of(first, second).anyMatch(each -> each.rows() != rows.size() || each.columns() != columns.size())) {
            notes.add(sizes(first, second) + ", so both are padded to " + Words.size(rows.size(), columns.size()));
        }
        return new Operands(
                first.grownTo(rows.size(), columns.size()).withLabels(rows.labels(), columns.labels()),
                moved(second, rows.ofSecond(), columns.ofSecond())
                        .build(rows.size(), columns.size())
                        .withLabels(rows.labels(), columns.labels()),
                List.copyOf(notes));
    }

    /** For a product, in which the first's columns are the second's rows. */
    public static Operands ofProduct(Relation first, Relation second) {
        Matching inner = Matching.of(first.columns(), first.columnLabels(), second.rows(), second.rowLabels());
        List<String> notes = new ArrayList<>();
        if (inner.movesAny()) {
            notes.add(
                    inner.size() == first.columns() + second.rows()
                            ? "no column of A has the label of a row of B, so the product is empty"
                            : "the rows of B are matched with the columns of A by label");
        } else if (first.columns() != second.rows()) {
            notes.add(sizes(first, second) + ", so " + (first.columns() < second.rows() ? "A's columns" : "B's rows")
                    + " are padded to " + Words.number(inner.size()));
        }
        Relation aligned = inner.movesAny()
                ? moved(second, inner.ofSecond(), column -> column).build(inner.size(), second.columns())
                : second.grownTo(inner.size(), second.columns());
        return new Operands(
                first.grownTo(first.rows(), inner.size()).withLabels(first.rowLabels(), inner.labels()),
                aligned.withLabels(inner.labels(), second.columnLabels()),
                List.copyOf(notes));
    }

    /** For a closure, in which a path goes on from a column at the row of the same index, or of the same label. */
    public static Operands ofClosure(Relation relation) {
        Matching nodes =
                Matching.of(relation.rows(), relation.rowLabels(), relation.columns(), relation.columnLabels());
        if (!nodes.movesAny()) {
            return new Operands(
                    relation,
                    relation,
                    relation.rows() == relation.columns()
                            ? List.of()
                            : List.of("the matrix is " + Words.size(relation.rows(), relation.columns())
                                    + ", and a row and a column with the same index count as one node"));
        }
        Relation graph = moved(relation, row -> row, nodes.ofSecond())
                .build(nodes.size(), nodes.size())
                .withLabels(nodes.labels(), nodes.labels());
        return new Operands(
                graph,
                graph,
                List.of("rows and columns are matched by label, which makes " + Words.count(nodes.size(), "node")));
    }

    /** An empty relation with the size and the labels of the result. */
    Relation frame() {
        return Relation.empty(first.rows(), second.columns()).withLabels(first.rowLabels(), second.columnLabels());
    }

    private static Relation.Builder moved(Relation relation, IntUnaryOperator ofRow, IntUnaryOperator ofColumn) {
        Relation.Builder moved = Relation.builder();
        relation.forEach((row, column) -> moved.add(ofRow.applyAsInt(row), ofColumn.applyAsInt(column)));
        return moved;
    }

    private static String sizes(Relation first, Relation second) {
        return "A is " + Words.size(first.rows(), first.columns()) + " and B is "
                + Words.size(second.rows(), second.columns());
    }

    private static Matching match(Axis axis, Relation first, Relation second, List<String> notes) {
        Labels ofFirst = axis.labels(first);
        Labels ofSecond = axis.labels(second);
        if (ofFirst.isEmpty() != ofSecond.isEmpty()) {
            notes.add("only " + (ofFirst.isEmpty() ? "B" : "A") + " has " + axis.noun() + " labels, so the "
                    + axis.noun() + "s are matched by index");
        }
        Matching matching = Matching.of(axis.size(first), ofFirst, axis.size(second), ofSecond);
        if (matching.movesAny()) {
            notes.add("the " + axis.noun()
                    + "s are matched by label, in the order of A with those of B alone after them");
        }
        return matching;
    }
}
