package org.relscope.internal.structures.binrel.steps;

import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;

/** What BinRel-Str's algorithms say as they go. */
public interface StringObserver {
    StringObserver NONE = new StringObserver() {};

    /** What is wanted of each row or column. */
    enum Task {
        /** How many pairs it has. */
        COUNT,
        /** Whether it has any. */
        TEST,
        /** The j-th pair, counting on from the lines before. */
        PICK,
        /** Its first pairs. */
        COLLECT
    }

    /** Why a symbol of S is read. */
    enum Reading {
        SEARCH_FIRST,
        SEARCH_LAST,
        TAKE
    }

    default UnaryCounts.Observer counts() {
        return UnaryCounts.Observer.NONE;
    }

    /** Some columns are the positions of S from {@code from} to before {@code end}. */
    default void entered(long firstColumn, long lastColumn, long from, long end) {}

    /** Every row is asked for, so B alone has given the count. */
    default void countedAll(long pairs) {}

    /** The search goes on along an axis, given what the two ways would cost, in reads. */
    default void chose(Axis axis, Task task, long byRows, long byColumns) {}

    default void ranked(int row, long end, long rank) {}

    default void selected(int row, long j, long position) {}

    default void read(Reading why, long position, long sought) {}

    /** A row or a column has this many pairs in the rectangle. */
    default void counted(Axis axis, int line, long pairs) {}

    default void tested(Axis axis, int line, boolean hasPair) {}

    default void reported(int row, int column) {}
}
