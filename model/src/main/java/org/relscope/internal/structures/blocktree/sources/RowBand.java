package org.relscope.internal.structures.blocktree.sources;

import java.util.Arrays;
import org.relscope.internal.core.support.PairKeys;

/** The columns that have a pair in a band of rows, ascending, each with the sum of its terms and its lowest pair. */
final class RowBand {
    /** The column after the last, which no matrix has. It is repeated, so that the head of any window can be read. */
    static final int BEYOND = Integer.MAX_VALUE;

    private static final int PADDING = BlockPrint.HEAD_COLUMNS;

    int[] columns = new int[PADDING];
    int[] lowestRows = new int[PADDING];
    long[] sums = new long[PADDING];

    /** y^−column. */
    long[] inverses = new long[PADDING];

    int size;

    private long[] newColumns = {};

    /** Starts with a run of keys. */
    RowBand(long[] keys, int from, int end) {
        long[] byColumn = new long[end - from];
        Arrays.setAll(byColumn, i -> PairKeys.transposed(keys[from + i]));
        Arrays.sort(byColumn);
        for (long pair : byColumn) {
            if (size == 0 || columns[size - 1] != PairKeys.row(pair)) {
                grow(1);
                open(size - 1, PairKeys.row(pair));
            }
            enter(size - 1, PairKeys.column(pair), Fingerprints.OF_X.get(PairKeys.column(pair)));
        }
        Arrays.fill(columns, size, size + PADDING, BEYOND);
    }

    /** The first index from one on whose column is at least this one; quick when that is near. */
    int seek(int from, int column) {
        int index = from;
        for (int stride = 1 << 6; columns[index] < column; stride >>= 3) {
            while (index + stride <= size && columns[index + stride - 1] < column) {
                index += stride;
            }
        }
        return index;
    }

    /** Takes out the band's first row, which is a run of keys. */
    void remove(long[] keys, int from, int end) {
        if (from == end) {
            return;
        }
        int row = PairKeys.row(keys[from]);
        long power = Fingerprints.OF_X.get(row);
        // The columns from "unmoved" on have yet to move left, over those that are gone.
        int unmoved = 0;
        int gone = 0;
        for (int pair = from, index = 0; pair < end; pair++, index++) {
            index = seek(index, PairKeys.column(keys[pair]));
            if (lowestRows[index] == row) {
                move(unmoved, index, -gone++);
                unmoved = index + 1;
            } else {
                sums[index] -= power * Fingerprints.OF_Y.get(columns[index]);
            }
        }
        move(unmoved, size + PADDING, -gone);
        size -= gone;
    }

    /** Merges in a row below the band's last. */
    void add(long[] keys, int from, int end) {
        if (from == end) {
            return;
        }
        int row = PairKeys.row(keys[from]);
        long power = Fingerprints.OF_X.get(row);
        // New columns wait, each with the index before which it belongs, so that no column has to move twice.
        newColumns = newColumns.length < end - from ? new long[2 * (end - from)] : newColumns;
        int waiting = 0;
        for (int pair = from, index = 0; pair < end; pair++) {
            int column = PairKeys.column(keys[pair]);
            index = seek(index, column);
            if (columns[index] == column) {
                enter(index++, row, power);
            } else {
                newColumns[waiting++] = PairKeys.of(index, column);
            }
        }
        int unmoved = size + PADDING;
        grow(waiting);
        for (; waiting > 0; waiting--) {
            int before = PairKeys.row(newColumns[waiting - 1]);
            move(before, unmoved, waiting);
            unmoved = before;
            open(before + waiting - 1, PairKeys.column(newColumns[waiting - 1]));
            enter(before + waiting - 1, row, power);
        }
    }

    private void grow(int more) {
        size += more;
        if (columns.length < size + PADDING) {
            int capacity = size + size / 2 + PADDING;
            columns = Arrays.copyOf(columns, capacity);
            lowestRows = Arrays.copyOf(lowestRows, capacity);
            sums = Arrays.copyOf(sums, capacity);
            inverses = Arrays.copyOf(inverses, capacity);
        }
    }

    private void move(int from, int end, int distance) {
        if (distance != 0 && from < end) {
            System.arraycopy(columns, from, columns, from + distance, end - from);
            System.arraycopy(lowestRows, from, lowestRows, from + distance, end - from);
            System.arraycopy(sums, from, sums, from + distance, end - from);
            System.arraycopy(inverses, from, inverses, from + distance, end - from);
        }
    }

    private void open(int index, int column) {
        columns[index] = column;
        sums[index] = 0;
        inverses[index] = Fingerprints.OF_INVERSE_Y.get(column);
    }

    private void enter(int index, int row, long rowPower) {
        lowestRows[index] = row;
        sums[index] += rowPower * Fingerprints.OF_Y.get(columns[index]);
    }
}
