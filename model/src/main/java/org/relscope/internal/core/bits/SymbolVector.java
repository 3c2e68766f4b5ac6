package org.relscope.internal.core.bits;

import java.util.Arrays;
import org.relscope.internal.core.layout.Symbols;

/**
 * A sequence over a small alphabet, with rank and select for any range of symbols.
 *
 * <p>The bitmap "is this entry at most k?" is never stored: only its directory is, and any 64 of its bits are worked
 * out from the symbols in a few word operations. The bitmap of a range k to l is the difference of two of those.
 */
public final class SymbolVector extends SampledSequence {
    private final int alphabet;
    private final int width;

    /** For every 64 entries, a word of their lowest bits, a word of their next bits, and so on. */
    private final long[] planes;

    private final long[] superblocks;
    private final char[] blocks;

    private SymbolVector(Builder builder) {
        super(builder.length);
        alphabet = builder.alphabet;
        width = builder.width;
        planes = Arrays.copyOf(builder.planes, Bits.wordsFor(builder.length) * width);
        // Every entry is at most the last symbol, so that one needs no counts.
        superblocks = new long[superblockCount() * (alphabet - 1)];
        blocks = new char[blockCount() * (alphabet - 1)];
        for (int k = 0; k < alphabet - 1; k++) {
            sample(Symbols.between(0, k), superblocks, blocks, k, alphabet - 1);
        }
    }

    public int alphabet() {
        return alphabet;
    }

    /** The bits in an entry. */
    public int width() {
        return width;
    }

    @Override
    public long symbolAt(long position) {
        long symbol = 0;
        for (int plane = 0; plane < width; plane++) {
            symbol |= (planes[(int) (position >>> 6) * width + plane] >>> position & 1) << plane;
        }
        return symbol;
    }

    public long sizeBits() {
        return ((long) planes.length + superblocks.length) * Long.SIZE + (long) blocks.length * Character.SIZE;
    }

    @Override
    long countBeforeBlock(Symbols sought, int block) {
        return atMostBefore(sought.high(), block) - atMostBefore(sought.low() - 1, block);
    }

    @Override
    long matches(Symbols sought, int word) {
        return atMost(sought.high(), word) & ~atMost(sought.low() - 1, word);
    }

    /** The least symbol among those of 64 entries that a mask picks, found from the highest bit down. */
    int minimum(int word, long mask) {
        long candidates = mask;
        int least = 0;
        for (int plane = width - 1; plane >= 0; plane--) {
            long clear = candidates & ~planes[word * width + plane];
            least |= clear == 0 ? 1 << plane : 0;
            candidates = clear == 0 ? candidates : clear;
        }
        return least;
    }

    private long atMostBefore(long k, int block) {
        if (k < 0 || k == alphabet - 1) {
            return k < 0 ? 0 : (long) block << blockShift;
        }
        int superblock = block >>> (superblockShift - blockShift);
        return superblocks[superblock * (alphabet - 1) + (int) k] + blocks[block * (alphabet - 1) + (int) k];
    }

    /** Compares 64 entries with k at once; a higher bit overrules what the lower ones said. */
    private long atMost(long k, int word) {
        if (k < 0) {
            return 0;
        }
        long verdict = -1L;
        for (int plane = 0; plane < width; plane++) {
            long clear = ~planes[word * width + plane];
            verdict = (k >>> plane & 1) != 0 ? verdict | clear : verdict & clear;
        }
        return verdict;
    }

    /** Collects up to as many symbols as it was made for. */
    public static final class Builder {
        private final int alphabet;
        private final int width;
        private final long[] planes;
        private long length;

        public Builder(int alphabet, long capacity) {
            this.alphabet = alphabet;
            width = Bits.widthOf(alphabet - 1L);
            planes = new long[Math.multiplyExact(Bits.wordsFor(capacity), width)];
        }

        public void add(int symbol) {
            for (int plane = 0; plane < width; plane++) {
                planes[(int) (length >>> 6) * width + plane] |= (long) (symbol >>> plane & 1) << length;
            }
            length++;
        }

        public SymbolVector build() {
            return new SymbolVector(this);
        }
    }
}
