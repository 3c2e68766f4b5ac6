package org.relscope.internal.structures.wavelet;

import org.relscope.internal.core.support.PairKeys;

/** The pairs from {@code from} to before {@code end} of an array, which lie in some rows. They are {@link PairKeys} with the column first. */
final class PairRun {
    final Rows rows;
    final int from;
    final int end;
    final long[] keys;

    PairRun(Rows rows, long[] keys, int from, int end) {
        this.rows = rows;
        this.keys = keys;
        this.from = from;
        this.end = end;
    }

    int row(int pair) {
        return PairKeys.column(keys[pair]);
    }

    int column(int pair) {
        return PairKeys.row(keys[pair]);
    }
}
