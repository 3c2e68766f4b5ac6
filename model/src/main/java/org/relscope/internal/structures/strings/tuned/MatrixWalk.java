package org.relscope.internal.structures.strings.tuned;

import java.util.Arrays;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.structures.strings.stored.MatrixLevels;

/** Access, rank and select on a wavelet matrix, with one rank or select on each level. */
public final class MatrixWalk {
    /** A table of the symbols' starts is kept if the string is this many times as long. */
    private static final int LENGTH_PER_START = 8;

    private final Bitmap bits;
    private final int height;
    private final int length;

    /** For each level and bit, what turns a rank of that bit in the joined levels into a position in them. */
    private final long[] shifts;

    /** Where each symbol's occurrences start below the last level. There they are in the order of their reversed bits. */
    private final int[] starts;

    public MatrixWalk(MatrixLevels levels) {
        bits = levels.joined();
        height = levels.height();
        length = levels.length();
        shifts = new long[2 * height];
        for (int level = 0; level < height; level++) {
            long start = levels.start(level);
            long ones = bits.countBefore(Symbols.ONE, start);
            shifts[2 * level] = start + length - (start - ones) - 1;
            shifts[2 * level + 1] = start + length + levels.zeros(level) - ones - 1;
        }
        starts = new int[(1L << height) > length / LENGTH_PER_START ? 0 : (1 << height) + 1];
        Arrays.setAll(starts, place -> place == 1 << height ? length : endOf(reversed(place), -1));
    }

    /** While a bit is awaited, the processor follows its own prediction of the branch, and the guesses load that way. */
    public int access(int position) {
        int symbol = 0;
        int fetched = 0;
        long at = position;
        long near = position;
        for (int level = 0; level < height; level++) {
            fetched += bits.prefetch(near);
            long guess = bits.guessRank1(near);
            long ones = bits.rank1(at);
            if (bits.get(at)) {
                near = shifts[2 * level + 1] + guess;
                at = shifts[2 * level + 1] + ones;
                symbol = 2 * symbol + 1;
            } else {
                near += shifts[2 * level] - guess;
                at += shifts[2 * level] + 1 - ones;
                symbol = 2 * symbol;
            }
        }
        Prefetches.keep(fetched);
        return symbol;
    }

    public int rank(int symbol, int position) {
        int fetched = 0;
        long guess = position;
        for (int level = 0; level < height; level++) {
            fetched += bits.prefetch(guess);
            guess = down(level, bitOf(symbol, level), guess, bits.guessRank1(guess));
        }
        int rank = endOf(symbol, position) - startOf(symbol);
        Prefetches.keep(fetched);
        return rank;
    }

    public int select(int symbol, long j) {
        int start = startOf(symbol);
        int end = starts.length > 0 ? starts[reversed(symbol) + 1] : endOf(symbol, length - 1);
        if (j > end - start) {
            return -1;
        }
        long at = (long) height * length + start + j - 1;
        for (int level = height - 1; level >= 0; level--) {
            int bit = bitOf(symbol, level);
            at = bits.select(bit == 1, at - shifts[2 * level + bit]);
        }
        return (int) at;
    }

    public long sizeBits() {
        return (long) shifts.length * Long.SIZE + (long) starts.length * Integer.SIZE;
    }

    private int startOf(int symbol) {
        return starts.length > 0 ? starts[reversed(symbol)] : endOf(symbol, -1);
    }

    /** Below the last level, the entry after a symbol's occurrences up to a position, which may be −1. */
    private int endOf(int symbol, int position) {
        long at = position;
        for (int level = 0; level < height; level++) {
            at = down(level, bitOf(symbol, level), at, at < 0 ? 0 : bits.rank1(at));
        }
        return (int) (at + 1 - (long) height * length);
    }

    /** Where the last such bit up to a position lies on the next level. */
    private long down(int level, int bit, long at, long ones) {
        long zeros = at + 1 - ones;
        return shifts[2 * level + bit] + (zeros ^ ((ones ^ zeros) & -bit));
    }

    private int bitOf(int symbol, int level) {
        return symbol >>> (height - 1 - level) & 1;
    }

    private int reversed(int symbol) {
        return Integer.reverse(symbol) >>> 1 >>> (Integer.SIZE - 1 - height);
    }
}
