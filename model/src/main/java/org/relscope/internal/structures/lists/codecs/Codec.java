package org.relscope.internal.structures.lists.codecs;

import org.relscope.internal.core.bits.BitString;

/** How one row's ascending columns are written as bits. */
public sealed interface Codec permits PlainCodec, RiceRuns, Qmx {
    /** Every row is a whole number of units long, so its start is stored in those. */
    int unitBits();

    /** The lines of a listing that read a row; they have the tags of the kinds of {@link Word}. */
    String listing();

    void encode(int[] columns, int count, BitString.Builder out);

    /** Gives the words from a bit position to before another, for as long as the reader says true. */
    void decode(BitString code, long from, long end, Reader reader);

    /** What a run of bits can be. */
    enum Word {
        COLUMN,
        GAP,
        /** A gap of 1, which announces a run. */
        ESCAPE,
        RUN,
        PARAMETER,
        SELECTOR,
        PADDING
    }

    @FunctionalInterface
    interface Reader {
        /** Hears of a word, which stands for {@code count} consecutive columns from {@code column}; often for none. */
        boolean read(Word word, long start, int bits, long value, int column, int count);
    }
}
