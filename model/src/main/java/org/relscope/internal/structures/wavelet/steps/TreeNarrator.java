package org.relscope.internal.structures.wavelet.steps;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.Rows;

/** Words what the algorithms on a wavelet tree do. It decides nothing. */
public record TreeNarrator(JoinedLevels levels, WaveletTracer tracer, CountsNarrator counts) implements TreeObserver {
    @Override
    public void entered(Interval root, long first, long end) {
        carry(
                "enter",
                Optional.empty(),
                root,
                entries -> first == end
                        ? "No column comes before the first, so the interval is empty"
                        : "At the root, the entries of " + tracer.numbering().columns(first, end - 1) + " are "
                                + entries);
    }

    @Override
    public void restarted(Interval entry) {
        carry(
                "access",
                Optional.empty(),
                entry,
                entries -> "Entry " + number(entry.from())
                        + " of the root is the one sought. Following it down gives its row");
    }

    @Override
    public void ranked(Purpose purpose, Band node, int firstChild, int lastChild, long end, long rank) {
        tracer.at(node)
                .rank(
                        tagOf(purpose),
                        slice(node, firstChild),
                        levels.toward(firstChild, lastChild),
                        end - 1,
                        rank,
                        call -> call + ": " + (end == 1 ? "of the first entry, " : "of the first " + end + " entries, ")
                                + rank
                                + (rank == 1 ? " goes" : " go") + " on to "
                                + levels.phrase(node.rows(), firstChild, lastChild) + ".");
    }

    @Override
    public void selected(Purpose purpose, Band node, int firstChild, int lastChild, long j, long entry) {
        boolean isRoot = node.level() == 0;
        tracer.at(node)
                .select(
                        tagOf(purpose),
                        slice(node, firstChild),
                        levels.toward(firstChild, lastChild),
                        j,
                        entry,
                        call -> call + ": the " + Words.ordinal(j) + " entry of "
                                + levels.phrase(node.rows(), firstChild, lastChild) + " is entry " + number(entry)
                                + " of " + (isRoot ? "the root" : "the node above")
                                + (isRoot && levels.hasBitmapPerChild() ? ", which is column " + number(entry) : "")
                                + ".");
    }

    @Override
    public void read(Purpose purpose, Band node, int child, long entry, long value) {
        tracer.at(node)
                .read(
                        purpose == Purpose.NEXT ? "symbol" : "read",
                        slice(node, child),
                        entry,
                        value,
                        symbol(value),
                        () -> levels.hasBitmapPerChild()
                                ? "this column has " + (value == 1 ? "a" : "no") + " pair in "
                                        + levels.phrase(node.rows(), child, child)
                                : "this pair lies in " + levels.phrase(node.rows(), (int) value, (int) value));
    }

    @Override
    public void carried(Purpose purpose, Interval from, Interval to) {
        Rows rows = to.node().rows();
        carry(
                purpose == Purpose.RANK ? "descend" : tagOf(purpose),
                Optional.of(tracer.stretch(from)),
                to,
                entries -> to.isEmpty()
                        ? "No entry of the interval goes on to "
                                + tracer.names().phrase(rows) + ", so there it is empty"
                        : (purpose == Purpose.FOLLOW ? "The rank carries the entry" : "The ranks carry the interval")
                                + " down to " + tracer.names().phrase(rows) + ", where it is " + entries);
    }

    @Override
    public void reported(int row, int column) {
        tracer.report(row, column);
    }

    @Override
    public void added(long count, long gain, boolean ofRows, Band node, int lastChild) {
        tracer.at(node)
                .note(
                        node.isLeaf() ? "leaf" : "count",
                        () -> "c = " + count + " + " + gain + " = " + (count + gain),
                        () -> "Adding " + Words.count(gain, ofRows ? "row" : "pair") + " for "
                                + (node.isLeaf()
                                        ? tracer.names().phrase(node.rows())
                                        : levels.phrase(node.rows(), 0, lastChild))
                                + " brings the count to " + (count + gain));
    }

    @Override
    public void compared(Band node, long one, long other) {
        long least = number(Math.min(one, other));
        tracer.at(node)
                .note(
                        "least",
                        () -> "keep " + least,
                        () -> "Of the candidates " + number(one) + " and " + number(other) + ", entry " + least
                                + " has the first column");
    }

    @Override
    public void chose(Band node, int child, long j, long before) {
        tracer.at(node)
                .note(
                        "choose",
                        () -> before == 0 ? "j stays " + j : "j = " + j + " − " + before + " = " + (j - before),
                        () -> "The interval's " + Words.ordinal(j) + " pair lies in "
                                + levels.phrase(node.rows(), child, child) + ". With " + Words.count(before, "pair")
                                + " in earlier rows, it is the " + Words.ordinal(j - before) + " there");
    }

    @Override
    public void placed(long entry, long place, long j) {
        tracer.at(levels.shape().all(), 0)
                .note(
                        "compare",
                        () -> "entry " + number(entry) + " is the " + Words.ordinal(place),
                        () -> "Entry " + number(entry) + " of the root is the " + Words.ordinal(place)
                                + " pair of these rows, so "
                                + (place == j
                                        ? "it is the answer"
                                        : "the " + Words.ordinal(j) + " comes " + (place < j ? "later" : "earlier")));
    }

    @Override
    public void foundMinimum(Interval in, int child) {
        Slice array = slice(in.node(), 0).get();
        String call =
                "min " + array.title() + "[" + number(in.from()) + ".." + number(in.end() - 1) + "] = " + symbol(child);
        tracer.at(in.node())
                .tell(
                        "rmq",
                        new Action.Scan(array.span(in.from(), in.end()), child),
                        call,
                        call
                                + ": every row here is late enough, so a range minimum query names the first child that occurs, "
                                + levels.phrase(in.node().rows(), child, child) + ".");
    }

    private void carry(String tag, Optional<Stretch> from, Interval to, UnaryOperator<String> caption) {
        Band node = to.node();
        tracer.at(node)
                .carry(
                        tag,
                        from,
                        to.from(),
                        to.end(),
                        node.isLeaf()
                                ? Optional.empty()
                                : Optional.of(levels.namedRows(node.rows(), 0).name()),
                        () -> tracer.names().phrase(node.rows()),
                        caption);
    }

    /** Found anew, as ranks that only a caption needs must not count for the query. */
    private Supplier<Slice> slice(Band node, int child) {
        return () -> levels.slice(levels.over(node.rows(), node.level()), child);
    }

    private String symbol(long value) {
        return Long.toString(levels.shape().arity() > 2 ? number(value) : value);
    }

    private long number(long index) {
        return tracer.numbering().of(index);
    }

    private static String tagOf(Purpose purpose) {
        return purpose.name().toLowerCase(Locale.ROOT);
    }
}
