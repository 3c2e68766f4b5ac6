package org.relscope.internal.structures.k2.algebra;

import java.util.Arrays;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** The levels of a product. Its blocks are finished depth first, so each level is only appended to. */
final class GrowingTree {
    private final Subdivision subdivision;
    private final boolean foldsOnes;
    private final int[][] offsets;
    private final BitString.Builder[] bits;
    private final BitString.Builder[] colours;
    private long pairs;

    GrowingTree(Subdivision subdivision, int wordLevel, boolean foldsOnes) {
        this.subdivision = subdivision;
        this.foldsOnes = foldsOnes;
        offsets = BlockWords.offsets(subdivision, wordLevel);
        bits = Stream.generate(BitString.Builder::new)
                .limit(subdivision.height() + 1L)
                .toArray(BitString.Builder[]::new);
        colours = Stream.generate(BitString.Builder::new).limit(bits.length).toArray(BitString.Builder[]::new);
    }

    /** Appends the subtree of a node on the word level, and says what its block is. */
    JointWalk.Block addWord(int level, long word) {
        pairs += Long.bitCount(word);
        return unpack(level, word);
    }

    /** Appends a group of finished blocks, unless they make their parent uniform. Says what the parent is. */
    JointWalk.Block addGroup(int level, JointWalk.Block[] children) {
        boolean isUniform = level > 1
                && (children[0] == JointWalk.Block.EMPTY || (children[0] == JointWalk.Block.FULL && foldsOnes));
        for (JointWalk.Block child : children) {
            isUniform &= child == children[0];
        }
        if (isUniform) {
            return children[0];
        }
        boolean isLast = level == subdivision.height();
        for (JointWalk.Block child : children) {
            bits[level].add(child == (isLast ? JointWalk.Block.FULL : JointWalk.Block.MIXED));
            addColour(level, child);
        }
        return JointWalk.Block.MIXED;
    }

    void check(ResultLimit limit) {
        limit.check(
                pairs, Arrays.stream(bits).mapToLong(BitString.Builder::length).sum());
    }

    K2Bitmaps bitmaps() {
        return K2Bitmaps.of(subdivision, bits, colours);
    }

    private JointWalk.Block unpack(int level, long word) {
        if (word == 0) {
            return JointWalk.Block.EMPTY;
        }
        if (level == subdivision.height() || (foldsOnes && word == BlockWords.full(subdivision.side(level)))) {
            return JointWalk.Block.FULL;
        }
        int below = level + 1;
        int[] starts = offsets[below];
        long mask = BlockWords.full(subdivision.side(below));
        long occupied = 0;
        for (int child = 0; child < starts.length; child++) {
            occupied |= ((word >>> starts[child] & mask) == 0 ? 0L : 1L) << child;
        }
        long group = occupied;
        // Only a tree that folds ones has anything to write for an empty child.
        for (long rest = below == subdivision.height() ? 0 : foldsOnes ? Bits.lowMask(starts.length) : occupied;
                rest != 0;
                rest &= rest - 1) {
            int child = Long.numberOfTrailingZeros(rest);
            JointWalk.Block block = unpack(below, word >>> starts[child] & mask);
            group &= block == JointWalk.Block.MIXED ? -1 : ~(1L << child);
            addColour(below, block);
        }
        bits[below].add(group, starts.length);
        return JointWalk.Block.MIXED;
    }

    private void addColour(int level, JointWalk.Block block) {
        if (foldsOnes && level < subdivision.height() && block != JointWalk.Block.MIXED) {
            colours[level].add(block == JointWalk.Block.FULL);
        }
    }
}
