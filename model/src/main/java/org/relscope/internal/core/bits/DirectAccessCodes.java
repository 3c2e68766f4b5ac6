package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relscope.internal.core.support.LongList;

/**
 * Directly addressable codes (Brisaboa, Ladra and Navarro): small numbers take few bits, yet any one is read without
 * decoding those before it. Level i holds the i-th chunk of every number that has one, and a bit that says whether it
 * goes on; the rank of that bit is its place in the next level.
 */
public final class DirectAccessCodes {
    /** A continuation bit, with its share of the rank directory. */
    private static final double FLAG_BITS = 1.0635;

    private final List<PackedInts> chunks = new ArrayList<>();
    private final List<BitVector> continues = new ArrayList<>();

    /** Hears each array access of {@link #get}. Levels count from 0. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void chunk(int level, long index, long chunk) {}

        default void flag(int level, long index, boolean goesOn) {}

        default void rank(int level, long index, long rank) {}
    }

    public DirectAccessCodes(long[] values) {
        long[] rest = values;
        List<Integer> widths = bestWidths(values);
        for (int level = 0; level < widths.size(); level++) {
            int width = widths.get(level);
            BitString.Builder low = new BitString.Builder();
            BitString.Builder flags = new BitString.Builder();
            LongList high = new LongList();
            for (long value : rest) {
                low.add(value & Bits.lowMask(width), width);
                flags.add(value >>> width != 0);
                if (value >>> width != 0) {
                    high.add(value >>> width);
                }
            }
            chunks.add(new PackedInts(low.build(), width));
            if (level < widths.size() - 1) {
                continues.add(new BitVector(flags.build()));
            }
            rest = high.toArray();
        }
    }

    public long get(long index, Listener listener) {
        long value = 0;
        int shift = 0;
        long at = index;
        for (int level = 0; ; level++) {
            long chunk = chunks.get(level).get(at);
            listener.chunk(level, at, chunk);
            value |= chunk << shift;
            if (level == continues.size()) {
                return value;
            }
            boolean goesOn = continues.get(level).get(at);
            listener.flag(level, at, goesOn);
            if (!goesOn) {
                return value;
            }
            long rank = continues.get(level).rank1(at);
            listener.rank(level, at, rank);
            at = rank - 1;
            shift += chunks.get(level).width();
        }
    }

    /** Which number an entry of a level is part of. */
    public long indexOf(int level, long entry) {
        long index = entry;
        for (int above = level - 1; above >= 0; above--) {
            index = continues.get(above).select(true, index + 1);
        }
        return index;
    }

    public int levels() {
        return chunks.size();
    }

    public PackedInts chunks(int level) {
        return chunks.get(level);
    }

    /** Every level but the last has these. */
    public BitVector continues(int level) {
        return continues.get(level);
    }

    public long sizeBits() {
        return chunks.stream().mapToLong(level -> level.bits().sizeBits()).sum()
                + continues.stream().mapToLong(BitVector::sizeBits).sum();
    }

    /** The chunk widths that give the least space, by dynamic programming over the bit at which a level starts. */
    private static List<Integer> bestWidths(long[] values) {
        int widest = Bits.widthOf(Arrays.stream(values).max().orElse(0));
        long[] longerThan = new long[widest + 1];
        for (long value : values) {
            longerThan[Bits.widthOf(value) - 1]++;
        }
        double[] cost = new double[widest + 1];
        int[] levelEnd = new int[widest];
        for (int start = widest - 1; start >= 0; start--) {
            longerThan[start] += longerThan[start + 1];
            cost[start] = Double.POSITIVE_INFINITY;
            for (int end = widest; end > start; end--) {
                double total = (double) longerThan[start] * (end - start + (end < widest ? FLAG_BITS : 0)) + cost[end];
                if (total < cost[start]) {
                    cost[start] = total;
                    levelEnd[start] = end;
                }
            }
        }
        List<Integer> widths = new ArrayList<>();
        for (int start = 0; start < widest; start = levelEnd[start]) {
            widths.add(levelEnd[start] - start);
        }
        return widths;
    }
}
