package org.relscope.internal.structures.wavelet.levels;

import org.relscope.internal.core.support.PairKeys;

/** The pairs from {@code from} to before {@code end} of an array, which lie in some rows. They are {@link PairKeys} with the column first. */
public final class PairRun {
    public final Rows rows;
    public final int from;
    public final int end;
    public final long[] keys;

    public PairRun(Rows rows, long[] keys, int from, int end) {
        this.rows = rows;
        this.keys = keys;
        this.from = from;
        this.end = end;
    }

    public int row(int pair) {
        return PairKeys.column(keys[pair]);
    }

    public int column(int pair) {
        return PairKeys.row(keys[pair]);
    }
}
