package org.relscope.internal.blocktree;

import org.relscope.internal.support.PairKeys;

/** The columns that have a pair in a band of rows, ascending, each with the sum of its terms and its lowest pair. */
final class RowBand {
    static final int COLUMN = 0;
    static final int SUM = 1;
    static final int INVERSE_TERM = 2;
    static final int FIELDS = 4;

    private static final int LOWEST_ROW = 3;

    /** The column after the last, which no window reaches. */
    private static final long BEYOND = Long.MAX_VALUE / 2;

    private long[] table = {BEYOND, 0, 0, 0};
    private long[] spare = {};
    private int size;

    /** {@link #FIELDS} longs to a column. */
    long[] table() {
        return table;
    }

    int size() {
        return size;
    }

    long column(int index) {
        return table[index * FIELDS + COLUMN];
    }

    int lowestRow(int index) {
        return (int) table[index * FIELDS + LOWEST_ROW];
    }

    /** Takes out the pairs of the row that leaves, and merges in those of the row that enters; each is a run of keys. */
    void shift(long[] keys, int leaving, int endLeaving, int entering, int endEntering) {
        int most = (size + endEntering - entering + 1) * FIELDS;
        long[] merged = spare.length < most ? new long[most + most / 2] : spare;
        int read = 0;
        int written = 0;
        for (int out = leaving, in = entering; out < endLeaving || in < endEntering; ) {
            long outColumn = out < endLeaving ? PairKeys.column(keys[out]) : BEYOND;
            long inColumn = in < endEntering ? PairKeys.column(keys[in]) : BEYOND;
            int column = (int) Math.min(outColumn, inColumn);
            int found = seek(read, column);
            System.arraycopy(table, read * FIELDS, merged, written, (found + 1 - read) * FIELDS);
            written += (found - read) * FIELDS;
            boolean isNew = column(found) != column;
            read = isNew ? found : found + 1;
            merged[written + COLUMN] = column;
            merged[written + SUM] = isNew ? 0 : merged[written + SUM];
            boolean stays = true;
            if (outColumn == column) {
                int row = PairKeys.row(keys[out++]);
                merged[written + SUM] -= Fingerprints.term(row, column);
                stays = merged[written + LOWEST_ROW] != row;
            }
            if (inColumn == column) {
                int row = PairKeys.row(keys[in++]);
                merged[written + SUM] += Fingerprints.term(row, column);
                merged[written + INVERSE_TERM] = Fingerprints.inverseTerm(row, column);
                merged[written + LOWEST_ROW] = row;
                stays = true;
            }
            written += stays ? FIELDS : 0;
        }
        System.arraycopy(table, read * FIELDS, merged, written, (size + 1 - read) * FIELDS);
        size += written / FIELDS - read;
        spare = table;
        table = merged;
    }

    /** The first column from an index on that is at least this one; quick when that is near. */
    private int seek(int from, int column) {
        int index = from;
        for (int stride = 1 << 6; stride > 0; stride >>= 3) {
            while (index + stride <= size && column(index + stride - 1) < column) {
                index += stride;
            }
        }
        return index;
    }
}
