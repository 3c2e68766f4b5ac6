package org.relscope.internal.measure.compare;

import java.util.List;
import java.util.OptionalInt;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.support.Words;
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

    /** What sizes are given for: "symbol" for a bitmap or a string, and otherwise "pair". */
    public String unit() {
        return Sequences.declaredIn(relation).isPresent() ? "symbol" : "pair";
    }

    public long units() {
        return Sequences.declaredIn(relation)
                .map(sequence -> (long) sequence.length())
                .orElse(relation.pairs());
    }

    /** An empty one counts as having one unit. */
    public double perUnit(double amount) {
        return amount / (double) Math.max(1, units());
    }

    /** Such as ", 3.21 per pair", and nothing if there is none. */
    public String share(double bits) {
        return units() == 0 ? "" : ", " + Words.decimal(perUnit(bits), 2) + " per " + unit();
    }

    private int rangeAlong(int side) {
        return Math.max(1, Math.min(side, rangeSide.orElse(Math.min(LARGEST_USUAL_RANGE, side / 4))));
    }
}
