package org.relscope.internal.core.bits;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/**
 * A long plain bitmap for a wavelet tree's levels, where each rank waits for the one before. Its blocks of 128 bits add
 * 12.6% to the bits, so that a rank reads a single word. Select starts from samples of its own.
 */
public final class QuickBitmap extends SampledSequence implements Bitmap {
    private static final int BLOCK_SHIFT = 7;
    private static final int GUESS_SHIFT = 12;

    private final long[] words;

    /** Both also have a count for the block after the last. */
    private final long[] superblocks;

    private final char[] blocks;
    /** The ones before every 4096th bit. If they overflow, a guess is only useless. */
    private final int[] guesses;

    private final long ones;
    private final SampledSelect samples;

    QuickBitmap(BitString bits) {
        super(bits.length(), BLOCK_SHIFT);
        words = bits.words;
        blocks = new char[blockCount() + 1];
        superblocks = new long[(blockCount() >>> (superblockShift - BLOCK_SHIFT)) + 1];
        sample(Symbols.ONE, superblocks, blocks, 0, 1);
        ones = bits.count(0, bits.length());
        int last = superblocks.length - 1;
        superblocks[last] = last < superblockCount() ? superblocks[last] : ones;
        blocks[blockCount()] = (char) (ones - superblocks[last]);
        samples = new SampledSelect(bits);
        guesses = new int[(int) (length() >>> GUESS_SHIFT) + 2];
        Arrays.setAll(guesses, i -> (int) countBefore(Symbols.ONE, Math.min(length(), (long) i << GUESS_SHIFT)));
    }

    @Override
    public long guessRank1(long position) {
        int stretch = (int) (position >> GUESS_SHIFT);
        if (stretch < 0 || stretch >= guesses.length - 1) {
            return 0;
        }
        int into = (int) position & (1 << GUESS_SHIFT) - 1;
        long inStretch = (long) guesses[stretch + 1] - guesses[stretch];
        return guesses[stretch] + ((inStretch * into) >> GUESS_SHIFT);
    }

    @Override
    public int prefetch(long position) {
        int word = (int) (position >> 6);
        return word < 0 || word >= words.length ? 0 : (int) words[word] ^ blocks[word >>> 1];
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        long onesBefore = end == 0 ? 0 : rank1(end - 1);
        return sought.low() == 1 ? onesBefore : end - onesBefore;
    }

    @Override
    public long rank1(long position) {
        int word = (int) (position >>> 6);
        long bits = words[word];
        // A block's second word is nearer to the next block's count, which includes the whole word.
        return superblocks[(word + 1) >>> 10]
                + blocks[(word + 1) >>> 1]
                + (Long.bitCount(bits << ~position) - (Long.bitCount(bits) & -(word & 1)));
    }

    @Override
    public long select(boolean bit, long j) {
        return samples.select(bit, Objects.checkIndex(j - 1, count(bit)) + 1);
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        return samples.select(sought.low() == 1, j);
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return samples.explain(sought, j, numbering);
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
    public long sizeBits() {
        return ((long) words.length + superblocks.length) * Long.SIZE
                + (long) blocks.length * Character.SIZE
                + (long) guesses.length * Integer.SIZE
                + samples.sizeBits();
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
