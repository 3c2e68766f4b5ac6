package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The least symbol in any range of a sequence, in constant time. A sparse table holds the minimum of every run of 2^i
 * blocks; two runs cover the whole blocks of a range, and its ragged ends are read from the sequence.
 */
public final class RangeMinimum {
    private static final int WORDS_PER_BLOCK = 8;
    private static final int BLOCK = WORDS_PER_BLOCK * Long.SIZE;

    private final SymbolVector symbols;
    private final List<PackedInts> runs = new ArrayList<>();

    public RangeMinimum(SymbolVector symbols) {
        this.symbols = symbols;
        long[] minima = new long[(int) (symbols.length() / BLOCK)];
        Arrays.setAll(minima, block -> scan((long) block * BLOCK, (block + 1L) * BLOCK));
        for (int run = 1; minima.length > 0; run *= 2) {
            runs.add(PackedInts.of(minima, symbols.width()));
            long[] halves = minima;
            minima = new long[Math.max(0, halves.length - run)];
            for (int block = 0; block < minima.length; block++) {
                minima[block] = Math.min(halves[block], halves[block + run]);
            }
        }
    }

    /** The least symbol in positions {@code from} to {@code end} − 1, of which there is at least one. */
    public int least(long from, long end) {
        long firstBlock = (from + BLOCK - 1) / BLOCK;
        long endBlock = end / BLOCK;
        if (firstBlock >= endBlock) {
            return scan(from, end);
        }
        int order = Bits.widthOf(endBlock - firstBlock) - 1;
        PackedInts table = runs.get(order);
        long whole = Math.min(table.get(firstBlock), table.get(endBlock - (1L << order)));
        return (int) Math.min(whole, Math.min(scan(from, firstBlock * BLOCK), scan(endBlock * BLOCK, end)));
    }

    public long sizeBits() {
        return runs.stream().mapToLong(table -> table.bits().sizeBits()).sum();
    }

    private int scan(long from, long end) {
        int least = Integer.MAX_VALUE;
        for (long start = from; start < end; start = (start | 63) + 1) {
            int count = (int) (Math.min(end, (start | 63) + 1) - start);
            least = Math.min(least, symbols.minimum((int) (start >>> 6), Bits.lowMask(count) << start));
        }
        return least;
    }
}
