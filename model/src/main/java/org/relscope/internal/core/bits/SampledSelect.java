package org.relscope.internal.core.bits;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/**
 * Select for both bit values without a search. For every so many ones and zeros, a sample says where it is, and select
 * counts on from there. If many bits of the other value lie in the way, their own samples lead past them.
 */
public final class SampledSelect {
    /** The rarer a value, the more of its bits are sampled, so that samples lie one to two times this far apart. */
    private static final int SPACING = 240;

    /** As with the rank directory, a classroom example gets samples that can be seen at work. */
    private static final int SHORT_LENGTH = 256;

    private static final int SHORT_SHIFT = 2;

    /** No more words than this are counted through. They hold several samples, so one of the other value is then nearer. */
    private static final int LONGEST_SCAN = 16;

    private final BitString bits;
    private final Samples ofZeros;
    private final Samples ofOnes;

    /** The positions of a value's first bit, and then of every 2^shift-th. */
    public record Samples(PackedInts positions, int shift) {
        /** Such as "every 4th one". */
        public String every(Symbols value) {
            return "every " + (shift == 0 ? "" : Words.ordinal(1L << shift) + " ") + value.noun();
        }

        /** The bits of this value before a sample. */
        public long before(long sample) {
            return sample << shift;
        }

        /** The bits of the other value before a sample. */
        public long othersBefore(long sample) {
            return positions.get(sample) - before(sample);
        }
    }

    /** Hears what a select reads before its last scan. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void sampled(long sample) {}

        /** The bit is not in positions {@code start} to before {@code end}. */
        default void gaveUp(long start, long end) {}

        /** Of a sample of the other value. */
        default void compared(long other, boolean isBefore) {}

        default void skipped(long other) {}
    }

    public SampledSelect(BitString bits) {
        this.bits = bits;
        long ones = bits.count(0, bits.length());
        ofZeros = sample(false, bits.length() - ones);
        ofOnes = sample(true, ones);
    }

    private Samples sample(boolean bit, long count) {
        int shift = bits.length() <= SHORT_LENGTH
                ? SHORT_SHIFT
                : Long.SIZE - Long.numberOfLeadingZeros(count * SPACING / bits.length());
        long[] last = {-1};
        LongUnaryOperator next = sample -> {
            last[0] = bits.selectFrom(bit, last[0] + 1, sample == 0 ? 1 : 1L << shift, Integer.MAX_VALUE);
            return last[0];
        };
        return new Samples(PackedInts.of(((count - 1) >> shift) + 1, Bits.widthOf(bits.length()), next), shift);
    }

    public Samples of(boolean bit) {
        return bit ? ofOnes : ofZeros;
    }

    /** The position of the j-th bit of this value, counting j from 1. There must be that many. */
    public long select(boolean bit, long j) {
        return select(bit, j, Listener.NONE);
    }

    public long select(boolean bit, long j, Listener listener) {
        Samples samples = of(bit);
        long sample = (j - 1) >>> samples.shift();
        long start = samples.positions().get(sample);
        listener.sampled(sample);
        long found = bits.selectFrom(bit, start, j - samples.before(sample), LONGEST_SCAN);
        if (found >= 0) {
            return found;
        }
        listener.gaveUp(start, (start / Long.SIZE + LONGEST_SCAN + 1) * Long.SIZE);
        return selectAcrossGap(bit, j, sample, listener);
    }

    /** Counts on from the last sample of the other value before the j-th bit, which lies far from its own sample. */
    private long selectAcrossGap(boolean bit, long j, long sample, Listener listener) {
        Samples samples = of(bit);
        Samples others = of(!bit);
        long low = samples.othersBefore(sample) >>> others.shift();
        long high = others.positions().length() - 1;
        if (sample + 1 < samples.positions().length()) {
            high = Math.min(high, samples.othersBefore(sample + 1) >>> others.shift());
        }
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            boolean isBefore = others.othersBefore(middle) < j;
            listener.compared(middle, isBefore);
            low = isBefore ? middle : low;
            high = isBefore ? high : middle - 1;
        }
        listener.skipped(low);
        return bits.selectFrom(bit, others.positions().get(low), j - others.othersBefore(low), Integer.MAX_VALUE);
    }

    /** The position of the next zero after the j-th, which is at a known position, or at −1 for j = 0. */
    long zeroAfter(long j, long position) {
        long zeros = ~bits.words[(int) ((position + 1) >>> 6)] >>> (position + 1);
        return zeros != 0 ? position + 1 + Long.numberOfTrailingZeros(zeros) : select(false, j + 1);
    }

    List<Lookup.Stage> explain(Symbols sought, long j, Numbering numbering) {
        return new SampleLookup(this, bits, sought, numbering).stages(j);
    }

    /** The samples alone. */
    long sizeBits() {
        return ofZeros.positions().bits().sizeBits() + ofOnes.positions().bits().sizeBits();
    }
}
