package org.relscope.internal.structures.dk2.counted;

import java.util.Arrays;
import java.util.function.Consumer;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.WordRun;

/** A leaf of Ttree or Ltree: some consecutive bits, and a count of the ones before every s-th of them. */
public final class Block extends Node {

    private static final char[] NO_SAMPLES = {};

    /** Shifts go in pieces, as Java cannot shift a word by its whole width. */
    private static final int LONGEST_SHIFT = Long.SIZE - 1;

    /** Zero past the length. Longer than the capacity only between an overflow and its repair. */
    public long[] words;

    public char[] samples = NO_SAMPLES;
    public int length;
    public final int capacity;

    private Block(Object owner, long[] words, int length, int capacity) {
        super(owner);
        this.words = words;
        this.length = length;
        this.capacity = capacity;
    }

    /** A block of the smallest class that holds the bits, which {@code filler} writes into the words it is given. */
    public static Block of(Object owner, Geometry geometry, int length, Consumer<long[]> filler) {
        int capacity = geometry.capacityFor(length);
        Block block = new Block(owner, new long[geometry.wordsFor(Math.max(capacity, length))], length, capacity);
        filler.accept(block.words);
        block.resample(geometry, 0);
        return block;
    }

    Block slice(Object newOwner, Geometry geometry, int from, int to) {
        return of(newOwner, geometry, to - from, target -> Bits.copy(words, from, target, 0, to - from));
    }

    Block joinedWith(Object newOwner, Geometry geometry, Block next) {
        return of(newOwner, geometry, length + next.length, target -> {
            Bits.copy(words, 0, target, 0, length);
            Bits.copy(next.words, 0, target, length, next.length);
        });
    }

    @Override
    Block copyFor(Object newOwner) {
        Block copy = new Block(newOwner, words.clone(), length, capacity);
        copy.samples = samples.length == 0 ? NO_SAMPLES : samples.clone();
        return copy;
    }

    @Override
    public long bits() {
        return length;
    }

    @Override
    public long ones(Geometry geometry) {
        return length == 0 || geometry.marks() == 0 ? 0 : rank(geometry, length - 1);
    }

    @Override
    long sizeBytes() {
        long sampleBytes = samples.length == 0
                ? 0
                : ARRAY_BYTES + (long) Bits.wordsFor((long) samples.length * Character.SIZE) * Long.BYTES;
        return OBJECT_BYTES + ARRAY_BYTES + (long) words.length * Long.BYTES + sampleBytes;
    }

    public boolean get(int offset) {
        return Bits.get(words, offset);
    }

    /** The paper's rankLeaf. */
    public int rank(Geometry geometry, int offset) {
        int sample = offset >>> geometry.sampleShift();

        return samples[sample] + count(geometry.marks(), sample << geometry.sampleShift(), offset);
    }

    WordRun run(Geometry geometry, long start, long onesBefore) {
        return new WordRun(words, start, start + length, onesBefore, samples, geometry.sampleShift());
    }

    /** The offset of the j-th bit of a value. */
    int select(Geometry geometry, boolean bit, int j) {
        int shift = geometry.sampleShift();
        int sample = 0;
        while ((sample + 1) << shift < length && before(sample + 1, shift, bit) < j) {
            sample++;
        }
        int start = sample << shift;
        int left = j - before(sample, shift, bit);
        int word = start >>> 6;
        long flip = bit ? 0 : -1;
        long candidates = (words[word] ^ flip) & geometry.marks() & (-1L << start);
        while (Long.bitCount(candidates) < left) {
            left -= Long.bitCount(candidates);
            candidates = (words[++word] ^ flip) & geometry.marks();
        }
        return word * Long.SIZE + Bits.select(candidates, left);
    }

    private int before(int sample, int shift, boolean bit) {
        return bit ? samples[sample] : (sample << shift) - samples[sample];
    }

    /** The bits under the mask in offsets first to last inclusive. */
    public int count(long mask, int first, int last) {
        int word = first >>> 6;
        long bits = words[word] & mask & (-1L << first);
        int count = 0;
        while (word < last >>> 6) {
            count += Long.bitCount(bits);
            bits = words[++word] & mask;
        }
        return count + Long.bitCount(bits << ~last);
    }

    /** Returns the change in the o counter. */
    int flip(Geometry geometry, int offset) {
        words[offset >>> 6] ^= 1L << offset;
        int change = geometry.marks() == 0 ? 0 : get(offset) ? 1 : -1;
        for (int sample = (offset >>> geometry.sampleShift()) + 1; sample < samples.length; sample++) {
            samples[sample] = (char) (samples[sample] + change);
        }
        return change;
    }

    /** Replaces some bits by others: those of {@code value}, and zeros after them. Returns the change in the o counter. */
    int splice(Geometry geometry, int offset, int removed, int inserted, long value) {
        int onesRemoved = removed == 0 ? 0 : count(geometry.marks(), offset, offset + removed - 1);
        for (int left = removed; left > 0; left -= LONGEST_SHIFT) {
            closeGap(offset, Math.min(left, LONGEST_SHIFT));
        }
        if (Bits.wordsFor(length + inserted) > words.length) {
            words = Arrays.copyOf(words, geometry.wordsFor(length + inserted));
        }
        for (int left = inserted; left > 0; left -= LONGEST_SHIFT) {
            openGap(offset, Math.min(left, LONGEST_SHIFT));
        }
        if (value != 0) {
            Bits.write(words, offset, Math.min(inserted, Long.SIZE), value);
        }
        resample(geometry, offset);
        return Long.bitCount(value & geometry.marks()) - onesRemoved;
    }

    private void openGap(int offset, int count) {
        length += count;
        int first = offset >>> 6;
        long kept = words[first] & ~(-1L << offset);
        words[first] ^= kept;
        for (int word = (length - 1) >>> 6; word > first; word--) {
            words[word] = words[word] << count | words[word - 1] >>> (Long.SIZE - count);
        }
        words[first] = words[first] << count | kept;
    }

    private void closeGap(int offset, int count) {
        int first = offset >>> 6;
        int last = (length - 1) >>> 6;
        long kept = words[first] & ~(-1L << offset);
        for (int word = first; word < last; word++) {
            words[word] = words[word] >>> count | words[word + 1] << (Long.SIZE - count);
        }
        words[last] >>>= count;
        words[first] = (words[first] & (-1L << offset)) | kept;
        length -= count;
    }

    /** Recomputes the samples after an offset. Those past the last bit hold the block's total. */
    private void resample(Geometry geometry, int offset) {
        if (geometry.marks() == 0) {
            return;
        }
        int shift = geometry.sampleShift();
        int needed = geometry.samplesFor(Math.max(capacity, length));
        int first = (offset >>> shift) + 1;
        if (samples.length < needed) {
            first = Math.max(1, Math.min(first, samples.length));
            samples = Arrays.copyOf(samples, needed);
        }
        for (int sample = first; sample < samples.length; sample++) {
            int start = (sample - 1) << shift;
            samples[sample] = (char) (samples[sample - 1]
                    + (start < length ? count(geometry.marks(), start, Math.min(length, sample << shift) - 1) : 0));
        }
    }
}
