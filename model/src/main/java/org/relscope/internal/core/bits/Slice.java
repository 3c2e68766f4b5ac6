package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Symbols;

/**
 * An array of the paper as views and captions see it. It lies somewhere in a stored sequence, so its ranks are those of
 * the whole, less the count before its start.
 *
 * @param name as {@code layout} prints it
 * @param title as captions write it
 * @param holdsRows whether its symbols are rows, which the paper calls by their letters
 */
public record Slice(RankedSequence whole, long start, long length, String name, String title, boolean holdsRows)
        implements RankedArray {
    public static Slice all(String name, RankedSequence whole) {
        return new Slice(whole, 0, whole.length(), name, name, false);
    }

    @Override
    public String subscript(Symbols sought, Numbering numbering) {
        return holdsRows && !numbering.letters().isEmpty()
                ? "_" + numbering.row(sought.low())
                : RankedArray.super.subscript(sought, numbering);
    }

    public long get(long index) {
        return whole.symbolAt(start + index);
    }

    public long countBefore(Symbols sought, long end) {
        return whole.countBefore(sought, start + end) - skipped(sought);
    }

    public Position position(long index) {
        return new Position(name, index);
    }

    public Span span(long from, long end) {
        return new Span(name, from, end - from);
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long index, Numbering numbering) {
        return withOffset(whole.explainRank(sought, start + index, numbering), sought, numbering);
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return withOffset(whole.explainSelect(sought, skipped(sought) + j, numbering), sought, numbering);
    }

    private long skipped(Symbols sought) {
        return whole.countBefore(sought, start);
    }

    private List<Lookup.Stage> withOffset(List<Lookup.Stage> stages, Symbols sought, Numbering numbering) {
        if (start == 0) {
            return stages;
        }
        String caption = "The levels are stored joined, and this array starts at position " + numbering.of(start)
                + ". So we work there, and allow for the " + sought.count(skipped(sought))
                + " before that start, which a node rank has counted.";
        Lookup.Entry entry = new Lookup.Entry("before " + numbering.of(start), Long.toString(skipped(sought)));
        List<Lookup.Stage> all = new ArrayList<>(
                List.of(new Lookup.Stage("Node start", caption, new Lookup.Values(List.of(entry)), -skipped(sought))));
        stages.forEach(stage -> all.add(stage.moved(-start)));
        return all;
    }
}
