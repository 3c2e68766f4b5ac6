package org.relscope.internal.measure.compare;

import java.util.List;
import java.util.OptionalInt;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * What a set-up is measured on.
 *
 * @param rangeSide the side of a range query, as far as the matrix allows; empty for the usual one
 * @param emptyCells the cells to look up, insert and delete again, each once; none to have them drawn at random
 */
public record Subject(Relation relation, OptionalInt rangeSide, List<Long> emptyCells) {
    private static final int LARGEST_USUAL_RANGE = 500;

    public static Subject of(Relation relation) {
        return new Subject(relation, OptionalInt.empty(), List.of());
    }

    public Subject withRange(int side) {
        return new Subject(relation, OptionalInt.of(side), emptyCells);
    }

    /** The range at the top left; those that are asked have its size. */
    public Region range() {
        return new Region(0, rangeAlong(relation.rows()) - 1L, 0, rangeAlong(relation.columns()) - 1L);
    }

    /** An empty relation counts as having one pair. */
    public double perPair(double amount) {
        return amount / (double) Math.max(1, relation.pairs());
    }

    private int rangeAlong(int side) {
        return Math.max(1, Math.min(side, rangeSide.orElse(Math.min(LARGEST_USUAL_RANGE, side / 4))));
    }
}
