package org.relscope.internal.dump;

import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.layout.StoredArray;

/**
 * The entries of one array of a dump.
 *
 * @param slack how many zeros at the end may be only the padding of a last word
 */
public record DumpedArray(long length, int slack, LongUnaryOperator entries) {
    public static final DumpedArray EMPTY = new DumpedArray(0, 0, index -> 0);

    public static DumpedArray of(BitString bits, int slack) {
        return new DumpedArray(bits.length(), slack, index -> bits.get(index) ? 1 : 0);
    }

    public static DumpedArray of(StoredArray array) {
        return new DumpedArray(array.length(), 0, array.entries());
    }

    /** Zero beyond the end, so that a decoder can go on after it has reported an array as too short. */
    public long get(long index) {
        return index < 0 || index >= length ? 0 : entries.applyAsLong(index);
    }

    public boolean isSet(long index) {
        return get(index) != 0;
    }

    /** The length without the zeros that may be padding. */
    public long leastLength() {
        long end = length;
        while (end > Math.max(0, length - slack) && get(end - 1) == 0) {
            end--;
        }
        return end;
    }

    public boolean canEndAt(long end) {
        return leastLength() <= end && end <= length;
    }

    /** The first position at which this is not the other array, whose length is exact. */
    public OptionalLong firstDifference(DumpedArray exact) {
        long shared = Math.min(length, exact.length);
        for (long index = 0; index < shared; index++) {
            if (get(index) != exact.get(index)) {
                return OptionalLong.of(index);
            }
        }
        return canEndAt(exact.length) ? OptionalLong.empty() : OptionalLong.of(shared);
    }

    /** The same entries in another order: entry i is the one that was at {@code from(i)}. */
    public DumpedArray rearranged(long newLength, int newSlack, LongUnaryOperator from) {
        return new DumpedArray(newLength, newSlack, index -> get(from.applyAsLong(index)));
    }
}
