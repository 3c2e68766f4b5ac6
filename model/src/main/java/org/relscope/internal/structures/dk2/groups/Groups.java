package org.relscope.internal.structures.dk2.groups;

import org.relscope.internal.core.layout.Span;
import org.relscope.internal.structures.dk2.counted.CountedTree;

/** T or L as a changing sequence of groups of sibling bits. */
public sealed interface Groups permits BitGroups, CodedGroups {
    Groups fork();

    /** The same groups with a finger of their own, for one thread to read until the next update. */
    Groups reader();

    /** Reads without leaving a mark, so that any thread may. */
    boolean get(long position);

    /** Reads, starting the search from the block used last. */
    boolean read(long position, Dk2Observer observer);

    /** Reads a whole group of up to 64 bits in the same way. */
    long readGroup(long first, int count, Dk2Observer observer);

    void flip(Site site, Dk2Observer observer);

    /** Inserts the site's group, in which only the site's own bit is set. */
    void sprout(Site site, Dk2Observer observer);

    /** Whether the site's bit, which is set, is the only one of its group. */
    boolean isAlone(Site site, Dk2Observer observer);

    /** Removes the site's group, in which no bit but the site's own is set. */
    void prune(Site site, Dk2Observer observer);

    /** Called once an update is complete. */
    default void settle(Dk2Observer observer) {}

    CountedTree tree();

    /** The positions of the array that a stretch of the tree stands for. */
    Span span(CountedTree.Extent extent);

    /** The arrays alone, with no counters and no unused room. */
    long dataBits();

    long sizeBits();
}
