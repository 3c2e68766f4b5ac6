package org.relscope.internal.structures.binrel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.relation.Region;

/** BinRel-Str as the views see it: a tree of one node, the string S with the column over each symbol. */
record StringShape(
        Structure structure, GmrSequence symbols, RowNames names, UnaryCounts counts, StoredArray string, Region bounds)
        implements TreeShape, Entries {
    @Override
    public TreeNode root() {
        List<Span> spans = string.length() == 0 ? List.of() : List.of(new Span(string.name(), 0, string.length()));
        return new TreeNode(new NodeId(0, bounds), TreeNode.Kind.LISTED, names.title(Rows.of(bounds)), spans);
    }

    @Override
    public int height() {
        return 0;
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return List.of();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.of(root());
    }

    @Override
    public String levelNote(int level) {
        return "all rows";
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        return List.of(new Fact("Entries", Words.count(string.length(), "pair")));
    }

    @Override
    public List<Fact> describe(Position position) {
        Numbering numbering = names.numbering();
        if (position.array().equals(UnaryCounts.B)) {
            return counts.describe(position.index(), numbering);
        }
        long row = string.get(position.index());
        long rank = symbols.countBefore(Symbols.between(row, row), position.index() + 1);
        return List.of(
                new Fact(
                        "Stored as",
                        "π(" + numbering.of(position.index()) + ") = " + numbering.of(symbols.placeOf(position.index()))
                                + ", its place in the sorted chunk"),
                new Fact("Rank", "the " + Words.ordinal(rank) + " pair of row " + names.row(row)),
                new Fact(
                        "Column",
                        "unmap(" + numbering.of(position.index()) + ") = " + numbering.of(columnOf(position.index()))));
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return Optional.of(this);
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        if (position.array().equals(string.name())) {
            return Optional.of(Region.cell(string.get(position.index()), columnOf(position.index())));
        }
        long column = counts.lineAt(position.index(), UnaryCounts.Observer.NONE);
        return structure
                .locate(position.index(), Probe.NONE)
                .or(() -> Optional.of(Axis.COLUMNS.slice(bounds, column, column)));
    }

    @Override
    public List<Span> spansOver(Region cells) {
        long column = cells.firstColumn();
        long from = before(column);
        long end = before(column + 1);
        Symbols row = Symbols.between(cells.firstRow(), cells.firstRow());
        long rank = symbols.countBefore(row, end);
        if (cells.isCell() && rank > symbols.countBefore(row, from)) {
            long found = symbols.select(row, rank, from, end);
            return List.of(new Span(string.name(), found, 1), new Span(UnaryCounts.B, found + column, 1));
        }
        return Stream.of(new Span(string.name(), from, end - from), counts.spanOf(column))
                .filter(span -> span.length() > 0)
                .toList();
    }

    @Override
    public long length() {
        return string.length();
    }

    @Override
    public List<Strip> strips() {
        return List.of(new Strip(string.name(), string, true));
    }

    @Override
    public long columnOf(long entry) {
        return counts.lineOf(entry, UnaryCounts.Observer.NONE);
    }

    @Override
    public OptionalLong rowOf(long entry) {
        return OptionalLong.of(string.get(entry));
    }

    @Override
    public long before(long column) {
        return counts.before(column, UnaryCounts.Observer.NONE);
    }
}
