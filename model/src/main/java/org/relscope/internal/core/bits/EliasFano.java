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

    /** Splits numbers as they come. A 1 stands for each, and a 0 closes the bucket of each high part. */
    public static final class Splitter {
        public final BitString.Builder lows = new BitString.Builder();
        public final BitString.Builder highs = new BitString.Builder();
        public final int lowWidth;
        private long count;

        /** For so many numbers up to a limit. */
        public Splitter(long limit, long numbers) {
            lowWidth = Bits.widthOf(limit / Math.max(1, numbers)) - 1;
            lows.reserve(numbers * lowWidth);
            highs.reserve(numbers + (limit >>> lowWidth) + 1);
        }

        public void add(long value) {
            if (lowWidth > 0) {
                lows.add(value & Bits.lowMask(lowWidth), lowWidth);
            }
            closeBuckets(value >>> lowWidth);
            highs.add(true);
            count++;
        }

        /** Leaves so many closed. */
        public void closeBuckets(long buckets) {
            highs.addZeros(buckets + count - highs.length());
        }
    }

    /** Takes at least one number. */
    public EliasFano(long[] values) {
        Splitter parts = new Splitter(values[values.length - 1], values.length);
        LongList sampled = new LongList();
        for (int i = 0; i < values.length; i++) {
            parts.add(values[i]);
            if (i % (1 << SAMPLE_SHIFT) == 0) {
                sampled.add(parts.highs.length() - 1);
            }
        }
        parts.lows.addZeros(Long.SIZE + 1);
        parts.highs.addZeros(Long.SIZE);
        lowWidth = parts.lowWidth;
        lows = parts.lows.build();
        highs = parts.highs.build();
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
