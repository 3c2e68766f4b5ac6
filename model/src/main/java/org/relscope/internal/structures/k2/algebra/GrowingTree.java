package org.relscope.internal.structures.k2.algebra;

import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.structures.k2.algebra.JointWalk.Block;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** The levels of a product. Its blocks are finished depth first, so each level is only appended to. */
final class GrowingTree {
    private final Subdivision subdivision;
    private final boolean foldsOnes;
    private final int[][] offsets;
    private final K2Bitmaps.Builder levels;
    private long pairs;

    GrowingTree(Subdivision subdivision, int wordLevel, boolean foldsOnes) {
        this.subdivision = subdivision;
        this.foldsOnes = foldsOnes;
        offsets = BlockWords.offsets(subdivision, wordLevel);
        levels = new K2Bitmaps.Builder(subdivision);
    }

    /** Appends the subtree of a node on the word level, and says what its block is. */
    Block addWord(int level, long word) {
        pairs += Long.bitCount(word);
        return unpack(level, word);
    }

    /** Appends a group of finished blocks, unless they make their parent uniform. Says what the parent is. */
    Block addGroup(int level, Block[] children) {
        boolean isUniform = level > 1 && (children[0] == Block.EMPTY || (children[0] == Block.FULL && foldsOnes));
        for (Block child : children) {
            isUniform &= child == children[0];
        }
        if (isUniform) {
            return children[0];
        }
        boolean isLast = level == subdivision.height();
        for (Block child : children) {
            levels.bits(level).add(child == (isLast ? Block.FULL : Block.MIXED));
            addColour(level, child);
        }
        return Block.MIXED;
    }

    void check(ResultLimit limit) {
        limit.check(pairs, levels.length());
    }

    K2Bitmaps bitmaps() {
        return levels.build();
    }

    private Block unpack(int level, long word) {
        if (word == 0) {
            return Block.EMPTY;
        }
        if (level == subdivision.height() || (foldsOnes && word == BlockWords.full(subdivision.side(level)))) {
            return Block.FULL;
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
            Block block = unpack(below, word >>> starts[child] & mask);
            group &= block == Block.MIXED ? -1 : ~(1L << child);
            addColour(below, block);
        }
        levels.bits(below).add(group, starts.length);
        return Block.MIXED;
    }

    private void addColour(int level, Block block) {
        if (foldsOnes && level < subdivision.height() && block != Block.MIXED) {
            levels.colours(level).add(block == Block.FULL);
        }
    }
}
