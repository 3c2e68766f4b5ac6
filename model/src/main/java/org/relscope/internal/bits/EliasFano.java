package org.relscope.internal.bits;

import org.relscope.internal.support.LongList;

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
        lows = low.build();
        highs = high.build();
        samples = PackedInts.of(sampled.toArray(), Bits.widthOf(highs.length()));
    }

    public long get(long index) {
        long sample = samples.get(index >>> SAMPLE_SHIFT);
        int left = (int) (index & ((1 << SAMPLE_SHIFT) - 1)) + 1;
        int word = (int) (sample >>> 6);
        long bits = highs.words[word] & (-1L << sample);
        while (Long.bitCount(bits) < left) {
            left -= Long.bitCount(bits);
            bits = highs.words[++word];
        }
        long high = (long) word * Long.SIZE + Bits.select(bits, left) - index;
        return lowWidth == 0 ? high : high << lowWidth | lows.read(index * lowWidth, lowWidth);
    }

    public long sizeBits() {
        return lows.sizeBits() + highs.sizeBits() + samples.bits().sizeBits();
    }
}
