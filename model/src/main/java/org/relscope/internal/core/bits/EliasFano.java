package org.relscope.internal.core.bits;

import org.relscope.internal.core.support.LongList;

/**
 * Numbers that never fall, in about 2 + lg(largest / count) bits each. The low bits of each are packed, and the high
 * parts are written as gaps in unary.
 */
public final class EliasFano {
    private static final int SAMPLE_SHIFT = 5;

    private final int lowWidth;
    private final BitString lows;
    private final BitString highs;

    /** Where every 32nd one of the high parts is. */
    private final PackedInts samples;

    /** Takes at least one number. */
    public EliasFano(long[] values) {
        lowWidth = Bits.widthOf(values[values.length - 1] / values.length) - 1;
        BitString.Builder low = new BitString.Builder();
        BitString.Builder high = new BitString.Builder();
        LongList sampled = new LongList();
        for (int i = 0; i < values.length; i++) {
            if (lowWidth > 0) {
                low.add(values[i] & Bits.lowMask(lowWidth), lowWidth);
            }
            high.addZeros((values[i] >>> lowWidth) + i - high.length());
            if (i % (1 << SAMPLE_SHIFT) == 0) {
                sampled.add(high.length());
            }
            high.add(true);
        }
        low.addZeros(Long.SIZE + 1);
        high.addZeros(Long.SIZE);
        lows = low.build();
        highs = high.build();
        samples = PackedInts.of(sampled.toArray(), Bits.widthOf(highs.length()));
    }

    public long get(long index) {
        long position = samples.get(index >>> SAMPLE_SHIFT);
        int left = (int) (index & ((1 << SAMPLE_SHIFT) - 1)) + 1;
        long bits = wordAt(highs, position);
        while (Long.bitCount(bits) < left) {
            left -= Long.bitCount(bits);
            position += Long.SIZE;
            bits = wordAt(highs, position);
        }
        long high = position + Bits.select(bits, left) - index;
        return high << lowWidth | (wordAt(lows, index * lowWidth) & ((1L << lowWidth) - 1));
    }

    /** The 64 bits from a position, without the branch of a general read. Both strings are padded for it. */
    private static long wordAt(BitString bits, long position) {
        int word = (int) (position >>> 6);
        return bits.words[word] >>> position | bits.words[word + 1] << 1 << ~position;
    }

    public long sizeBits() {
        return lows.sizeBits() + highs.sizeBits() + samples.bits().sizeBits();
    }
}
