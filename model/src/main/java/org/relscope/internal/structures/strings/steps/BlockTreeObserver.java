package org.relscope.internal.structures.strings.steps;

import org.relscope.internal.structures.strings.stored.Block;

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
    default void readCount(Block block, boolean isSource, long entry, int count) {}

    default void entered(Block block, long target) {}

    default void readMark(Block block) {}

    default void jumped(Block copy) {}

    default void readSkipped(Block copy, long entry, int count) {}

    default void landed(Block block, long target) {}

    default void rankedMark(Block block) {}

    default void readLeaf(long entry, int symbol) {}

    /** Some entries of L have been found to hold the symbol so often. */
    default void scanned(long first, int length, int found, int answer) {}
}
