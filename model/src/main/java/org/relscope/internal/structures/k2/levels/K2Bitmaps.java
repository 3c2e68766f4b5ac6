package org.relscope.internal.structures.k2.levels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.layout.StoredArray;

/** T, L and the colours: one bit per 0 of T, set for a block of ones, and none unless those are folded. */
public record K2Bitmaps(Levels levels, BitString tree, BitString leaves, BitString colours) {
    /** From each level's bits, by level from 1. */
    public static K2Bitmaps of(
            Subdivision subdivision, BitString.Builder[] levelBits, BitString.Builder[] levelColours) {
        int height = subdivision.height();
        long[] groups = IntStream.rangeClosed(1, height)
                .mapToLong(level -> levelBits[level].length() / subdivision.groupSize(level))
                .toArray();
        return new K2Bitmaps(
                new Levels(subdivision, groups),
                joinUpperLevels(levelBits),
                levelBits[height].build(),
                joinUpperLevels(levelColours));
    }

    /** T and L of a result that is still being written. */
    public List<StoredArray> arraysSoFar() {
        int height = levels.height();
        return List.of(
                StoredArray.ofBits(K2Bits.T, "so far", tree.length(), tree::get, levels.segments(1, height - 1)),
                StoredArray.ofBits(K2Bits.L, "so far", leaves.length(), leaves::get, levels.segments(height, height)));
    }

    private static BitString joinUpperLevels(BitString.Builder[] perLevel) {
        BitString.Builder joined = new BitString.Builder();
        joined.reserve(Arrays.stream(perLevel, 1, perLevel.length - 1)
                .mapToLong(BitString.Builder::length)
                .sum());
        Arrays.stream(perLevel, 1, perLevel.length - 1).forEach(joined::addAll);
        return joined.build();
    }
}
