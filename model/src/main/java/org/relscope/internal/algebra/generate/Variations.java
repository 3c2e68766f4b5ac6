package org.relscope.internal.algebra.generate;

import java.util.Random;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Relations that are like a given one. */
public final class Variations {
    private static final int FARTHEST_MOVE = 16;

    /** For the pairs, the copies that builders sort, and the structures. */
    private static final int BYTES_PER_PAIR = 100;

    private Variations() {}

    /**
     * With about one pair in so many moved a little along its row; the same ones every time. At least one lands on an
     * empty cell, unless the matrix is empty or full, and so has nothing to move.
     */
    public static Relation withPairsMoved(Relation relation, int oneIn) {
        Random random = new Random(1);
        Relation.Builder moved = Relation.builder();
        boolean[] hasNewCell = {false};
        relation.forEach((row, column) -> {
            int target = random.nextInt(oneIn) == 0
                    ? (int) ((column + 1L + random.nextInt(FARTHEST_MOVE)) % relation.columns())
                    : column;
            hasNewCell[0] = hasNewCell[0] || !relation.contains(row, target);
            moved.add(row, target);
        });
        return hasNewCell[0]
                ? moved.build(relation.rows(), relation.columns())
                        .withLabels(relation.rowLabels(), relation.columnLabels())
                : withOnePairMoved(relation);
    }

    /** The first pair that has an empty cell after it moves there. The cells go row by row, and the first follows the last. */
    private static Relation withOnePairMoved(Relation relation) {
        for (long key : Keys.of(relation)) {
            int column = (PairKeys.column(key) + 1) % relation.columns();
            int row = (PairKeys.row(key) + (column == 0 ? 1 : 0)) % relation.rows();
            if (!relation.contains(row, column)) {
                return relation.with(PairKeys.row(key), PairKeys.column(key), false)
                        .with(row, column, true);
            }
        }
        return relation;
    }

    /** The first so many rows and columns, which in a graph is the subgraph of its first nodes. Labels are dropped. */
    public static Relation firstNodes(Relation relation, int nodes) {
        Relation.Builder kept = Relation.builder();
        relation.forEachIn(Region.square(0, 0, nodes), kept::add);
        return kept.build(Math.min(nodes, relation.rows()), Math.min(nodes, relation.columns()));
    }

    /** With exactly this many pairs: a random choice of its own, or all of them and random cells besides. Labels are dropped. */
    public static Relation withPairs(Relation relation, long pairs, Progress progress) {
        long most = Math.max(relation.pairs(), Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR);
        if (pairs > most) {
            throw new InputException("that density takes " + Words.count(pairs, "pair")
                    + ", and this heap has room to measure " + Words.number(most));
        }
        Random random = new Random(1);
        long[] keys = Keys.of(relation);
        long[] chosen = pairs > keys.length
                ? Generator.toppedUp(keys, relation.rows(), relation.columns(), (int) pairs, random, progress)
                : keys;
        Relation.Builder kept = Relation.builder();
        for (int i = 0; i < pairs; i++) {
            // A shuffle that stops when it has drawn enough.
            int drawn = i + random.nextInt(chosen.length - i);
            kept.add(PairKeys.row(chosen[drawn]), PairKeys.column(chosen[drawn]));
            chosen[drawn] = chosen[i];
        }
        return kept.build(relation.rows(), relation.columns());
    }
}
