package org.relscope.internal.core.structure;

import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** Stops a result that can be far larger than its operands, while there is still memory to say so. */
public record ResultLimit(long heapBytes) {
    /** A result is listed, sorted, drawn and built again, and each of those holds eight bytes a pair or more. */
    private static final int BYTES_PER_PAIR = 48;

    /** A bitmap has room to grow, and is copied twice. */
    private static final int BITS_PER_BYTE = 2;

    /** What one array holds, with room to grow. */
    private static final long MOST_PAIRS = 1_000_000_000;

    public static ResultLimit ofThisHeap() {
        return new ResultLimit(Runtime.getRuntime().maxMemory());
    }

    /** Takes the pairs found so far, and the bits of the tree that holds them, if one does. */
    public void check(long pairs, long bits) {
        if (pairs > MOST_PAIRS) {
            throw new InputException("the result has more than " + Words.count(MOST_PAIRS, "pair")
                    + ", which is the most that a relation can have");
        }
        if (pairs * BYTES_PER_PAIR + bits / BITS_PER_BYTE > heapBytes) {
            throw new InputException("the result is too large: it was stopped at " + Words.count(pairs, "pair")
                    + ", which is all that a heap of " + Words.number(heapBytes >> 20)
                    + " MB has room for; give Java more memory with -Xmx, or take smaller relations");
        }
    }
}
