package org.relscope.internal.structures.brwt.tuned;

import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Scratch;
import org.relscope.internal.structures.wavelet.TreeSearch;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;

/**
 * A BRWT's successors when nobody watches: a tuned twin of {@link TreeSearch#range}, which gives the same answers. That
 * takes each entry of the row's leaf to the root by itself. Here they climb together, a level at a time. They ascend, so an
 * entry is mostly found in the word of the one before it, and only a far one needs a select.
 */
public final class RowClimb {
    private static final Scratch<RowClimb> CLIMBS = new Scratch<>(RowClimb::new);

    /** So many entries climb at once, which bounds the memory of a long row. */
    private static final int BATCH = 256;

    /** Counting through so many words is quicker than a select. */
    private static final int WORDS_PER_SELECT = 6;

    // For each level, the bitmap that leads towards the row: where it starts and ends in W, and the ones before it.
    private final long[] starts = new long[Integer.SIZE];
    private final long[] ends = new long[Integer.SIZE];
    private final long[] onesBefore = new long[Integer.SIZE];

    /** The ones in that bitmap, which are the entries of the level below. */
    private final int[] ones = new int[Integer.SIZE];

    private final int[] entries = new int[BATCH];

    /** Takes a tree of at least two rows. */
    public static void run(JoinedLevels levels, Bitmap bits, int row, IntConsumer found) {
        RowClimb climb = CLIMBS.borrow();
        int depth = climb.descend(levels, bits, row);
        for (int done = 0, pairs = climb.ones[depth - 1]; done < pairs; ) {
            int count = Math.min(BATCH, pairs - done);
            for (int i = 0; i < count; i++) {
                climb.entries[i] = done++;
            }
            for (int level = depth - 1; level >= 0; level--) {
                climb.climb(bits, level, count);
            }
            for (int i = 0; i < count; i++) {
                found.accept(climb.entries[i]);
            }
        }
        CLIMBS.giveBack(climb);
    }

    /** Notes the bitmaps on the way to the row's leaf, or to the first without a one, and says how many they are. */
    private int descend(JoinedLevels levels, Bitmap bits, int row) {
        long start = 0;
        long length = levels.rootLength();
        long number = 0;
        int first = 0;
        int level = 0;
        for (int size = levels.shape().all().size(); size > 1 && length > 0; level++) {
            start = levels.hasListedStart(level) ? levels.listedStart(first, number) : start;
            int child = (first + size / 2 - 1 - row) >>> (Integer.SIZE - 1);
            starts[level] = start + (length & -child);
            ends[level] = starts[level] + length;
            onesBefore[level] = starts[level] == 0 ? 0 : bits.rank1(starts[level] - 1);
            length = bits.rank1(ends[level] - 1) - onesBefore[level];
            ones[level] = (int) length;
            start = 2 * (levels.rootLength() + onesBefore[level]);
            number = 2 * number + child;
            first += size / 2 & -child;
            size = (size + child) >>> 1;
        }
        return level;
    }

    /** Turns entries of a child into those of its parent. */
    private void climb(Bitmap bits, int level, int count) {
        long start = starts[level];
        long end = ends[level];
        if (end - start == ones[level]) {
            return;
        }
        // The word is read from this position, and has this many ones of the bitmap before it.
        long position = start;
        int passed = 0;
        long word = wordAt(bits, position, end);
        for (int i = 0; i < count; i++) {
            int entry = entries[i];
            for (int words = 0; entry - passed >= Long.bitCount(word); words++) {
                passed += Long.bitCount(word);
                position += Long.SIZE;
                if (words == WORDS_PER_SELECT || entry - passed > WORDS_PER_SELECT * Long.SIZE / 2) {
                    position = bits.select(
                            Symbols.ONE,
                            onesBefore[level] + entry + 1,
                            position + entry - passed,
                            end - ones[level] + entry + 1);
                    passed = entry;
                }
                word = wordAt(bits, position, end);
            }
            // Dropping the ones that are passed makes a neighbour the lowest, and neighbours are common.
            int offset = entry == passed ? Long.numberOfTrailingZeros(word) : Bits.select(word, entry - passed + 1);
            word &= -2L << offset;
            passed = entry + 1;
            entries[i] = (int) (position + offset - start);
        }
    }

    private static long wordAt(Bitmap bits, long position, long end) {
        return bits.read(position, (int) Math.min(Long.SIZE, end - position));
    }
}
