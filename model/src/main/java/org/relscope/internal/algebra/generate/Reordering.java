package org.relscope.internal.algebra.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Other orders of a relation's rows and columns. In a square matrix the two are the same nodes, and move together. */
public enum Reordering {
    BREADTH_FIRST("Breadth-first"),
    DEGREE("By falling degree"),
    RANDOM("At random"),
    TRANSPOSED("Transposed");

    /** An order takes a few arrays of this length. */
    private static final int LONGEST_SIDE = 50_000_000;

    private final String title;

    Reordering(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name on the command line. */
    public String word() {
        return Choices.word(this);
    }

    /** Labels move with their lines. Only the random order uses the seed. */
    public Relation apply(Relation relation, long seed) {
        Relation.Builder moved = Relation.builder();
        if (this == TRANSPOSED) {
            relation.forEach((from, to) -> moved.add(to, from));
            return moved.build(relation.columns(), relation.rows())
                    .withLabels(relation.columnLabels(), relation.rowLabels());
        }
        if (Math.max(relation.rows(), relation.columns()) > LONGEST_SIDE) {
            throw new InputException("a matrix can be reordered for up to " + Words.number(LONGEST_SIDE)
                    + " rows and columns, and this one is " + Words.size(relation.rows(), relation.columns()));
        }
        // Otherwise the columns are further nodes, after the rows.
        int firstColumn = relation.rows() == relation.columns() ? 0 : relation.rows();
        int[] order = order(relation, firstColumn, seed);
        int[] rows = Arrays.stream(order).filter(node -> node < relation.rows()).toArray();
        int[] columns = Arrays.stream(order)
                .filter(node -> node >= firstColumn)
                .map(node -> node - firstColumn)
                .toArray();
        int[] newRows = inverse(rows);
        int[] newColumns = inverse(columns);
        relation.forEach((row, column) -> moved.add(newRows[row], newColumns[column]));
        return moved.build(relation.rows(), relation.columns())
                .withLabels(moved(relation.rowLabels(), rows), moved(relation.columnLabels(), columns));
    }

    private int[] order(Relation relation, int firstColumn, long seed) {
        int nodes = firstColumn + relation.columns();
        if (this == BREADTH_FIRST) {
            return breadthFirst(relation, firstColumn, nodes);
        }
        int[] weights = this == RANDOM
                ? new Random(seed).ints(nodes, 0, Integer.MAX_VALUE).toArray()
                : new int[nodes];
        if (this == DEGREE) {
            relation.forEach((row, column) -> {
                weights[row]++;
                weights[firstColumn + column]++;
            });
        }
        return IntStream.range(0, nodes)
                .mapToLong(node -> PairKeys.of(Integer.MAX_VALUE - weights[node], node))
                .sorted()
                .mapToInt(PairKeys::column)
                .toArray();
    }

    /** Follows links from rows to columns, and starts again at the first node that has not been reached. */
    private static int[] breadthFirst(Relation relation, int firstColumn, int nodes) {
        int[] queue = new int[nodes];
        BitSet reached = new BitSet(nodes);
        int[] size = {0};
        IntConsumer reach = node -> {
            if (!reached.get(node)) {
                reached.set(node);
                queue[size[0]++] = node;
            }
        };
        for (int head = 0, root = 0; head < nodes; head++) {
            if (head == size[0]) {
                root = reached.nextClearBit(root);
                reach.accept(root);
            }
            if (queue[head] < relation.rows()) {
                relation.forEachIn(
                        Axis.ROWS.line(relation, queue[head]), (row, column) -> reach.accept(firstColumn + column));
            }
        }
        return queue;
    }

    private static int[] inverse(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }

    private static Labels moved(Labels labels, int[] order) {
        return labels.isEmpty()
                ? labels
                : Labels.of(Arrays.stream(order)
                        .mapToObj(index -> labels.nameOf(index).orElse(""))
                        .toList());
    }
}
