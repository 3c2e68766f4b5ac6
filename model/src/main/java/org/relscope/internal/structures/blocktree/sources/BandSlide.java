package org.relscope.internal.structures.blocktree.sources;

import java.util.List;
import org.relscope.relation.Region;

/**
 * Slides the window along one band after another, and lists the contents that a target may have. The window holds the
 * band's columns from {@code first} to before {@code end}, and each turn moves one of the two.
 *
 * <p>Nearly every band has only one top. Its fingerprints are then pinned to that top, and all the long windows that begin
 * with one column are turned away at once if no target has their head.
 */
final class BandSlide {
    private static final int HEAD = BlockPrint.HEAD_COLUMNS;

    private final RowBand band;
    private final long side;
    private final long lastCorner;
    private final TargetTable targets;
    private final List<WindowSweep.Match> matches;

    /** The sum of the terms before each column. */
    private long[] sums = {};

    private long firstTop;
    private long lastTop;
    private int end;

    BandSlide(RowBand band, long side, long lastCorner, TargetTable targets, List<WindowSweep.Match> matches) {
        this.band = band;
        this.side = side;
        this.lastCorner = lastCorner;
        this.targets = targets;
        this.matches = matches;
    }

    /** The band is now that of the windows with these tops. */
    void run(long fromTop, long toTop) {
        firstTop = fromTop;
        lastTop = toTop;
        end = 0;
        addUp();
        if (fromTop == toTop && targets.isExact()) {
            slidePinned(Fingerprints.OF_INVERSE_X.get((int) fromTop));
        } else {
            for (int first = 0; first < band.size; first++) {
                stretch(first, band.size, targets.floating(), anchorInverse(first));
            }
        }
    }

    private void addUp() {
        int length = band.size + HEAD;
        sums = sums.length <= length ? new long[2 * length] : sums;
        long[] before = sums;
        long[] terms = band.sums;
        long sum = 0;
        for (int index = 0; index < length; index++) {
            sum += terms[index];
            before[index + 1] = sum;
        }
    }

    private void slidePinned(long topInverse) {
        for (int first = 0; first < band.size; first = nextOfNote(first + 1, topInverse)) {
            long inverse = band.inverses[first] * topInverse;
            boolean mayBeLong = targets.heads().mayHold((sums[first + HEAD] - sums[first]) * inverse);
            stretch(first, mayBeLong ? band.size : first + HEAD - 1, targets.pinned(), inverse);
        }
    }

    /** Passes over the columns, after the band's first, that begin only long windows whose head no target has. */
    private int nextOfNote(int from, long topInverse) {
        FingerprintFilter heads = targets.heads();
        int[] columns = band.columns;
        long[] inverses = band.inverses;
        long[] before = sums;

        int endOfLong = Math.max(from, band.size - HEAD + 1);
        int width = (int) side;
        for (int first = from; first < endOfLong; first++) {
            if (columns[first + HEAD - 1] - columns[first - 1] > width
                    || heads.mayHold((before[first + HEAD] - before[first]) * inverses[first] * topInverse)) {
                return first;
            }
        }
        return endOfLong;
    }

    /** Tries the windows that begin with one column, and end no later than at {@code lastEnd}. */
    private void stretch(int first, int lastEnd, FingerprintFilter filter, long inverse) {
        int reach = reachOf(band.columns[first]);
        for (end = band.seek(Math.max(end, first + 1), reachOf(leastLeft(first))); end <= lastEnd; end++) {
            if (filter.mayHold((sums[end] - sums[first]) * inverse)) {
                match(first);
            }
            if (band.columns[end] >= reach) {
                return;
            }
        }
    }

    private void match(int first) {
        long firstLeft = Math.max(leastLeft(first), band.columns[end - 1] - side + 1);
        long lastLeft = Math.min(band.columns[first], end == band.size ? lastCorner : band.columns[end] - side);
        if (firstLeft <= lastLeft) {
            WindowSweep.Match match = new WindowSweep.Match(
                    (sums[end] - sums[first]) * anchorInverse(first),
                    band.lowestRows[first],
                    band.columns[first],
                    new Region(firstTop, lastTop, firstLeft, lastLeft));
            if (targets.mayWant(match)) {
                matches.add(match);
            }
        }
    }

    private long anchorInverse(int first) {
        return band.inverses[first] * Fingerprints.OF_INVERSE_X.get(band.lowestRows[first]);
    }

    /** Further left, the window would hold the column before. */
    private int leastLeft(int first) {
        return first == 0 ? 0 : band.columns[first - 1] + 1;
    }

    /** The first column beyond a window. */
    private int reachOf(int left) {
        return (int) Math.min(left + side, RowBand.BEYOND);
    }
}
