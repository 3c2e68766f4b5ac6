package org.relscope.internal.core.bits;

import org.relscope.internal.core.layout.Symbols;

/** Bits with rank and select for both bit values. Blocks of 256 bits in superblocks of 65,536 add 6.35% to the bits. */
public final class BitVector extends SampledSequence implements Bitmap {
    private final BitString bits;
    private final long[] words;
    private final long[] superblocks;
    private final char[] blocks;
    private final long ones;

    /** Up to here a block is four words and has a count after it, which the quick rank relies on. */
    private final int wordsInWholeBlocks;

    public BitVector(BitString bits) {
        super(bits.length());
        this.bits = bits;
        words = bits.words;
        wordsInWholeBlocks = blockShift == WordRun.QUICK_SHIFT ? 4 * (blockCount() - 1) : 0;
        superblocks = new long[superblockCount()];
        blocks = new char[blockCount()];
        sample(Symbols.ONE, superblocks, blocks, 0, 1);
        ones = countBefore(Symbols.ONE, length());
    }

    /** What a long vector takes, with its directory. */
    public static long sizeBitsFor(long length) {
        return length + length / 16 + length / 1024;
    }

    /** The ones before a superblock. */
    public long superblock(long index) {
        return superblocks[(int) index];
    }

    /** The ones between the start of a block's superblock and its own. */
    public long block(long index) {
        return blocks[(int) index];
    }

    public BitString bits() {
        return bits;
    }

    @Override
    public long count(boolean bit) {
        return bit ? ones : length() - ones;
    }

    @Override
    public boolean get(long position) {
        return Bits.get(words, position);
    }

    @Override
    public long symbolAt(long position) {
        return words[(int) (position >>> 6)] >>> position & 1;
    }

    @Override
    public long read(long position, int count) {
        return Bits.read(words, position, count);
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        long onesBefore = end == 0 ? 0 : rank1(end - 1);
        return sought.low() == 1 ? onesBefore : end - onesBefore;
    }

    @Override
    public long rank1(long position) {
        int word = (int) (position >>> 6);
        if (word >= wordsInWholeBlocks) {
            return super.countBefore(Symbols.ONE, position + 1);
        }
        // As in WordRun, the nearer of the block's two counts is used, and masks choose what cannot be predicted.
        int nearest = word + 2;
        int backwards = word << 30 >> 31;
        int between = Long.bitCount(words[word] & (-2L << position ^ ~backwards))
                + (Long.bitCount(words[word ^ 1]) & (word + 1) << 30 >> 31);
        return superblocks[nearest >>> 10] + (blocks[nearest >>> 2] + (between ^ backwards) - backwards);
    }

    /** All but the last block, which has no count after it. That leaves nothing of a short vector. */
    public WordRun run() {
        long end = blockShift == WordRun.QUICK_SHIFT ? (blocks.length - 1L) << blockShift : 0;
        return new WordRun(words, 0, end, 0, superblocks, blocks, WordRun.QUICK_SHIFT);
    }

    /** The bits and both levels of the directory. */
    @Override
    public long sizeBits() {
        return ((long) words.length + superblocks.length) * Long.SIZE + (long) blocks.length * Character.SIZE;
    }

    @Override
    long countBeforeBlock(Symbols sought, int block) {
        long onesBefore = superblocks[block >>> (superblockShift - blockShift)] + blocks[block];
        return sought.low() == 1 ? onesBefore : ((long) block << blockShift) - onesBefore;
    }

    @Override
    long matches(Symbols sought, int word) {
        return sought.low() == 1 ? words[word] : ~words[word];
    }
}
