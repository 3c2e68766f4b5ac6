package org.relscope.internal.structures.brwt.tuned;

import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Scratch;
import org.relscope.internal.structures.wavelet.TreeSearch;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;

/**
 * A BRWT's predecessors when nobody watches: a tuned twin of {@link TreeSearch#range}, which gives the same answers. It goes
 * level by level on plain numbers, so that the processor overlaps the cache misses of different branches. It spares most
 * node ranks: the few nodes at the top are in a table, and a node that fits in a word is taken by popcounts.
 *
 * <p>The root is node 1, and the children of node v are 2v and 2v + 1, which is also their order in W.
 */
public final class ColumnScan {
    private static final Scratch<Frontiers> FRONTIERS = new Scratch<>(Frontiers::new);
    private static final int BITS_PER_TABLED_NODE = 1024;
    private static final int MOST_TABLED_LEVELS = 13;

    // The column's entry in a node takes these longs: where the node starts, its length and the entry, its first row
    // and how many it has, and its number.
    private static final int START = 0;
    private static final int ENTRY = 1;
    private static final int ROWS = 2;
    private static final int NODE = 3;
    private static final int FIELDS = 4;

    private final JoinedLevels levels;
    private final Bitmap bits;
    private final int tabledLevels;

    /** For each node of those levels, and one more, the entries of all nodes before it. */
    private final int[] entriesBefore;

    /** The column's entries on the current level and on the next. */
    private static final class Frontiers {
        private long[] current = new long[FIELDS];
        private long[] next = {};
    }

    public ColumnScan(JoinedLevels levels, Bitmap bits) {
        this.levels = levels;
        this.bits = bits;
        int tabled = 0;
        while (tabled < Math.min(MOST_TABLED_LEVELS, levels.shape().height() - 1)
                && (long) BITS_PER_TABLED_NODE << (tabled + 1) <= bits.length()
                && levels.start(tabled + 1) / 2 <= Integer.MAX_VALUE) {
            tabled++;
        }
        tabledLevels = tabled;
        entriesBefore = new int[tabled == 0 ? 0 : (1 << tabled) + 1];
        for (int node = 2; node < entriesBefore.length; node++) {
            int parent = node / 2;
            long bitmap = node % 2 == 0
                    ? 2L * entriesBefore[parent]
                    : (long) entriesBefore[parent] + entriesBefore[parent + 1];
            entriesBefore[node] = (int) (levels.rootLength() + bits.countBefore(Symbols.ONE, bitmap));
        }
    }

    public long sizeBits() {
        return (long) entriesBefore.length * Integer.SIZE;
    }

    public void run(int column, IntConsumer found) {
        Frontiers frontiers = FRONTIERS.borrow();
        write(
                frontiers.current,
                0,
                0,
                (int) levels.rootLength(),
                column,
                0,
                levels.shape().all().size(),
                1);
        int used = FIELDS;
        for (int level = 0; level < levels.shape().height() - 1 && used > 0; level++) {
            long[] from = frontiers.current;
            long[] to = frontiers.next.length < 2 * used ? new long[4 * used] : frontiers.next;
            used = level + 1 < tabledLevels
                    ? descendByTable(from, used, to)
                    : descend(from, used, to, !levels.hasListedStart(level + 1));
            frontiers.current = to;
            frontiers.next = from;
        }
        report(frontiers.current, used, found);
        FRONTIERS.giveBack(frontiers);
    }

    private int descendByTable(long[] from, int used, long[] to) {
        int filled = 0;
        for (int i = 0; i < used; i += FIELDS) {
            long left = from[i + START] + PairKeys.column(from[i + ENTRY]);
            int length = PairKeys.row(from[i + ENTRY]);
            int first = PairKeys.row(from[i + ROWS]);
            int size = PairKeys.column(from[i + ROWS]);
            // Which child is a coin toss for the branch predictor, so it is picked by arithmetic.
            for (int children = childrenAt(left, length); children != 0; children &= children - 1) {
                int child = ~children & 1;
                int node = 2 * (int) from[i + NODE] + child;
                int before = entriesBefore[node];
                long entry = levels.rootLength() + bits.rank1(left + (length & -child)) - 1 - before;
                write(
                        to,
                        filled,
                        2L * before,
                        entriesBefore[node + 1] - before,
                        (int) entry,
                        first + (size >>> 1 & -child),
                        (size + child) >>> 1,
                        node);
                filled += FIELDS;
            }
        }
        return filled;
    }

