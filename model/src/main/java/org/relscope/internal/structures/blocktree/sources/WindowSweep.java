package org.relscope.internal.structures.blocktree.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Cores;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;

/**
 * Slides a square window over a sparse matrix, top to bottom and left to right, and stops only where a pair enters or
 * leaves it. Its time is the side times the pairs at most.
 *
 * <p>The rows under the window are a band. The bands are cut into stretches, which are swept on all cores. That only reads
 * the table of targets. One thread then hands on what each stretch has met, in order, so the cores never change the result.
 */
final class WindowSweep {
    private static final int BANDS_PER_STRETCH = 1 << 11;

    /** What a round meets is held at once, and the table is brought up to date only between rounds. The first rounds are shorter, as they settle the commonest patterns. */
    private static final int STRETCHES_PER_ROUND = 32;

    /** A content that the window has for every top left corner within {@code corners}, and that a target may have too. */
    record Match(long fingerprint, int anchorRow, int anchorColumn, Region corners) {
        /** Whether the anchor of these twins puts their corner among the window's. */
        boolean fits(Twins twins) {
            long top = (long) anchorRow - twins.anchorRow;
            long left = (long) anchorColumn - twins.anchorColumn;
            return top >= corners.firstRow()
                    && top <= corners.lastRow()
                    && left >= corners.firstColumn()
                    && left <= corners.lastColumn();
        }
    }

    /** Hears from the sweep on the calling thread, while no stretch is being swept. */
    interface Listener {
        /** All matches from now on have at least this top. */
        void reached(long top);

        void found(Match match);
    }

    private final long[] keys;
    private final long side;
    private final long lastCorner;
    private final TargetTable targets;

    /**
     * Prepares a sweep.
     *
     * @param keys the pairs in row-major order
     * @param extent the side of the padded matrix, which the window stays within
     */
    WindowSweep(long[] keys, long side, long extent, TargetTable targets) {
        this.keys = keys;
        this.side = side;
        this.targets = targets;
        lastCorner = extent - side;
    }

    void run(Listener listener, Progress progress) {
        LongList tops = new LongList();
        Rows rows = new Rows(0);
        for (long bands = 0; rows.areLeft(); rows.advance()) {
            if (bands++ % BANDS_PER_STRETCH == 0) {
                tops.add(rows.top);
            }
        }
        for (int done = 0, round = 2;
                done < tops.size();
                done += round, round = Math.min(2 * round, STRETCHES_PER_ROUND)) {
            int first = done;
            listener.reached(tops.get(first));
            List<List<Match>> matches = Stream.<List<Match>>generate(ArrayList::new)
                    .limit(Math.min(round, tops.size() - first))
                    .toList();
            Cores.forEach(
                    matches.size(),
                    "Seeking repeats of side " + side,
                    (stage, stretch, ofRound) -> progress.report(stage, first + stretch, tops.size()),
                    stretch -> sweep(tops.get(first + stretch), matches.get(stretch)));
            matches.forEach(ofStretch -> ofStretch.forEach(listener::found));
        }
    }

    private void sweep(long firstTop, List<Match> matches) {
        Rows rows = new Rows(firstTop);
        RowBand band = new RowBand(keys, rows.from, rows.end);
        BandSlide slide = new BandSlide(band, side, lastCorner, targets, matches);
        for (int bands = 0; bands < BANDS_PER_STRETCH && rows.areLeft(); bands++) {
            slide.run(rows.top, Math.min(lastCorner, rows.nextTop() - 1));
            int leaving = rows.from;
            int entering = rows.end;
            rows.advance();
            band.remove(keys, leaving, rows.from);
            band.add(keys, entering, rows.end);
        }
    }

    /** The pairs under a window with this top are the keys from {@code from} to before {@code end}. */
    private final class Rows {
        private long top;
        private int from;
        private int end;

        Rows(long top) {
            this.top = top;
            from = PairKeys.seek(keys, 0, top << Integer.SIZE);
            end = PairKeys.seek(keys, from, Math.min(top + side, Integer.MAX_VALUE) << Integer.SIZE);
        }

        boolean areLeft() {
            return from < keys.length && top <= lastCorner;
        }

        /** The first top at which a row leaves or enters. */
        long nextTop() {
            return Math.min(rowAt(from) + 1, rowAt(end) - side + 1);
        }

        void advance() {
            top = nextTop();
            while (rowAt(from) < top) {
                from++;
            }
            while (rowAt(end) < top + side) {
                end++;
            }
        }

        private long rowAt(int pair) {
            return pair < keys.length ? PairKeys.row(keys[pair]) : Long.MAX_VALUE / 2;
        }
    }
}
