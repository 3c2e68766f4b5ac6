package org.relscope.internal.core.bits;

import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/**
 * Rank and select through a two-level directory after Jacobson. A superblock records the entries of each kind before
 * it, and a block those since its superblock began. Select searches the same counts, so it takes no space of its own.
 */
abstract sealed class SampledSequence implements RankedSequence permits BitVector, QuickBitmap, SymbolVector {
    private static final int BLOCK_SHIFT = 8;
    private static final int SUPERBLOCK_SHIFT = 16;

    // A classroom example would fit in one block and show no directory at work, so it gets smaller ones.
    private static final int SHORT_BLOCK_SHIFT = 3;
    private static final int SHORT_SUPERBLOCK_SHIFT = 5;

    final int blockShift;
    final int superblockShift;
    private final long length;

    SampledSequence(long length) {
        this(length, BLOCK_SHIFT);
    }

    SampledSequence(long length, int shiftIfLong) {
        this.length = length;
        boolean isShort = isShort(length);
        blockShift = isShort ? SHORT_BLOCK_SHIFT : shiftIfLong;
        superblockShift = isShort ? SHORT_SUPERBLOCK_SHIFT : SUPERBLOCK_SHIFT;
    }

    static boolean isShort(long length) {
        return length <= 1 << BLOCK_SHIFT;
    }

    /** What the directory says: how many sought entries come before a block. */
    abstract long countBeforeBlock(Symbols sought, int block);

    /** A bit for each of 64 entries, set if it is sought. Bits past the end mean nothing. */
    abstract long matches(Symbols sought, int word);

    @Override
    public final long length() {
        return length;
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        if (end == 0) {
            return 0;
        }
        int block = (int) ((end - 1) >>> blockShift);
        return countBeforeBlock(sought, block) + scan(sought, (long) block << blockShift, end - 1);
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        // The last block with fewer than j sought entries before it holds the j-th.
        int low = (int) (from >>> blockShift);
        int high = (int) ((end - 1) >>> blockShift);
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (countBeforeBlock(sought, middle) < j) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        long start = (long) low << blockShift;
        long left = j - countBeforeBlock(sought, low);
        int word = (int) (start >>> 6);
        long candidates = matches(sought, word) & (-1L << start);
        while (Long.bitCount(candidates) < left) {
            left -= Long.bitCount(candidates);
            candidates = matches(sought, ++word);
        }
        return (long) word * Long.SIZE + Bits.select(candidates, (int) left);
    }

    @Override
    public final List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        return Lookups.rankStages(this, sought, position, numbering);
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return Lookups.selectStages(this, sought, j, numbering);
    }

    public final int blockLength() {
        return 1 << blockShift;
    }

    public final int superblockLength() {
        return 1 << superblockShift;
    }

    final int blockCount() {
        return (int) (((length - 1) >> blockShift) + 1);
    }

    final int superblockCount() {
        return (int) (((length - 1) >> superblockShift) + 1);
    }

    /** Fills one kind's counts into the directory, in which a block or superblock has {@code stride} of them. */
    final void sample(Symbols sought, long[] superblocks, char[] blocks, int offset, int stride) {
        long count = 0;
        for (int block = 0; block < blockCount(); block++) {
            long start = (long) block << blockShift;
            int superblock = (int) (start >>> superblockShift);
            if (start == (long) superblock << superblockShift) {
                superblocks[superblock * stride + offset] = count;
            }
            blocks[block * stride + offset] = (char) (count - superblocks[superblock * stride + offset]);
            count += scan(sought, start, Math.min(length, start + (1L << blockShift)) - 1);
        }
    }

    private int scan(Symbols sought, long first, long last) {
        // Java takes a shift's distance modulo 64, so these drop the bits before first and those after last.
        long mask = -1L << first;
        int lastWord = (int) (last >>> 6);
        int count = 0;
        for (int word = (int) (first >>> 6); word < lastWord; word++) {
            count += Long.bitCount(matches(sought, word) & mask);
            mask = -1L;
        }
        return count + Long.bitCount((matches(sought, lastWord) & mask) << ~last);
    }
}
