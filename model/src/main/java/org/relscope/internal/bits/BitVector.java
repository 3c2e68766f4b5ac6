package org.relscope.internal.bits;

import java.util.Objects;

/**
 * Bits with rank and select for both bit values, through a two-level directory after Jacobson.
 *
 * <p>A superblock records the ones before it, and a block the ones since its superblock began. Blocks of 256 bits in
 * superblocks of 65,536 add 6.35% to the bits. Select searches the same counts, so it takes no space of its own.
 */
public final class BitVector {
    private static final int BLOCK_SHIFT = 8;
    private static final int SUPERBLOCK_SHIFT = 16;

    // A classroom example would fit in one block and show no directory at work, so it gets smaller ones.
    private static final int SHORT_BLOCK_SHIFT = 3;
    private static final int SHORT_SUPERBLOCK_SHIFT = 5;

    final BitString bits;
    final int blockShift;
    final int superblockShift;
    final long[] superblocks;
    final char[] blocks;
    private final long[] words;
    private final long ones;

    public BitVector(BitString bits) {
        this.bits = bits;
        words = bits.words;
        long length = bits.length();
        boolean isShort = length <= 1 << BLOCK_SHIFT;
        blockShift = isShort ? SHORT_BLOCK_SHIFT : BLOCK_SHIFT;
        superblockShift = isShort ? SHORT_SUPERBLOCK_SHIFT : SUPERBLOCK_SHIFT;
        superblocks = new long[(int) (((length - 1) >> superblockShift) + 1)];
        blocks = new char[(int) (((length - 1) >> blockShift) + 1)];
        long count = 0;
        for (int block = 0; block < blocks.length; block++) {
            long start = (long) block << blockShift;
            int superblock = (int) (start >>> superblockShift);
            if (start == (long) superblock << superblockShift) {
                superblocks[superblock] = count;
            }
            blocks[block] = (char) (count - superblocks[superblock]);
            count += popcount(start, Math.min(length, start + (1L << blockShift)) - 1);
        }
        ones = count;
    }

    public long length() {
        return bits.length();
    }

    public long count(boolean bit) {
        return bit ? ones : length() - ones;
    }

    public boolean get(long position) {
        return Bits.get(words, position);
    }

    /** Reads 1 to 64 bits; the first is the lowest. */
    public long read(long position, int count) {
        return Bits.read(words, position, count);
    }

    /** The ones in positions 0 to {@code position} inclusive, which must be a position of this vector. */
    public long rank1(long position) {
        long block = position >>> blockShift;
        return superblocks[(int) (position >>> superblockShift)]
                + blocks[(int) block]
                + popcount(block << blockShift, position);
    }

    public long rank(boolean bit, long position) {
        long onesUpTo = rank1(Objects.checkIndex(position, length()));
        return bit ? onesUpTo : position + 1 - onesUpTo;
    }

    /** The position of the j-th bit of this value, counting j from 1. */
    public long select(boolean bit, long j) {
        Objects.checkIndex(j - 1, count(bit));
        // The last block with fewer than j such bits before it holds the j-th.
        int low = 0;
        int high = blocks.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (countBefore(bit, middle) < j) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        long start = (long) low << blockShift;
        long left = j - countBefore(bit, low);
        int word = (int) (start >>> 6);
        long candidates = (bit ? words[word] : ~words[word]) & (-1L << start);
        while (Long.bitCount(candidates) < left) {
            left -= Long.bitCount(candidates);
            word++;
            candidates = bit ? words[word] : ~words[word];
        }
        return (long) word * Long.SIZE + Bits.select(candidates, (int) left);
    }

    /** The bits and both levels of the directory. */
    public long sizeBits() {
        return bits.sizeBits() + (long) superblocks.length * Long.SIZE + (long) blocks.length * Character.SIZE;
    }

    /** How many bits of this value come before a block. */
    long countBefore(boolean bit, int block) {
        long onesBefore = superblocks[block >>> (superblockShift - blockShift)] + blocks[block];
        return bit ? onesBefore : ((long) block << blockShift) - onesBefore;
    }

    private int popcount(long first, long last) {
        // Java takes a shift's distance modulo 64: this mask drops the bits before first, and "<< ~last" those after
        // last.
        long mask = -1L << first;
        int lastWord = (int) (last >>> 6);
        int count = 0;
        for (int word = (int) (first >>> 6); word < lastWord; word++) {
            count += Long.bitCount(words[word]);
        }
        return count + Long.bitCount((words[lastWord] & mask) << ~last);
    }
}
