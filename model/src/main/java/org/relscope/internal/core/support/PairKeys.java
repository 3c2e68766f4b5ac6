package org.relscope.internal.core.support;

import java.util.Arrays;

/** A pair packed into one long, row first, so that ascending keys are in row-major order. */
public final class PairKeys {
    private PairKeys() {}

    public static long of(int row, int column) {
        return (long) row << Integer.SIZE | column;
    }

    /** The key of the mirrored pair, so that ascending keys are in column-major order. */
    public static long transposed(long key) {
        return Long.rotateLeft(key, Integer.SIZE);
    }

    public static int row(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    public static int column(long key) {
        return (int) key;
    }

    /** The first index at or after {@code from} whose key is at least {@code key}; quick when that is near. */
    public static int seek(long[] sorted, int from, long key) {
        int low = from;
        int high = from;
        for (long stride = 1; high < sorted.length && sorted[high] < key; stride *= 2) {
            low = high + 1;
            high = (int) Math.min(sorted.length, high + stride);
        }
        int found = Arrays.binarySearch(sorted, low, high, key);
        return found >= 0 ? found : -found - 1;
    }

    /** The first index at or after {@code from} whose pair lies in the given columns, or the array's length. */
    public static int nextInColumns(long[] sorted, int from, int lastRow, int firstColumn, int lastColumn) {
        int index = from;
        while (index < sorted.length && row(sorted[index]) <= lastRow) {
            int column = column(sorted[index]);
            if (column >= firstColumn && column <= lastColumn) {
                return index;
            }
            int row = row(sorted[index]) + (column > lastColumn ? 1 : 0);
            index = seek(sorted, index, of(row, firstColumn));
        }
        return sorted.length;
    }
}
