package org.relscope.internal.structures.wavelet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Cut;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.steps.TreeObserver.Purpose;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** The algorithms that the BRWT, BinRel-WT and BinRel-GWT share. The numbers are those of the paper's lemmas. */
public final class TreeSearch {
    private final TreeWalk walk;
    private final boolean isBrwt;
    private final RowTree shape;

    public TreeSearch(TreeWalk walk) {
        this.walk = walk;
        isBrwt = walk.levels().hasBitmapPerChild();
        shape = walk.levels().shape();
    }

    /** A region of one column needs no climb, as every entry that reaches a leaf comes from that column. */
    void range(Region region, PairConsumer found) {
        Predicate<Interval> report = leaf -> {
            for (long entry = leaf.from(); entry < leaf.end(); entry++) {
                int column = region.width() == 1 ? (int) region.firstColumn() : walk.columnOf(leaf.node(), entry);
                walk.report(leaf.row(), column);
                found.accept(leaf.row(), column);
            }
            return true;
        };
        if (isBrwt && region.width() == 1) {
            forEachRowOf(walk.enter(region), Rows.of(region), report);
        } else {
            forEachLeaf(walk.enter(region), Rows.of(region), report);
        }
    }

    /** Lemma 14. */
    long countPairs(Region region) {
        return sumOverLeaves(region, false);
    }

    /** Lemmas 6, 13 and 18. */
    long countRows(Region region) {
        return sumOverLeaves(region, true);
    }

    /** Lemma 15. A node within the rows whose interval is not empty cannot fail, so this backs up only along one path. */
    Optional<Region> firstByRows(Region region) {
        List<Region> found = new ArrayList<>(1);
        forEachLeaf(
                walk.enter(region), Rows.of(region), leaf -> !found.add(walk.reportEntry(leaf.node(), leaf.from())));
        return found.stream().findFirst();
    }

    /** Lemmas 4, 10 and 16. */
    Optional<Region> firstByColumns(Region region) {
        Rows rows = Rows.of(region);
        OptionalLong first = firstEntry(walk.enter(region), rows);
        return first.isEmpty() ? Optional.empty() : Optional.of(pairAt(first.getAsLong(), rows));
    }

    /** Lemma 7, the rank of a row in S: its entries in the columns before this one. */
    Interval rankInRow(int row, long column) {
        Interval before = walk.enter(0, column);
        while (!before.node().isLeaf()) {
            before = walk.down(before, shape.childOf(before.node().rows(), row));
        }
        return before;
    }

    /** Lemmas 5, 7 and 17: the j-th pair of a row from a column on. */
    Optional<Region> selectInRow(int row, long column, long j) {
        Interval before = rankInRow(row, column);
        return j > before.node().length() - before.end()
                ? Optional.empty()
                : Optional.of(walk.reportEntry(before.node(), before.end() + j - 1));
    }

    /** The first pair within some rows that an entry of the root stands for. */
    public Region pairAt(long rootEntry, Rows rows) {
        int row = firstRowOf(walk.restartAt(rootEntry), rows);
        return walk.report(row, walk.columnOf(walk.root(), rootEntry));
    }

    int firstRowOf(Interval entry, Rows rows) {
        List<Interval> found = new ArrayList<>(1);
        forEachRowOf(entry, rows, leaf -> !found.add(leaf));
        return found.get(0).row();
    }

    private long sumOverLeaves(Region region, boolean ofRows) {
        long[] count = {0};
        forEachLeaf(walk.enter(region), Rows.of(region), leaf -> {
            long gain = ofRows ? 1 : leaf.length();
            walk.observer().added(count[0], gain, ofRows, leaf.node(), 0);
            count[0] += gain;
            return true;
        });
        return count[0];
    }

    /** Follows a single entry to its leaves, by a read and one rank on each level, for as long as the visitor says true. */
    private boolean forEachRowOf(Interval entry, Rows rows, Predicate<Interval> visitor) {
        Band node = entry.node();
        if (node.isLeaf()) {
            return visitor.test(entry);
        }
        if (!isBrwt) {
            return forEachRowOf(walk.follow(entry, walk.childAt(Purpose.FOLLOW, node, entry.from())), rows, visitor);
        }
        for (int child = shape.childOf(node.rows(), rows.first());
                child <= shape.childOf(node.rows(), rows.last());
                child++) {
            if (walk.goesTo(entry, child) && !forEachRowOf(walk.follow(entry, child), rows, visitor)) {
                return false;
            }
        }
        return true;
    }

    /** Visits, from the top, the leaves of some rows that an interval reaches, for as long as the visitor says true. */
    private boolean forEachLeaf(Interval in, Rows rows, Predicate<Interval> visitor) {
        if (in.isEmpty() || in.node().isLeaf()) {
            return in.isEmpty() || visitor.test(in);
        }
        return forEachChild(
                in,
                shape.childOf(in.node().rows(), rows.first()),
                shape.childOf(in.node().rows(), rows.last()),
                rows,
                visitor);
    }

    private boolean forEachChild(Interval in, int first, int last, Rows rows, Predicate<Interval> visitor) {
        if (shape.arity() > 2 && first < last) {
            return forEachOccurring(in, first, last, rows, visitor);
        }
        for (int child = first; child <= last; child++) {
            if (!forEachLeaf(walk.down(in, child), rows, visitor)) {
                return false;
            }
        }
        return true;
    }

    /** Lemma 13: the first entry of any of some children names one that occurs, so no other is probed. */
    private boolean forEachOccurring(Interval in, int first, int last, Rows rows, Predicate<Interval> visitor) {
        if (in.length() == 1) {
            int only = walk.childAt(Purpose.NEXT, in.node(), in.from());
            return only < first || only > last || forEachLeaf(walk.down(in, only), rows, visitor);
        }
        OptionalLong entry = walk.next(in, first, last);
        if (entry.isEmpty()) {
            return true;
        }
        int child = walk.childAt(Purpose.NEXT, in.node(), entry.getAsLong());
        return forEachChild(in, first, child - 1, rows, visitor)
                && forEachLeaf(walk.down(in, child), rows, visitor)
                && forEachChild(in, child + 1, last, rows, visitor);
    }

    /** The first entry of an interval that leads to one of some rows. */
    private OptionalLong firstEntry(Interval in, Rows rows) {
        Band node = in.node();
        // Only the root of a BRWT has entries that lead nowhere.
        if (in.isEmpty() || (rows.contains(node.rows()) && (node.level() > 0 || !isBrwt))) {
            return in.isEmpty() ? OptionalLong.empty() : OptionalLong.of(in.from());
        }
        Cut cut = Cut.of(shape, node.rows(), rows);
        OptionalLong first = OptionalLong.empty();
        for (int child = cut.first(); child <= cut.last(); child++) {
            if (child == cut.firstInside() && child < cut.lastInside() && shape.arity() > 2) {
                first = earlier(node, first, walk.next(in, child, cut.lastInside()));
                child = cut.lastInside();
            } else {
                Interval below = walk.down(in, child);
                OptionalLong found = firstEntry(below, rows);
                if (found.isPresent()) {
                    first = earlier(node, first, OptionalLong.of(walk.up(below.node(), found.getAsLong())));
                }
            }
        }
        return first;
    }

    private OptionalLong earlier(Band node, OptionalLong one, OptionalLong other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        walk.observer().compared(node, one.getAsLong(), other.getAsLong());
        return OptionalLong.of(Math.min(one.getAsLong(), other.getAsLong()));
    }
}
