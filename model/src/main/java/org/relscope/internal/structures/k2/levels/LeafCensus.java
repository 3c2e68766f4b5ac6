package org.relscope.internal.structures.k2.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/** The distinct submatrices of the last level, most frequent first, and the number in that order of each leaf. */
public final class LeafCensus {
    private final long[] words;
    private final long[] frequencies;
    private final long[] codes;

    /** @param leafBits the cells in one leaf, 64 at most */
    public LeafCensus(BitString leaves, int leafBits) {
        codes = new long[Math.toIntExact(leaves.length() / leafBits)];
        Arrays.setAll(codes, leaf -> leaves.read((long) leaf * leafBits, leafBits));
        LongList all = new LongList(codes.length);
        Arrays.stream(codes).forEach(all::add);
        long[] distinct = all.toSortedSet();

        int[] counts = new int[distinct.length];
        for (int leaf = 0; leaf < codes.length; leaf++) {
            codes[leaf] = Arrays.binarySearch(distinct, codes[leaf]);
            counts[(int) codes[leaf]]++;
        }
        // Packed so that a primitive sort puts the most frequent first, and ties in the order of their bits.
        long[] order = IntStream.range(0, distinct.length)
                .mapToLong(i -> PairKeys.of(Integer.MAX_VALUE - counts[i], i))
                .sorted()
                .toArray();

        words = new long[distinct.length];
        frequencies = new long[distinct.length];
        int[] codeOf = new int[distinct.length];
        for (int code = 0; code < order.length; code++) {
            int word = PairKeys.column(order[code]);
            words[code] = distinct[word];
            frequencies[code] = counts[word];
            codeOf[word] = code;
        }
        Arrays.setAll(codes, leaf -> codeOf[(int) codes[leaf]]);
    }

    /** The submatrix of each code, in row-major order from the lowest bit. */
    public long[] words() {
        return words;
    }

    public long[] frequencies() {
        return frequencies;
    }

    /** The code of each leaf, from left to right. */
    public long[] codes() {
        return codes;
    }
}
