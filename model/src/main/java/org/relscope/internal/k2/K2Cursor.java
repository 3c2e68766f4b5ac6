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

    /**
     * Reads many groups of one level of T, each of up to 64 siblings, at ascending positions.
     *
     * @param siblings receives the bits of each group, the first one lowest
     * @param onesBefore receives the ones of T before each group
     */
    default void readGroups(int level, long[] positions, int count, int size, long[] siblings, long[] onesBefore) {
        for (int group = 0; group < count; group++) {
            siblings[group] = nodes(level, positions[group], size);
            onesBefore[group] = rank(level, positions[group]) - (siblings[group] & 1);
        }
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

    /** Whether this 0 of T stands for a block of ones. */
    default boolean isFull(long position) {
        return false;
    }
}
