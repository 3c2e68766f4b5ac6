package org.relscope.internal.structures.k2.tuned;

/** The zeros of T that a scan along a row or a column must not pass over. */
public interface FlaggedZeros {
    /** Whether a level has any. */
    boolean existAt(int level);

    /** Three bits, the lowest first, that say whether the zero with this number from 0 and the next two are flagged, if they exist. */
    int flagsFrom(long zero);

    /** The line meets one, with this position in T and this number; its block starts this far along the line. */
    void meet(int level, long position, long zero, long along);
}
