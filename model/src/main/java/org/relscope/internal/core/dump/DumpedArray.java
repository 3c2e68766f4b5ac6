package org.relscope.internal.core.dump;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.layout.StoredArray;

/** The entries of one array of a dump. Beyond its end it reads as zeros, so that a decoder can go on past a fault. */
public final class DumpedArray {
    public static final DumpedArray EMPTY = of(new BitString.Builder().build(), 0);

    private final long length;
    private final int slack;
    private final LongUnaryOperator entries;

    /** Holds the entries from {@link #offset} on, if they are stored bits, which can be compared a word at a time. */
    private final @Nullable BitString packed;

    private final long offset;

    private DumpedArray(long length, int slack, LongUnaryOperator entries, @Nullable BitString packed, long offset) {
        this.length = length;
        this.slack = slack;
        this.entries = entries;
        this.packed = packed;
        this.offset = offset;
    }

    /** So many zeros at the end may be only padding. */
    public static DumpedArray of(BitString bits, int slack) {
        return new DumpedArray(bits.length(), slack, index -> bits.get(index) ? 1 : 0, bits, 0);
    }

    public static DumpedArray of(StoredArray array) {
        DumpedArray entries = ofNumbers(array.length(), array.entries());
        return array.kind() == StoredArray.Kind.BITS ? entries.slice(0, array.length(), 0) : entries;
    }

    public static DumpedArray ofNumbers(long length, LongUnaryOperator entries) {
        return new DumpedArray(length, 0, entries, null, 0);
    }

    /** Bitmaps end to end. Only the last one's padding stays padding. */
    public static DumpedArray joining(List<DumpedArray> bitmaps) {
        if (bitmaps.size() <= 1) {
            return bitmaps.isEmpty() ? EMPTY : bitmaps.get(0);
        }
        BitString.Builder bits = new BitString.Builder();
        bitmaps.forEach(bitmap -> bitmap.copyTo(bits, 0, bitmap.length));
        return of(bits.build(), bitmaps.get(bitmaps.size() - 1).slack);
    }

    public long length() {
        return length;
    }

    /** How many zeros at the end may be only padding. */
    public int slack() {
        return slack;
    }

    public long get(long index) {
        return index < 0 || index >= length ? 0 : entries.applyAsLong(index);
    }

    public boolean isSet(long index) {
        return get(index) != 0;
    }

    /** Reads 1 to 64 entries of a bitmap; the first is the lowest bit. */
    public long read(long index, int count) {
        int present = (int) Math.min(count, length - Math.min(index, length));
        if (packed != null) {
            return present == 0 ? 0 : packed.read(offset + index, present);
        }
        long word = 0;
        for (int bit = 0; bit < present; bit++) {
            word |= entries.applyAsLong(index + bit) << bit;
        }
        return word;
    }

    /** The ones among so many entries of a bitmap. */
    public long ones(long from, long count) {
        long end = Math.min(length, from + count);
        long ones = 0;
        for (long index = from; index < end; index += Long.SIZE) {
            ones += Long.bitCount(read(index, (int) Math.min(Long.SIZE, end - index)));
        }
        return ones;
    }

    public void copyTo(BitString.Builder target, long from, long count) {
        for (long done = 0; done < count; done += Long.SIZE) {
            int piece = (int) Math.min(Long.SIZE, count - done);
            target.add(read(from + done, piece), piece);
        }
    }

    /** A copy of a bitmap that answers rank and select. */
    public BitVector toBitVector() {
        BitString.Builder bits = new BitString.Builder();
        copyTo(bits, 0, length);
        return new BitVector(bits.build());
    }

    /** So many entries of a bitmap, or as many as it has from there. */
    public DumpedArray slice(long from, long count, int newSlack) {
        long present = Math.max(0, Math.min(count, length - from));
        BitString bits = packed;
        if (bits == null) {
            BitString.Builder copy = new BitString.Builder();
            copyTo(copy, from, present);
            return of(copy.build(), newSlack);
        }
        long start = offset + from;
        return new DumpedArray(present, newSlack, index -> bits.get(start + index) ? 1 : 0, bits, start);
    }

    /** The length without the zeros that may be padding. */
    public long leastLength() {
        return lengthWithoutZerosFrom(Math.max(0, length - slack));
    }

    /** The length up to the last entry that is not zero. */
    public long significantLength() {
        return lengthWithoutZerosFrom(0);
    }

    private long lengthWithoutZerosFrom(long least) {
        long end = length;
        while (end > least && get(end - 1) == 0) {
            end--;
        }
        return end;
    }

    public boolean canEndAt(long end) {
        return end <= length && leastLength() <= end;
    }

    /** The first position at which this is not the other array, whose length is exact. */
    public OptionalLong firstDifference(DumpedArray exact) {
        long shared = Math.min(length, exact.length);
        long agreed = agreement(0, exact, 0, shared);
        return agreed == shared && canEndAt(exact.length) ? OptionalLong.empty() : OptionalLong.of(agreed);
    }

    /** For how many entries, up to a count, this array from one position on is the other from another. */
    public long agreement(long from, DumpedArray other, long otherFrom, long count) {
        long done = 0;
        if (packed != null && other.packed != null) {
            while (done + Long.SIZE <= count
                    && read(from + done, Long.SIZE) == other.read(otherFrom + done, Long.SIZE)) {
                done += Long.SIZE;
            }
        }
        while (done < count && get(from + done) == other.get(otherFrom + done)) {
            done++;
        }
        return done;
    }

    /** The same entries in another order: entry i is the one that was at {@code from(i)}. */
    public DumpedArray rearranged(long newLength, int newSlack, LongUnaryOperator from) {
        return new DumpedArray(newLength, newSlack, index -> get(from.applyAsLong(index)), null, 0);
    }

    /** A bitmap with its zeros and ones swapped. */
    public DumpedArray inverted() {
        return ofNumbers(length, index -> 1 - get(index));
    }

    /** With the bits of each word reversed. A last word that is whole may hold padding; another is reversed as far as it goes. */
    public DumpedArray reversedWithin(int size) {
        return rearranged(length, length % size == 0 ? slack + size - 1 : 0, index -> {
            long start = index - index % size;
            return Math.min(start + size, length) - 1 - (index - start);
        });
    }
}
