package org.relscope.internal.core.bits;

import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.support.BinarySearch;

/** Non-negative integers of one width, packed with no gaps. */
public record PackedInts(BitString bits, int width) {
    /** Packs values that all fit in the width; with a width of 64, any longs. */
    public static PackedInts of(long[] values, int width) {
        return of(values.length, width, index -> values[(int) index]);
    }

    /** Asks for each value once, in order, and takes no more memory than the result. */
    public static PackedInts of(long count, int width, LongUnaryOperator valueAt) {
        long[] words = new long[Bits.wordsFor(count * width)];
        for (long index = 0; index < count; index++) {
            Bits.write(words, index * width, width, valueAt.applyAsLong(index));
        }
        return new PackedInts(new BitString(words, count * width), width);
    }

    public long length() {
        return bits.length() / width;
    }

    /** Of values that never fall, the index of the last that is at most a limit, as the first must be. */
    public long lastAtMost(long limit) {
        return BinarySearch.last(0, length() - 1, index -> get(index) <= limit);
    }

    public long get(long index) {
        return bits.read(index * width, width);
    }
}
