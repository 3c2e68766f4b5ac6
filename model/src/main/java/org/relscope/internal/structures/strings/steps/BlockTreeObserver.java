package org.relscope.internal.structures.strings.steps;

import org.relscope.internal.structures.strings.stored.StringBlock;

/** Hears what a query on a block tree does. Its target is a position in the current block or, for select, which occurrence in it. */
public interface BlockTreeObserver {
    BlockTreeObserver NONE = new BlockTreeObserver() {};

    default void access(int position) {}

    default void rank(int position) {}

    default void select(long j) {}

    /** The symbol has no counters, as it does not occur. */
    default void absent() {}

    default void tooFew(long occurrences) {}

    /** Of a child on the way to the target, or of the block that a copy points to. */
    default void readCount(StringBlock block, boolean isSource, long entry, int count) {}

    default void entered(StringBlock block, long target) {}

    default void readMark(StringBlock block) {}

    default void jumped(StringBlock copy) {}

    default void readSkipped(StringBlock copy, long entry, int count) {}

    default void landed(StringBlock block, long target) {}

    default void rankedMark(StringBlock block) {}

    default void readLeaf(long entry, int symbol) {}

    /** Some entries of L have been found to hold the symbol so often. */
    default void scanned(long first, int length, int found, int answer) {}
}
