package org.relscope.internal.core.bits;

import java.util.Objects;
import org.relscope.internal.core.layout.Symbols;

/** Bits with rank and select for both bit values. */
public interface Bitmap extends BitSource, RankedSequence {
    long count(boolean bit);

    /** The ones in positions 0 to {@code position} inclusive, which must be a position of this bitmap. */
    long rank1(long position);

    /** Roughly {@link #rank1}, from a table so small that it stays in the processor's cache. It is only good for {@link #prefetch}, and both take any position. */
    default long guessRank1(long position) {
        return 0;
    }

    /** Starts to load what a rank near a position will read. Java has no instruction for that, so the caller must use the result. */
    default int prefetch(long position) {
        return 0;
    }

    @Override
    default long symbolAt(long position) {
        return get(position) ? 1 : 0;
    }

    default long rank(boolean bit, long position) {
        long onesUpTo = rank1(Objects.checkIndex(position, length()));
        return bit ? onesUpTo : position + 1 - onesUpTo;
    }

    /** The position of the j-th bit of this value, counting j from 1. */
    default long select(boolean bit, long j) {
        Objects.checkIndex(j - 1, count(bit));
        return select(Symbols.bit(bit), j, j - 1, j + count(!bit));
    }
}
