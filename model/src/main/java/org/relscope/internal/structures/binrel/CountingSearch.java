package org.relscope.internal.structures.binrel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.RangeMinimum;
import org.relscope.internal.structures.wavelet.TreeSearch;
import org.relscope.internal.structures.wavelet.TreeWalk;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Cut;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.steps.TreeObserver.Purpose;
import org.relscope.relation.Region;

/** The algorithms that need one entry per pair, and so work on BinRel-WT and BinRel-GWT but not on the BRWT. */
final class CountingSearch {
    private final TreeWalk walk;

    private final RowTree shape;

    /** The entries of an interval that go to some children, all of which lie inside the rows asked for. */
    private record Cover(Interval in, int firstChild, int lastChild) {}

    CountingSearch(TreeWalk walk) {
        this.walk = walk;
        shape = walk.levels().shape();
    }

    /** Lemmas 1 and 8: the entries of an interval of the root whose rows are at most this one. */
    long countUpTo(Interval root, int row, Purpose descent) {
        long count = 0;
        Interval in = root;
        while (!in.isEmpty() && !in.node().isLeaf()) {
            int child = shape.childOf(in.node().rows(), row);
            if (child > 0) {
                count = add(count, walk.count(Purpose.COUNT, in, 0, child - 1), in.node(), child - 1);
            }
            in = walk.down(descent, in, child);
        }
        return in.isEmpty() ? count : add(count, in.length(), in.node(), 0);
    }

    private long add(long count, long gain, Band node, int lastChild) {
        walk.observer().added(count, gain, false, node, lastChild);
        return count + gain;
    }

    /** Lemmas 2 and 9: the j-th pair of some columns in row-major order, after {@code skipped} pairs of earlier rows. */
    Optional<Region> selectByRows(Region region, long skipped, long j) {
        Interval in = walk.enter(region);
        if (j > in.length() - skipped) {
            return Optional.empty();
        }
        long left = skipped + j;
        while (!in.node().isLeaf()) {
            int low = 0;
            int high = in.node().childCount() - 1;
            long before = 0;
            while (low < high) {
                int middle = (low + high) / 2;
                long count = walk.count(Purpose.COUNT, in, 0, middle);
                if (count >= left) {
                    high = middle;
                } else {
                    low = middle + 1;
                    before = count;
                }
            }
            walk.observer().chose(in.node(), low, left, before);
            left -= before;
            in = walk.down(in, low);
        }
        return Optional.of(walk.reportEntry(in.node(), in.from() + left - 1));
    }

    /** Whether the second bound of lemma 3, lg j · lg(β − α + 1), is below the first, lg n. */
    static boolean coversPay(Region region, long j, int allRows, int allColumns) {
        return region.height() == allRows || Bits.widthOf(j) * Bits.widthOf(region.height()) < Bits.widthOf(allColumns);
    }

    /** Lemmas 3 and 12: a binary search among the first j entries of each node that covers the rows. */
    Optional<Region> selectByColumns(Region region, long j) {
        Rows rows = Rows.of(region);
        Interval root = walk.enter(region);
        TreeSearch search = new TreeSearch(walk);
        if (rows.equals(shape.all())) {
            return j > root.length() ? Optional.empty() : Optional.of(search.pairAt(root.from() + j - 1, rows));
        }
        List<Cover> covers = new ArrayList<>();
        collectCovers(root, rows, covers);
        for (Cover cover : covers) {
            Band node = cover.in().node();
            long before = walk.count(
                    Purpose.COVER,
                    node,
                    cover.firstChild(),
                    cover.lastChild(),
                    cover.in().from());
            long low = 1;
            long high = Math.min(
                    j,
                    walk.count(
                                    Purpose.COVER,
                                    node,
                                    cover.firstChild(),
                                    cover.lastChild(),
                                    cover.in().end())
                            - before);
            while (low <= high) {
                long middle = (low + high) >>> 1;
                long entry = walk.climb(
                        node, walk.select(Purpose.CLIMB, node, cover.firstChild(), cover.lastChild(), before + middle));
                Interval prefix = new Interval(root.node(), root.from(), entry + 1);
                long place = countUpTo(prefix, rows.last(), Purpose.COUNT)
                        - (rows.first() == 0 ? 0 : countUpTo(prefix, rows.first() - 1, Purpose.COUNT));
                walk.observer().placed(entry, place, j);
                if (place == j) {
                    return Optional.of(search.pairAt(entry, rows));
                } else if (place < j) {
                    low = middle + 1;
                } else {
                    high = middle - 1;
                }
            }
        }
        return Optional.empty();
    }

    /** Lemma 11. */
    Optional<Region> firstByRows(Region region, RangeMinimum minimum) {
        return leafFrom(walk.enter(region), Rows.of(region), minimum)
                .map(leaf -> walk.reportEntry(leaf.node(), leaf.from()));
    }

    private Optional<Interval> leafFrom(Interval in, Rows rows, RangeMinimum minimum) {
        if (in.isEmpty() || in.node().isLeaf()) {
            return Optional.of(in).filter(leaf -> !leaf.isEmpty());
        }
        Cut cut = Cut.of(shape, in.node().rows(), rows);
        Optional<Interval> along = leafFrom(walk.down(in, cut.first()), rows, minimum);
        int low = cut.first() + 1;
        int high = cut.last();
        if (along.isPresent() || low > high || walk.count(Purpose.LARGER, in, low, high) == 0) {
            return along;
        }
        while (low < high) {
            int middle = (low + high) / 2;
            if (walk.count(Purpose.SEARCH, in, low, middle) > 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Interval least = walk.down(Purpose.SEARCH, in, low);
        while (!least.node().isLeaf()) {
            int child = minimum.least(
                    least.node().start() + least.from(), least.node().start() + least.end());
            walk.observer().foundMinimum(least, child);
            least = walk.down(Purpose.LEAST, least, child);
        }
        return Optional.of(least);
    }

    private void collectCovers(Interval in, Rows rows, List<Cover> covers) {
        if (in.isEmpty()) {
            return;
        }
        Cut cut = Cut.of(shape, in.node().rows(), rows);
        if (cut.firstInside() <= cut.lastInside()) {
            covers.add(new Cover(in, cut.firstInside(), cut.lastInside()));
        }
        if (cut.first() < cut.firstInside()) {
            collectCovers(walk.down(in, cut.first()), rows, covers);
        }
        if (cut.last() > cut.lastInside() && cut.last() > cut.first()) {
            collectCovers(walk.down(in, cut.last()), rows, covers);
        }
    }
}
