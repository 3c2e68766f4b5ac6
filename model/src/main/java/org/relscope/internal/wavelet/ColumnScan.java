package org.relscope.internal.wavelet;

import java.util.function.IntConsumer;
import org.relscope.internal.bits.Bitmap;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Scratch;

/**
 * A BRWT's predecessors when nobody watches: a tuned twin of {@link TreeSearch#range}, which gives the same answers. It
 * goes level by level on plain numbers, so that the processor overlaps the cache misses of different branches, and it
 * takes no rank at all for a leaf.
 */
final class ColumnScan {
    private static final Scratch<ColumnScan> SCANS = new Scratch<>(ColumnScan::new);
    private static final int FIRST_CAPACITY = 64;

    // The column's entry in a node takes these longs: where the node starts, its length and the entry, its first row
    // and how many it has, and its number on the level.
    private static final int START = 0;
    private static final int ENTRY = 1;
    private static final int ROWS = 2;
    private static final int NUMBER = 3;
    private static final int FIELDS = 4;

    private long[] entries = new long[FIRST_CAPACITY];
    private long[] next = new long[FIRST_CAPACITY];

    static void run(JoinedLevels levels, Bitmap bits, int column, IntConsumer found) {
        ColumnScan scan = SCANS.borrow();
        scan.scan(levels, bits, column, found);
        SCANS.giveBack(scan);
    }

    private void scan(JoinedLevels levels, Bitmap bits, int column, IntConsumer found) {
        entries[START] = 0;
        entries[ENTRY] = PairKeys.of((int) levels.rootLength(), column);
        entries[ROWS] = PairKeys.of(0, levels.shape().all().size());
        entries[NUMBER] = 0;
        int used = FIELDS;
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

    private int descend(JoinedLevels levels, Bitmap bits, int level, int used, IntConsumer found) {
        boolean isListed = levels.hasListedStart(level + 1);
        int filled = 0;
        for (int i = 0; i < used; i += FIELDS) {
            long start = entries[i + START];
            int length = PairKeys.row(entries[i + ENTRY]);
            int entry = PairKeys.column(entries[i + ENTRY]);
            int first = PairKeys.row(entries[i + ROWS]);
            int size = PairKeys.column(entries[i + ROWS]);
            int children = (int) (bits.symbolAt(start + entry) | bits.symbolAt(start + length + entry) << 1);
            // Which child is a coin toss for the branch predictor, so it is picked by arithmetic.
            for (; children != 0; children &= children - 1) {
                int child = ~children & 1;
                int childFirst = first + (size >>> 1 & -child);
                int childSize = (size + child) >>> 1;
                if (childSize == 1) {
                    found.accept(childFirst);
                    continue;
                }
                long bitmap = start + (length & -child);
                long number = 2 * entries[i + NUMBER] + child;
                long before = bitmap == 0 ? 0 : bits.rank1(bitmap - 1);
                next[filled + START] =
                        isListed ? levels.listedStart(childFirst, number) : 2 * (levels.rootLength() + before);
                if (length <= Long.SIZE) {
                    long word = bits.read(bitmap, length);
                    next[filled + ENTRY] = PairKeys.of(Long.bitCount(word), Long.bitCount(word << ~entry) - 1);
                } else {
                    next[filled + ENTRY] = PairKeys.of((int) (bits.rank1(bitmap + length - 1) - before), (int)
                            (bits.rank1(bitmap + entry) - before - 1));
                }
                next[filled + ROWS] = PairKeys.of(childFirst, childSize);
                next[filled + NUMBER] = number;
                filled += FIELDS;
            }
        }
        return filled;
    }
}
