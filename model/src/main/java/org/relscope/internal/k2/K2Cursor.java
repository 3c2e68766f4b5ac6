package org.relscope.internal.k2;

/**
 * Access to T and L for one run of an algorithm. It is all that the variants differ in, so they share one set of
 * algorithms. The level is given so that a cursor can remember a place on each.
 */
public interface K2Cursor {
    /** T[position]. */
    boolean node(int level, long position);

    /** rank₁(T, position). */
    long rank(int level, long position);

    /** select₁(T, j). */
    long select(long j);

    /** L[position]. */
    boolean leaf(long position);

    /** Whether this 0 of T stands for a block of ones. */
    default boolean isFull(long position) {
        return false;
    }
}
