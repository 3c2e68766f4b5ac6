package org.relscope.internal.structures.blocktree.sources;

import java.util.BitSet;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.LongList;

/** Blocks with one fingerprint and their anchor in one place, in the order of T. Barring collisions, they are equal. */
final class Twins {
    final int anchorRow;
    final int anchorColumn;

    /** Other twins with the same fingerprint. */
    @Nullable
    Twins next;

    private final LongList positions = new LongList(1);
    private final BitSet waiting = new BitSet(1);

    Twins(int anchorRow, int anchorColumn) {
        this.anchorRow = anchorRow;
        this.anchorColumn = anchorColumn;
    }

    void add(long position) {
        waiting.set(positions.size());
        positions.add(position);
    }

    boolean isSettled() {
        return waiting.isEmpty();
    }

    boolean waitsAfter(long position) {
        return !isSettled() && positions.get(waiting.length() - 1) > position;
    }

    /** Offers the positions of the blocks that wait after a position; those that are taken wait no longer. */
    void settleAfter(long position, LongPredicate taken) {
        for (int i = waiting.length() - 1; i >= 0 && positions.get(i) > position; i = waiting.previousSetBit(i - 1)) {
            if (taken.test(positions.get(i))) {
                waiting.clear(i);
            }
        }
    }
}
