package org.relscope.internal.structures.bitmaps;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.internal.structures.bitmaps.steps.DirectoryBuildNarrator;

/**
 * Jacobson's two levels of counters. A superblock's has the ones before it, and a block's those since its superblock
 * began.
 *
 * @param block the bits in a block
 * @param superblock the bits in a superblock, a multiple of that
 */
record RankDirectory(int block, int superblock, StoredArray superblocks, StoredArray blocks) {
    /** The counters that the vector has, which are whole machine words and halves so that they are quick to read. */
    static RankDirectory of(BitVector bits) {
        int block = bits.blockLength();
        int superblock = bits.superblockLength();
        return new RankDirectory(
                block,
                superblock,
                superblocks(bits.length(), superblock, Long.SIZE, bits::superblock),
                blocks(bits.length(), block, Character.SIZE, bits::block));
    }

    /** With any sizes, and counters just wide enough for the most that they may have to hold. */
    static RankDirectory packed(BitString bits, int block, int superblock, @Nullable DirectoryBuildNarrator steps) {
        long length = bits.length();
        int wide = Bits.widthOf(length);
        int narrow = Bits.widthOf(superblock - block);
        long[] superblocks = new long[Bits.wordsFor(stretches(length, superblock) * wide)];
        long[] blocks = new long[Bits.wordsFor(stretches(length, block) * narrow)];
        long ones = 0;
        long ofSuperblock = 0;
        for (long start = 0; start < length; start += block) {
            if (start % superblock == 0) {
                ofSuperblock = ones;
                Bits.write(superblocks, start / superblock * wide, wide, ones);
                if (steps != null) {
                    steps.superblock(start / superblock, ones);
                }
            }
            Bits.write(blocks, start / block * narrow, narrow, ones - ofSuperblock);
            long end = Math.min(length, start + block);
            long inBlock = bits.count(start, end);
            if (steps != null) {
                steps.block(start / block, ones, ofSuperblock);
                steps.counted(start, end, ones, inBlock);
            }
            ones += inBlock;
        }
        return new RankDirectory(
                block,
                superblock,
                superblocks(length, superblock, wide, index -> Bits.read(superblocks, index * wide, wide)),
                blocks(length, block, narrow, index -> Bits.read(blocks, index * narrow, narrow)));
    }

    /** What {@link #packed} will take. */
    static long packedBits(long length, int block, int superblock) {
        return stretches(length, superblock) * Bits.widthOf(length)
                + stretches(length, block) * Bits.widthOf(superblock - block);
    }

    private static StoredArray superblocks(long length, int size, int width, LongUnaryOperator counts) {
        return BitmapArrays.integers(
                        BitmapArrays.SUPERBLOCKS,
                        "ones before",
                        "from the start",
                        3,
                        stretches(length, size),
                        width,
                        counts)
                .standingOver(BitmapArrays.B, size);
    }

    private static StoredArray blocks(long length, int size, int width, LongUnaryOperator counts) {
        return BitmapArrays.integers(
                        BitmapArrays.BLOCKS,
                        "ones before",
                        "within the superblock",
                        2,
                        stretches(length, size),
                        width,
                        counts)
                .standingOver(BitmapArrays.B, size);
    }

    private static long stretches(long length, int size) {
        return (length + size - 1) / size;
    }
}
