package org.relscope.internal.k2;

/** The zeros of T that a scan along a row or a column must not pass over. */
public interface FlaggedZeros {
    /** Whether a level has any. */
    boolean existAt(int level);

    /** Whether the zero with this number, from 0, is one. */
    boolean isFlagged(long zero);

    /** The line meets one at a position of T; its block starts this far along the line. */
    void meet(int level, long position, long along);
}
