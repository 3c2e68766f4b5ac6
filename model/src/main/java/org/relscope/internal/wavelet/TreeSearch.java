package org.relscope.internal.wavelet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** The algorithms that the BRWT, BinRel-WT and BinRel-GWT share. The numbers are those of the paper's lemmas. */
final class TreeSearch {
    private final TreeWalk walk;
    private final JoinedLevels levels;
    private final RowTree shape;

    TreeSearch(TreeWalk walk) {
        this.walk = walk;
        levels = walk.levels();
        shape = levels.shape();
    }

    /** A region of one column needs no climb, as every entry that reaches a leaf comes from that column. */
    void range(Region region, PairConsumer found) {
        forEachLeaf(walk.enter(region), Rows.of(region), leaf -> {
            for (long entry = leaf.from(); entry < leaf.end(); entry++) {
                int column = region.width() == 1 ? (int) region.firstColumn() : walk.columnOf(leaf.node(), entry);
                walk.report(leaf.row(), column);
                found.accept(leaf.row(), column);
            }
            return true;
        });
    }

    /** Lemma 14. */
    long countPairs(Region region) {
        return sumOverLeaves(region, "pair", Interval::length);
    }

    /** Lemmas 6, 13 and 18. */
    long countRows(Region region) {
        return sumOverLeaves(region, "row", leaf -> 1);
    }

    /** Lemma 15. A node within the rows whose interval is not empty cannot fail, so this backs up only along one path. */
    Optional<Region> firstByRows(Region region) {
        return firstLeaf(walk.enter(region), Rows.of(region)).map(leaf -> walk.reportEntry(leaf.node(), leaf.from()));
    }

    /** Lemmas 4, 10 and 16. */
    Optional<Region> firstByColumns(Region region) {
        Rows rows = Rows.of(region);
        OptionalLong first = firstEntry(walk.enter(region), rows);
        return first.isEmpty() ? Optional.empty() : Optional.of(pairAt(first.getAsLong(), rows));
    }

    /** Lemmas 5, 7 and 17: the j-th pair of a row from a column on. */
    Optional<Region> selectInRow(int row, long column, long j) {
        Interval before = walk.enter(0, column);
        while (!levels.isLeaf(before.node())) {
            before = walk.down(before, shape.childOf(before.node().rows(), row));
        }
        return j > before.node().length() - before.end()
                ? Optional.empty()
                : Optional.of(walk.reportEntry(before.node(), before.end() + j - 1));
    }

    /** The first pair within some rows that an entry of the root stands for. */
    Region pairAt(long rootEntry, Rows rows) {
        int row = firstLeaf(walk.restartAt(rootEntry), rows).orElseThrow().row();
        return walk.report(row, walk.columnOf(levels.root(), rootEntry));
    }

    Optional<Interval> firstLeaf(Interval in, Rows rows) {
        List<Interval> found = new ArrayList<>(1);
        forEachLeaf(in, rows, leaf -> !found.add(leaf));
        return found.stream().findFirst();
    }

    private long sumOverLeaves(Region region, String noun, ToLongFunction<Interval> gain) {
        long[] count = {0};
        forEachLeaf(walk.enter(region), Rows.of(region), leaf -> {
            count[0] = walk.tally(count[0], gain.applyAsLong(leaf), noun, leaf.node(), 0, 0);
            return true;
        });
        return count[0];
    }

    /** Visits, from the top, the leaves of some rows that an interval reaches, for as long as the visitor says true. */
    private boolean forEachLeaf(Interval in, Rows rows, Predicate<Interval> visitor) {
        if (in.isEmpty() || levels.isLeaf(in.node())) {
            return in.isEmpty() || visitor.test(in);
        }
        Cut cut = Cut.of(shape, in.node().rows(), rows);
        return forEachChild(in, cut.first(), cut.last(), child -> forEachLeaf(child, rows, visitor));
    }

    private boolean forEachChild(Interval in, int first, int last, Predicate<Interval> visitor) {
        if (first > last) {
            return true;
        }
        if (in.length() == 1 && !levels.hasBitmapPerChild()) {
            int child = walk.childAt("read", in.node(), in.from());
            return child < first || child > last || visitor.test(walk.follow(in, child));
        }
        if (shape.arity() > 2 && first < last) {
            // Lemma 13: the first entry of any of these children names one that occurs, so no other is probed.
            OptionalLong entry = walk.next(in, first, last);
            if (entry.isEmpty()) {
                return true;
            }
            int child = walk.childAt("next", in.node(), entry.getAsLong());
            return forEachChild(in, first, child - 1, visitor)
                    && visitor.test(walk.down(in, child))
                    && forEachChild(in, child + 1, last, visitor);
        }
        for (int child = first; child <= last; child++) {
            boolean goesOn = in.length() > 1
                    ? visitor.test(walk.down(in, child))
                    : !walk.goesTo(in.node(), in.from(), child) || visitor.test(walk.follow(in, child));
            if (!goesOn) {
                return false;
            }
        }
        return true;
    }

    /** The first entry of an interval that leads to one of some rows. */
    private OptionalLong firstEntry(Interval in, Rows rows) {
        Band node = in.node();
        // Only the root of a BRWT has entries that lead nowhere.
        if (in.isEmpty() || (rows.contains(node.rows()) && (node.level() > 0 || !levels.hasBitmapPerChild()))) {
            return in.isEmpty() ? OptionalLong.empty() : OptionalLong.of(in.from());
        }
        Cut cut = Cut.of(shape, node.rows(), rows);
        OptionalLong first = OptionalLong.empty();
        for (int child = cut.first(); child <= cut.last(); child++) {
            if (child == cut.firstInside() && child < cut.lastInside() && shape.arity() > 2) {
                first = walk.earlier(node, first, walk.next(in, child, cut.lastInside()));
                child = cut.lastInside();
            } else {
                Interval below = walk.down(in, child);
                OptionalLong found = firstEntry(below, rows);
                if (found.isPresent()) {
                    first = walk.earlier(node, first, OptionalLong.of(walk.up(below.node(), found.getAsLong())));
                }
            }
        }
        return first;
    }
}
