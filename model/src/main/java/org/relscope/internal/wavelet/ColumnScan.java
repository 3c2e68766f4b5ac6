package org.relscope.internal.wavelet;

import java.util.function.IntConsumer;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Scratch;

/**
 * A BRWT's predecessors when nobody watches: a tuned twin of {@link TreeSearch#range}, which gives the same answers. It
 * goes level by level on positions of the joined levels, so it never works out where a node starts, and the processor
 * overlaps the cache misses of different branches.
 */
final class ColumnScan {
    private static final int FIRST_CAPACITY = 64;

    private static final Scratch<ColumnScan> SCANS = new Scratch<>(ColumnScan::new);

    /** The column's entries on the current level and the next, each as two longs: its position, and its node's rows. */
    private long[] entries = new long[FIRST_CAPACITY];

    private long[] next = new long[FIRST_CAPACITY];

    static void run(JoinedLevels levels, BitVector bits, int column, IntConsumer found) {
        ColumnScan scan = SCANS.borrow();
        scan.scan(levels, bits, column, found);
        SCANS.giveBack(scan);
    }

    private void scan(JoinedLevels levels, BitVector bits, int column, IntConsumer found) {
        entries[0] = column;
        entries[1] = PairKeys.of(0, levels.shape().all().size());
        int used = 2;
        for (int level = 0; used > 0; level++) {
            if (next.length < 2 * used) {
                next = new long[4 * used];
            }
            used = descend(levels, bits, level, used, found);
            long[] done = entries;
            entries = next;
            next = done;
        }
    }

    private int descend(JoinedLevels levels, BitVector bits, int level, int used, IntConsumer found) {
        long rightOffset = levels.length(level);
        long leftShift = levels.shift(level, 0) - 1;
        long rightShift = levels.shift(level, 1) - 1;
        int filled = 0;
        for (int i = 0; i < used; i += 2) {
            long position = entries[i];
            int first = PairKeys.row(entries[i + 1]);
            int size = PairKeys.column(entries[i + 1]);
            int children = (int) (bits.symbolAt(position) | bits.symbolAt(position + rightOffset) << 1);
            // Which child is a coin toss for the branch predictor, so it is picked by arithmetic.
            for (; children != 0; children &= children - 1) {
                int child = ~children & 1;
                int childFirst = first + (size >>> 1 & -child);
                int childSize = (size + child) >>> 1;
                if (childSize == 1) {
                    found.accept(childFirst);
                } else {
                    next[filled++] = bits.rank1(position + (rightOffset & -child))
                            + leftShift
                            + ((rightShift - leftShift) & -child);
                    next[filled++] = PairKeys.of(childFirst, childSize);
                }
            }
        }
        return filled;
    }
}
