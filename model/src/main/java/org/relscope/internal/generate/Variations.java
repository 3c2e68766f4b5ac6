package org.relscope.internal.generate;

import java.util.Random;
import org.relscope.relation.Relation;

/** Relations that are like a given one. */
public final class Variations {
    private static final int FARTHEST_MOVE = 16;

    private Variations() {}

    /** With about one pair in so many moved a little along its row; the same ones every time. */
    public static Relation withPairsMoved(Relation relation, int oneIn) {
        Random random = new Random(1);
        Relation.Builder moved = Relation.builder();
        relation.forEach((row, column) -> moved.add(
                row,
                random.nextInt(oneIn) == 0
                        ? (int) ((column + 1L + random.nextInt(FARTHEST_MOVE)) % relation.columns())
                        : column));
        return moved.build(relation.rows(), relation.columns())
                .withLabels(relation.rowLabels(), relation.columnLabels());
    }
}
