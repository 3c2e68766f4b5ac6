package org.relscope.relation;

import java.util.Arrays;
import org.relscope.internal.core.support.PairKeys;

/** The sorted pairs that a relation shares with those that are a few edits away from it. */
final class SharedKeys {
    /** A scan for one column visits every row. Sorting by column costs about this many scans, and doubles the memory. */
    private static final int SCANS_BEFORE_SORTING = 32;

    private final long[] byRow;
    private long[] byColumn = {};
    private int scans;

    SharedKeys(long[] byRow) {
        this.byRow = byRow;
    }

    long[] byRow() {
        return byRow;
    }

    /** Counts a scan for one column, and tells whether there were so many that {@link #inColumn} pays. */
    synchronized boolean isOftenScanned() {
        return scans == SCANS_BEFORE_SORTING || ++scans == SCANS_BEFORE_SORTING;
    }

    /** In ascending order. */
    synchronized long[] inColumn(int column) {
        if (byColumn.length != byRow.length) {
            byColumn = Arrays.stream(byRow).map(PairKeys::transposed).toArray();
            Arrays.sort(byColumn);
        }
        int start = PairKeys.seek(byColumn, 0, PairKeys.of(column, 0));
        int end = PairKeys.seek(byColumn, start, PairKeys.of(column + 1, 0));
        return Arrays.stream(byColumn, start, end).map(PairKeys::transposed).toArray();
    }
}
