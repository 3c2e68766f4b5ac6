package org.relscope.internal.wavelet;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.Stretch;
import org.relscope.internal.support.Words;
import org.relscope.relation.Region;

/** The moves on a wavelet tree that all its algorithms are made of, each with its wording. */
final class TreeWalk {
    private final JoinedLevels levels;
    private final RowNames names;
    private final Tracer tracer;

    /** Null in a BRWT, whose root has one entry per column. */
    private final @Nullable UnaryCounts columns;

    TreeWalk(JoinedLevels levels, @Nullable UnaryCounts columns, Tracer tracer) {
        this.levels = levels;
        this.columns = columns;
        this.tracer = tracer;
        names = levels.names();
    }

    JoinedLevels levels() {
        return levels;
    }

    Tracer tracer() {
        return tracer;
    }

    /** The root's entries for the columns from {@code first} to before {@code end}. */
    Interval enter(long first, long end) {
        Interval root = new Interval(levels.root(), rootEntriesBefore(first), rootEntriesBefore(end));
        carry(
                "map",
                null,
                root,
                entries -> first == end
                        ? "No column comes before the first, so the interval is empty"
                        : "At the root, the entries of " + Words.range("column", first, end - 1) + " are " + entries);
        return root;
    }

    Interval enter(Region region) {
        return enter(region.firstColumn(), region.lastColumn() + 1);
    }

    long rootEntriesBefore(long column) {
        return columns == null ? column : columns.before(tracer.at(levels.root()), column);
    }

    /** Starts again from one entry of the root. */
    Interval restartAt(long entry) {
        Interval root = Interval.at(levels.root(), entry);
        carry(
                "access",
                null,
                root,
                entries -> "Entry " + entry + " of the root is the one sought. Following it down gives its row");
        return root;
    }

    /** How many of a node's entries before {@code end} go to some children. */
    long count(String tag, Band node, int firstChild, int lastChild, long end) {
        return tracer.at(node)
                .rank(
                        tag,
                        levels.slice(node, firstChild),
                        levels.toward(firstChild, lastChild),
                        end,
                        count -> (end == 1 ? "of the first entry, " : "of the first " + end + " entries, ") + count
                                + (count == 1 ? " goes" : " go") + " on to " + phrase(node, firstChild, lastChild));
    }

    long count(String tag, Interval in, int firstChild, int lastChild) {
        long before = count(tag, in.node(), firstChild, lastChild, in.from());
        return in.isEmpty() ? 0 : count(tag, in.node(), firstChild, lastChild, in.end()) - before;
    }

    /** Carries an interval to a child, by a rank at each end. */
    Interval down(Interval in, int child) {
        long from = count("rank", in.node(), child, child, in.from());
        return arrive(in, child, from, in.isEmpty() ? from : count("rank", in.node(), child, child, in.end()));
    }

    /** Carries a single entry to a child that it is known to go to, by one rank. */
    Interval follow(Interval entry, int child) {
        long end = count("rank", entry.node(), child, child, entry.end());
        return arrive(entry, child, end - 1, end);
    }

    /** In a BRWT, whether an entry goes to a child. */
    boolean goesTo(Band node, long entry, int child) {
        return tracer.at(node)
                        .read(
                                "read",
                                levels.slice(node, child),
                                entry,
                                bit -> "this column has " + (bit == 1 ? "a" : "no") + " pair in "
                                        + phrase(node, child, child))
                == 1;
    }

    /** In the other trees, which child an entry goes to. */
    int childAt(String tag, Band node, long entry) {
        return (int) tracer.at(node)
                .read(
                        tag,
                        levels.slice(node, 0),
                        entry,
                        child -> "this pair lies in " + phrase(node, (int) child, (int) child));
    }

    /** The j-th of a node's entries that go to some children. */
    long select(String tag, Band node, int firstChild, int lastChild, long j) {
        return tracer.at(node)
                .select(
                        tag,
                        levels.slice(node, firstChild),
                        levels.toward(firstChild, lastChild),
                        j,
                        entry -> "the " + Words.ordinal(j) + " entry of " + phrase(node, firstChild, lastChild)
                                + " is entry " + entry + " of "
                                + (node.parent() == null ? "the root" : "the node above")
                                + (columns == null && node.parent() == null ? ", which is column " + entry : ""));
    }

    /** The first entry of an interval that goes to some children, through the bitmap of that range of symbols. */
    OptionalLong next(Interval in, int firstChild, int lastChild) {
        long before = count("next", in.node(), firstChild, lastChild, in.from());
        return count("next", in.node(), firstChild, lastChild, in.end()) == before
                ? OptionalLong.empty()
                : OptionalLong.of(select("next", in.node(), firstChild, lastChild, before + 1));
    }

    /** Where an entry stands in the parent. */
    long up(Band node, long entry) {
        return select("select", requireNonNull(node.parent()), node.place(), node.place(), entry + 1);
    }

    /** Where an entry stands in the root. */
    long climb(Band node, long entry) {
        Band parent = node.parent();
        return parent == null ? entry : climb(parent, up(node, entry));
    }

    int columnOf(Band node, long entry) {
        long atRoot = climb(node, entry);
        return columns == null ? (int) atRoot : columns.lineOf(tracer.at(levels.root()), atRoot);
    }

    Region report(int row, int column) {
        tracer.report(row, column);
        return Region.cell(row, column);
    }

    /** Climbs from an entry of a leaf, and reports its pair. */
    Region reportEntry(Band leaf, long entry) {
        return report(leaf.rows().first(), columnOf(leaf, entry));
    }

    /** Says that a count has grown, and returns it. */
    long tally(long count, long gain, String noun, Band node, int firstChild, int lastChild) {
        Supplier<String> where =
                () -> levels.isLeaf(node) ? names.phrase(node.rows()) : phrase(node, firstChild, lastChild);
        tracer.at(node)
                .note(
                        "count",
                        () -> "c = " + count + " + " + gain + " = " + (count + gain),
                        () -> "Adding " + Words.count(gain, noun) + " for " + where.get() + " brings the count to "
                                + (count + gain));
        return count + gain;
    }

    /** The earlier of two entries of a node. */
    OptionalLong earlier(Band node, OptionalLong one, OptionalLong other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        long least = Math.min(one.getAsLong(), other.getAsLong());
        tracer.at(node)
                .note(
                        "least",
                        () -> "keep " + least,
                        () -> "Of the candidates " + one.getAsLong() + " and " + other.getAsLong() + ", entry " + least
                                + " has the first column");
        return OptionalLong.of(least);
    }

    String phrase(Band node, int firstChild, int lastChild) {
        RowTree shape = levels.shape();
        return names.phrase(new Rows(
                shape.child(node.rows(), firstChild).first(),
                shape.child(node.rows(), lastChild).last()));
    }

    private Interval arrive(Interval in, int child, long from, long end) {
        Interval below = new Interval(levels.child(in.node(), child), from, end);
        carry(
                "descend",
                in,
                below,
                entries -> below.isEmpty()
                        ? "No entry of the interval goes on to "
                                + names.phrase(below.node().rows()) + ", so there it is empty"
                        : "The ranks carry the interval down to "
                                + names.phrase(below.node().rows()) + ", where it is " + entries);
        return below;
    }

    private void carry(String tag, @Nullable Interval from, Interval to, Function<Stretch, String> caption) {
        tracer.carry(
                tag,
                from,
                to,
                () -> levels.slices(to.node()).stream().findFirst(),
                () -> names.phrase(to.node().rows()),
                caption);
    }
}
