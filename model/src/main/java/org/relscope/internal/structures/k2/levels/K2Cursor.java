package org.relscope.internal.structures.k2.levels;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.WordRun;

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

    /** The words that hold a position of T, or null if it can only be read through the other methods. */
    default @Nullable WordRun wordsAt(int level, long position) {
        return null;
    }

    /** Up to 64 bits of one group of T. */
    default long nodes(int level, long first, int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (node(level, first + i) ? 1L : 0L) << i;
        }
        return bits;
    }

    /** The bits of one such group in L. */
    default long cells(long first, int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (leaf(first + i) ? 1L : 0L) << i;
        }
        return bits;
    }

    /** How many bits {@link #cells} can take at once from a run of whole groups of this size. */
    default int widestCells(int group) {
        return group <= Long.SIZE ? group : 1;
    }

    /** Whether this 0 of T stands for a block of ones. */
    default boolean isFull(long position) {
        return false;
    }
}
