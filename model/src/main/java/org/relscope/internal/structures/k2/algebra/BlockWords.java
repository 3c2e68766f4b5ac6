package org.relscope.internal.structures.k2.algebra;

import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** Blocks of up to 8×8 cells as machine words. Cell (row, column) is bit 8·row + column, whatever the block's side. */
final class BlockWords {
    static final int SIDE = 8;

    private static final long FIRST_COLUMN = 0x0101010101010101L;
    private static final long FIRST_ROW = 0xff;

    private BlockWords() {}

    /** The Boolean product. An integer product copies row m of b to every row that has a 1 in column m of a. */
    static long multiply(long a, long b) {
        long product = 0;
        for (int m = 0; m < SIDE; m++) {
            product |= (a >>> m & FIRST_COLUMN) * (b >>> (SIDE * m) & FIRST_ROW);
        }
        return product;
    }

    /** A block full of ones. */
    static long full(long side) {
        return (FIRST_COLUMN & Bits.lowMask(SIDE * (int) side)) * Bits.lowMask((int) side);
    }

    /** The highest level whose nodes fit in a word. The root is never one. */
    static int highestLevel(Subdivision subdivision) {
        int level = 1;
        while (subdivision.side(level) > SIDE) {
            level++;
        }
        return level;
    }

    /** For each level below that of the words, the bit at which each child's block starts within its parent's. */
    static int[][] offsets(Subdivision subdivision, int wordLevel) {
        int[][] offsets = new int[subdivision.height() + 1][];
        for (int level = wordLevel + 1; level <= subdivision.height(); level++) {
            int k = subdivision.k(level);
            int side = (int) subdivision.side(level);
            offsets[level] = IntStream.range(0, k * k)
                    .map(child -> (child / k * SIDE + child % k) * side)
                    .toArray();
        }
        return offsets;
    }
}
