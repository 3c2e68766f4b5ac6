package org.relscope.internal.structures.k2.levels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.layout.StoredArray;

/** T, L and the colours: one bit per 0 of T, set for a block of ones, and none unless those are folded. */
public record K2Bitmaps(Levels levels, BitString tree, BitString leaves, BitString colours) {

    /** T and L of a result that is still being written. */
    public List<StoredArray> arraysSoFar() {
        int height = levels.height();
        return List.of(
                StoredArray.ofBits(K2Bits.T, "so far", tree.length(), tree::get, levels.segments(1, height - 1)),
                StoredArray.ofBits(K2Bits.L, "so far", leaves.length(), leaves::get, levels.segments(height, height)));
    }

    /** Takes the bits and the colours of each level, from 1. Different threads may write different levels. */
    public static final class Builder {
        private final Subdivision subdivision;
        private final BitString.Builder[] bits;
        private final BitString.Builder[] colours;

        public Builder(Subdivision subdivision) {
            this.subdivision = subdivision;
            bits = Stream.generate(BitString.Builder::new)
                    .limit(subdivision.height() + 1L)
                    .toArray(BitString.Builder[]::new);
            colours = Stream.generate(BitString.Builder::new).limit(bits.length).toArray(BitString.Builder[]::new);
        }

        public BitString.Builder bits(int level) {
            return bits[level];
        }

        public BitString.Builder colours(int level) {
            return colours[level];
        }

        /** |T| + |L| so far. */
        public long length() {
            return Arrays.stream(bits).mapToLong(BitString.Builder::length).sum();
        }

        public K2Bitmaps build() {
            int height = subdivision.height();
            long[] groups = IntStream.rangeClosed(1, height)
                    .mapToLong(level -> bits[level].length() / subdivision.groupSize(level))
                    .toArray();
            return new K2Bitmaps(
                    new Levels(subdivision, groups),
                    joinUpperLevels(bits),
                    bits[height].build(),
                    joinUpperLevels(colours));
        }

        private static BitString joinUpperLevels(BitString.Builder[] perLevel) {
            List<BitString.Builder> upper = Arrays.asList(perLevel).subList(1, perLevel.length - 1);
            BitString.Builder joined = new BitString.Builder();
            joined.reserve(upper.stream().mapToLong(BitString.Builder::length).sum());
            upper.forEach(joined::addAll);
            return joined.build();
        }
    }
}
