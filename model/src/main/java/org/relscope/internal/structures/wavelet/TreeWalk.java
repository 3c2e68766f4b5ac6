package org.relscope.internal.structures.wavelet;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.internal.structures.wavelet.steps.TreeObserver;
import org.relscope.internal.structures.wavelet.steps.TreeObserver.Purpose;
import org.relscope.relation.Region;

/** The moves on a wavelet tree that all its algorithms are made of, for one query. */
public record TreeWalk(JoinedLevels levels, UnaryCounts counts, Band root, TreeObserver observer) {

    /** The root's entries for the columns from {@code first} to before {@code end}. */
    Interval enter(long first, long end) {
        Interval entries = new Interval(root, rootEntriesBefore(first), rootEntriesBefore(end));
        observer.entered(entries, first, end);
        return entries;
    }

    public Interval enter(Region region) {
        return enter(region.firstColumn(), region.lastColumn() + 1);
    }

    /** A BRWT's root has one entry per column. */
    long rootEntriesBefore(long column) {
        return levels.hasBitmapPerChild() ? column : counts.before(column, observer.counts());
    }

    /** Starts again from one entry of the root. */
    Interval restartAt(long entry) {
        Interval single = Interval.at(root, entry);
        observer.restarted(single);
        return single;
    }

    /** How many of a node's entries before {@code end} go to some children. Before the first, that needs no rank. */
    public long count(Purpose purpose, Band node, int firstChild, int lastChild, long end) {
        if (end == 0) {
            return 0;
        }
        long rank = node.rank(firstChild, lastChild, end);
        observer.ranked(purpose, node, firstChild, lastChild, end, rank);
        return rank;
    }

    public long count(Purpose purpose, Interval in, int firstChild, int lastChild) {
        long before = count(purpose, in.node(), firstChild, lastChild, in.from());
        return in.isEmpty() ? 0 : count(purpose, in.node(), firstChild, lastChild, in.end()) - before;
    }

    public Interval down(Interval in, int child) {
        return down(Purpose.RANK, in, child);
    }

    /** Carries an interval to a child, by a rank at each end. */
    public Interval down(Purpose purpose, Interval in, int child) {
        long from = count(purpose, in.node(), child, child, in.from());
        return arrive(
                purpose, in, child, from, in.isEmpty() ? from : count(purpose, in.node(), child, child, in.end()));
    }

    /** Carries a single entry to a child that it is known to go to, by one rank. */
    Interval follow(Interval entry, int child) {
        long end = count(Purpose.FOLLOW, entry.node(), child, child, entry.end());
        return arrive(Purpose.FOLLOW, entry, child, end - 1, end);
    }

    /** In a BRWT, whether a single entry goes to a child. */
    boolean goesTo(Interval entry, int child) {
        return read(Purpose.FOLLOW, entry.node(), child, entry.from()) == 1;
    }

    /** In the other trees, which child an entry goes to. */
    int childAt(Purpose purpose, Band node, long entry) {
        return (int) read(purpose, node, 0, entry);
    }

    /** The j-th of a node's entries that go to some children. */
    public long select(Purpose purpose, Band node, int firstChild, int lastChild, long j) {
        long entry = node.select(firstChild, lastChild, j);
        observer.selected(purpose, node, firstChild, lastChild, j, entry);
        return entry;
    }

    /** The first entry of an interval that goes to some children, through the bitmap of that range of symbols. */
    OptionalLong next(Interval in, int firstChild, int lastChild) {
        long before = count(Purpose.NEXT, in.node(), firstChild, lastChild, in.from());
        return count(Purpose.NEXT, in.node(), firstChild, lastChild, in.end()) == before
                ? OptionalLong.empty()
                : OptionalLong.of(select(Purpose.NEXT, in.node(), firstChild, lastChild, before + 1));
    }

    /** Where an entry stands in the parent. */
    long up(Band node, long entry) {
        return select(Purpose.CLIMB, requireNonNull(node.parent()), node.place(), node.place(), entry + 1);
    }

    /** Where an entry stands in the root. */
    public long climb(Band node, long entry) {
        long at = entry;
        for (Band below = node, parent; (parent = below.parent()) != null; below = parent) {
            at = up(below, at);
        }
        return at;
    }

    public int columnOf(Band node, long entry) {
        long atRoot = climb(node, entry);
        return levels.hasBitmapPerChild() ? (int) atRoot : counts.lineOf(atRoot, observer.counts());
    }

    Region report(int row, int column) {
        observer.reported(row, column);
        return Region.cell(row, column);
    }

    /** Climbs from an entry of a leaf, and reports its pair. */
    public Region reportEntry(Band leaf, long entry) {
        return report(leaf.rows().first(), columnOf(leaf, entry));
    }

    private long read(Purpose purpose, Band node, int child, long entry) {
        long value = node.get(child, entry);
        observer.read(purpose, node, child, entry, value);
        return value;
    }

    private Interval arrive(Purpose purpose, Interval in, int child, long from, long end) {
        Interval below = new Interval(in.node().child(child), from, end);
        observer.carried(purpose, in, below);
        return below;
    }
}
