package org.relscope.internal.structures.lists.steps;

import org.relscope.internal.structures.lists.codecs.Codec;

/** Hears of each read. */
public interface ScanObserver {
    ScanObserver NONE = new ScanObserver() {};

    /** A binary search has compared a row's start with the position that it seeks. */
    default void compared(int row, boolean isAtOrBefore) {}

    default void opened(int row) {}

    /** With the arguments of {@link Codec.Reader}. */
    default void decoded(Codec.Word word, long start, int bits, long value, int column, int count) {}

    default void reported(int row, int column) {}
}