    /** Where the children's starts are listed, a short node needs no rank at all. */
    private int descend(long[] from, int used, long[] to, boolean needsStarts) {
        long rootLength = levels.rootLength();
        int filled = 0;
        for (int i = 0; i < used; i += FIELDS) {
            long start = from[i + START];
            int length = PairKeys.row(from[i + ENTRY]);
            int entry = PairKeys.column(from[i + ENTRY]);
            int first = PairKeys.row(from[i + ROWS]);
            int size = PairKeys.column(from[i + ROWS]);
            // The ones before the right bitmap end the left child and start the right one, so one rank serves both.
            long middle = needsStarts || length > Long.SIZE ? bits.rank1(start + length - 1) : 0;
            if (length <= Long.SIZE) {
                // Both children are written whatever their bits are, and kept only for a 1.
                long left = bits.read(start, length);
                long right = bits.read(start + length, length);
                int leftLength = Long.bitCount(left);
                write(
                        to,
                        filled,
                        2 * (rootLength + middle - leftLength),
                        leftLength,
                        Long.bitCount(left << ~entry) - 1,
                        first,
                        size / 2,
                        2 * from[i + NODE]);
                filled += FIELDS * (int) (left >>> entry & 1);
                write(
                        to,
                        filled,
                        2 * (rootLength + middle),
                        Long.bitCount(right),
                        Long.bitCount(right << ~entry) - 1,
                        first + size / 2,
                        size - size / 2,
                        2 * from[i + NODE] + 1);
                filled += FIELDS * (int) (right >>> entry & 1);
                continue;
            }
            for (int children = childrenAt(start + entry, length); children != 0; children &= children - 1) {
                int child = ~children & 1;
                long childLength = Math.abs(bits.countBefore(Symbols.ONE, start + (2L * length & -child)) - middle);
                long before = middle - (childLength & (child - 1));
                write(
                        to,
                        filled,
                        2 * (rootLength + before),
                        (int) childLength,
                        (int) (bits.rank1(start + (length & -child) + entry) - 1 - before),
                        first + (size >>> 1 & -child),
                        (size + child) >>> 1,
                        2 * from[i + NODE] + child);
                filled += FIELDS;
            }
        }
        return filled;
    }

    /** The last level's nodes have two rows, or are early leaves that have waited here so that the rows come in order. */
    private void report(long[] from, int used, IntConsumer found) {
        int level = levels.shape().height() - 1;
        boolean isListed = levels.hasListedStart(level);
        for (int i = 0; i < used; i += FIELDS) {
            int first = PairKeys.row(from[i + ROWS]);
            int rows = 0b01;
            if (PairKeys.column(from[i + ROWS]) > 1) {
                long start = isListed ? levels.listedStart(first, from[i + NODE] - (1L << level)) : from[i + START];
                rows = childrenAt(start + PairKeys.column(from[i + ENTRY]), PairKeys.row(from[i + ENTRY]));
            }
            for (; rows != 0; rows &= rows - 1) {
                found.accept(first + (~rows & 1));
            }
        }
    }

    /** An entry's two bits, the left one lower. */
    private int childrenAt(long left, int length) {
        return (int) (bits.symbolAt(left) | bits.symbolAt(left + length) << 1);
    }

    private static void write(long[] to, int at, long start, int length, int entry, int first, int size, long node) {
        to[at + START] = start;
        to[at + ENTRY] = PairKeys.of(length, entry);
        to[at + ROWS] = PairKeys.of(first, size);
        to[at + NODE] = node;
    }
}
