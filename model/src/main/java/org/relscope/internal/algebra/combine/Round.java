package org.relscope.internal.algebra.combine;

import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Words;

/**
 * One round of a closure. Before round r, R has the pairs joined by a path of up to 2^(r−1) steps, and N those that the last
 * round added. A longer shortest path, of up to twice as many steps, begins with a pair of N and goes on with one of R.
 *
 * @param grown R after the round
 * @param added how many pairs of the product R lacked
 */
public record Round(int number, Sized newest, Sized known, Sized product, Sized grown, long added) {

    /** A structure and the number of its pairs. */
    public record Sized(Structure structure, long pairs) {}

    public String productCaption() {
        return "Round " + number + " multiplies N, the " + Words.count(newest.pairs(), "newest pair") + ", by R, the "
                + Words.number(known.pairs()) + " known so far. N × R has " + Words.count(product.pairs(), "pair")
                + ".";
    }

    public String growthCaption() {
        return added == 0
                ? "R has them all already, so no longer path leads anywhere new. R is the closure."
                : "R lacks " + Words.number(added) + " of them, which join it and are the next N. R now has "
                        + Words.count(grown.pairs(), "pair") + ", one for each two nodes with a path of up to "
                        + Words.number(1L << number) + " steps between them.";
    }
}
