package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/**
 * Select for both bit values without a search. For every 128th one and every 128th zero, a sample says where it is, and
 * select counts on from there. If many bits of the other value lie in the way, their own samples lead past them.
 */
final class SampledSelect {
    private static final int SHIFT = 7;

    /** As with the rank directory, a classroom example gets samples that can be seen at work. */
    private static final int SHORT_LENGTH = 256;

    private static final int SHORT_SHIFT = 2;

    /** No more words than this are counted through. They hold several samples, so one of the other value is then nearer. */
    private static final int LONGEST_SCAN = 16;

    private final BitString bits;
    private final int shift;

    /** Positions, which end with the length of the bits. */
    private final PackedInts ofZeros;

    private final PackedInts ofOnes;

    SampledSelect(BitString bits) {
        this.bits = bits;
        shift = bits.length() <= SHORT_LENGTH ? SHORT_SHIFT : SHIFT;
        ofZeros = sample(false);
        ofOnes = sample(true);
    }

    private PackedInts sample(boolean bit) {
        int width = Bits.widthOf(bits.length());
        BitString.Builder positions = new BitString.Builder();
        long passed = 0;
        long wanted = 0;
        for (long start = 0; start < bits.length(); start += Long.SIZE) {
            long word =
                    matches(bit, (int) (start >>> 6)) & Bits.lowMask((int) Math.min(Long.SIZE, bits.length() - start));
            for (; wanted < passed + Long.bitCount(word); wanted += 1 << shift) {
                positions.add(start + Bits.select(word, (int) (wanted - passed) + 1), width);
            }
            passed += Long.bitCount(word);
        }
        positions.add(bits.length(), width);
        return new PackedInts(positions.build(), width);
    }

    /** The position of the j-th bit of this value, counting j from 1. There must be that many. */
    long select(boolean bit, long j) {
        PackedInts samples = bit ? ofOnes : ofZeros;
        long sample = (j - 1) >>> shift;
        long start = samples.get(sample);
        long found = selectFrom(bit, start, (int) (j - (sample << shift)), LONGEST_SCAN);
        return found >= 0 ? found : selectAcrossGap(bit, j);
    }

    private long selectAcrossGap(boolean bit, long j) {
        long other = shortcut(bit, j);
        long position = (bit ? ofZeros : ofOnes).get(other);
        return selectFrom(bit, position, (int) (j - position + (other << shift)), Integer.MAX_VALUE);
    }

    /** The j-th bit of a value from a position on, or −1 if that is more than so many words further. */
    private long selectFrom(boolean bit, long start, int j, int mostWords) {
        int first = (int) (start >>> 6);
        int word = first;
        long candidates = matches(bit, word) & (-1L << start);
        int left = j;
        while (Long.bitCount(candidates) < left) {
            if (word - first == mostWords) {
                return -1;
            }
            left -= Long.bitCount(candidates);
            candidates = matches(bit, ++word);
        }
        return ((long) word << 6) + Bits.select(candidates, left);
    }

    /** The last sample of the other value before the j-th bit of this value, which lies far from its own sample. */
    private long shortcut(boolean bit, long j) {
        PackedInts samples = bit ? ofOnes : ofZeros;
        PackedInts others = bit ? ofZeros : ofOnes;
        long sample = (j - 1) >>> shift;
        long low = (samples.get(sample) - (sample << shift)) >>> shift;
        long high = Math.min(others.length() - 2, (samples.get(sample + 1) - (sample << shift)) >>> shift);
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            if (others.get(middle) - (middle << shift) < j) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The position of the next zero after the j-th, which is at a known position, or at −1 for j = 0. */
    long zeroAfter(long j, long position) {
        long zeros = ~bits.words[(int) ((position + 1) >>> 6)] >>> (position + 1);
        return zeros != 0 ? position + 1 + Long.numberOfTrailingZeros(zeros) : select(false, j + 1);
    }

    List<Lookup.Stage> explain(Symbols sought, long j, Numbering numbering) {
        boolean bit = sought.low() == 1;
        PackedInts samples = bit ? ofOnes : ofZeros;
        int sample = (int) ((j - 1) >>> shift);
        long start = samples.get(sample);
        List<Lookup.Stage> stages = new ArrayList<>(List.of(Lookups.tableStage(
                "Sample",
                "The position of every " + Words.ordinal(1L << shift) + " " + sought.noun()
                        + " is stored. The nearest is " + numbering.of(start) + ", with "
                        + sought.count((long) sample << shift) + " before it.",
                0,
                (int) samples.length() - 1,
                sample,
                i -> numbering.of(samples.get(i)),
                i -> (long) i << shift)));
        if ((select(bit, j) >>> 6) - (start >>> 6) > LONGEST_SCAN) {
            long other = shortcut(bit, j);
            long position = (bit ? ofZeros : ofOnes).get(other);
            long passed = position - (other << shift) - ((long) sample << shift);
            start = position;
            stages.add(new Lookup.Stage(
                    "Gap",
                    "A long gap follows. The samples of the "
                            + Symbols.bit(!bit).noun() + "s lead on to position " + numbering.of(position) + ", past "
                            + sought.count(passed) + ".",
                    List.of(new Lookup.Entry("to " + numbering.of(position), Long.toString(passed))),
                    0,
                    1,
                    passed));
        }
        stages.add(new Lookups.Scan(
                        at -> bits.read(at - numbering.origin(), 1),
                        sought,
                        numbering.of(start),
                        numbering.of(select(bit, j)),
                        numbering.of(bits.length()))
                .forSelect());
        return stages;
    }

    /** The samples alone. */
    long sizeBits() {
        return ofZeros.bits().sizeBits() + ofOnes.bits().sizeBits();
    }

    private long matches(boolean bit, int word) {
        return bit ? bits.words[word] : ~bits.words[word];
    }
}
