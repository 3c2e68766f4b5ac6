package org.relscope.internal.blocktree;

import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Region;

/**
 * Slides a square window over a sparse matrix, top to bottom and left to right, and stops only where a pair enters or
 * leaves it. Its time is the side times the pairs at most, and it holds one band of rows at a time.
 */
final class WindowSweep {
    private static final int BANDS_PER_PROGRESS_REPORT = 1 << 10;

    /** Hears of each content that the window has. */
    interface Listener {
        /** A quick test, to spare the call of {@link #found} for nearly all windows. */
        boolean mayWant(long fingerprint);

        /** The window holds these same pairs for every top left corner within {@code corners}. */
        void found(long fingerprint, int anchorRow, int anchorColumn, Region corners);
    }

    private final long[] keys;
    private final long side;
    private final long lastCorner;
    private final Listener listener;
    private final RowBand band = new RowBand();

    /**
     * Prepares a sweep.
     *
     * @param keys the pairs in row-major order
     * @param extent the side of the padded matrix, which the window stays within
     */
    WindowSweep(long[] keys, long side, long extent, Listener listener) {
        this.keys = keys;
        this.side = side;
        this.listener = listener;
        lastCorner = extent - side;
    }

    void run(Progress progress) {
        int left = 0;
        int entered = 0;
        for (long top = 1 - side, bands = 0; left < keys.length && top <= lastCorner; bands++) {
            if (bands % BANDS_PER_PROGRESS_REPORT == 0) {
                progress.report("Seeking repeats of side " + side, left, keys.length);
            }
            int leaving = endOfRow(left, top - 1);
            int entering = endOfRow(entered, top + side - 1);
            band.shift(keys, left, leaving, entered, entering);
            left = leaving;
            entered = entering;
            long next = Math.min(rowAt(left) + 1, rowAt(entered) - side + 1);
            if (band.size() > 0 && next > 0) {
                slide(Math.max(0, top), Math.min(lastCorner, next - 1));
            }
            top = next;
        }
    }

    private long rowAt(int pair) {
        return pair < keys.length ? PairKeys.row(keys[pair]) : Long.MAX_VALUE / 2;
    }

    private int endOfRow(int from, long row) {
        int end = from;
        while (rowAt(end) == row) {
            end++;
        }
        return end;
    }

    /** The window holds the band's columns from {@code first} to before {@code end}, and each turn moves one of the two. */
    private void slide(long firstTop, long lastTop) {
        long[] table = band.table();
        int last = (band.size() - 1) * RowBand.FIELDS;
        long sum = table[RowBand.SUM];
        for (int first = 0, end = RowBand.FIELDS; first <= last; ) {
            long fingerprint = sum * table[first + RowBand.INVERSE_TERM];
            if (listener.mayWant(fingerprint) && first < end) {
                report(fingerprint, first / RowBand.FIELDS, end / RowBand.FIELDS, firstTop, lastTop);
            }
            // All ones if the next column fits in the window too. A branch here would be mispredicted half the time.
            long enters = (table[end + RowBand.COLUMN] - table[first + RowBand.COLUMN] - side) >> (Long.SIZE - 1);
            sum += (table[end + RowBand.SUM] & enters) - (table[first + RowBand.SUM] & ~enters);
            end += RowBand.FIELDS & (int) enters;
            first += RowBand.FIELDS & ~(int) enters;
        }
    }

    private void report(long fingerprint, int first, int end, long firstTop, long lastTop) {
        long firstLeft = Math.max(first == 0 ? 0 : band.column(first - 1) + 1, band.column(end - 1) - side + 1);
        long lastLeft = Math.min(lastCorner, Math.min(band.column(first), band.column(end) - side));
        if (firstLeft <= lastLeft) {
            listener.found(
                    fingerprint,
                    band.lowestRow(first),
                    (int) band.column(first),
                    new Region(firstTop, lastTop, firstLeft, lastLeft));
        }
    }
}
