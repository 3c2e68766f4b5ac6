package org.relscope.internal.structures.wavelet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.BandParts;
import org.relscope.internal.structures.wavelet.levels.Cut;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.relation.Region;

/** A wavelet tree as the views see it. */
final class BandShape implements TreeShape {
    private final JoinedLevels levels;
    private final UnaryCounts counts;
    private final BandParts parts;
    private final int columns;
    private final Numbering numbering;
    private final WaveletStructure structure;

    /** An entry of one of a node's arrays. */
    private record Entry(Band node, int child, long index) {}

    BandShape(WaveletStructure structure, BandParts parts) {
        this.structure = structure;
        this.parts = parts;
        levels = structure.levels;
        counts = structure.counts;
        columns = structure.columns;
        numbering = structure.numbering();
    }

    @Override
    public TreeNode root() {
        return node(levels.root());
    }

    @Override
    public int height() {
        return levels.shape().height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        Band band = band(node);
        return IntStream.range(0, node.kind() == TreeNode.Kind.BRANCH ? band.childCount() : 0)
                .mapToObj(child -> node(band.child(child)))
                .toList();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        if (!position.array().equals(UnaryCounts.B)) {
            return entry(position).map(entry -> node(entry.node()));
        }
        return Optional.of(
                levels.hasBitmapPerChild()
                        ? nearest(new NodeId(height(), cellsOf(position).orElseThrow()))
                        : root());
    }

    @Override
    public String levelNote(int level) {
        long rows = levels.shape().all().size();
        long nodes = levels.shape().nodeCount(level);
        return Words.count((rows + nodes - 1) / nodes, "row").replaceFirst("^([0-9,]{6,}) rows", "$1");
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return Optional.of(new BandEntries(band(node), walk(), parts));
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        if (position.array().equals(UnaryCounts.B)) {
            long line = counts.lineAt(position.index(), UnaryCounts.Observer.NONE);
            return structure
                    .locate(position.index(), Probe.NONE)
                    .or(() -> Optional.of((levels.hasBitmapPerChild() ? Axis.ROWS : Axis.COLUMNS)
                            .slice(root().region(), line, line)));
        }
        return entry(position).map(entry -> {
            BandEntries entries = new BandEntries(entry.node(), walk(), parts);
            long column = entries.columnOf(entry.index());
            Rows rows = levels.shape().child(entry.node().rows(), entry.child());
            OptionalLong row = entries.rowOf(entry.index());
            return new Region(row.orElse(rows.first()), row.orElse(rows.last()), column, column);
        });
    }

    @Override
    public List<Span> spansOver(Region cells) {
        if (cells.width() > 1) {
            return List.of();
        }
        TreeWalk walk = walk();
        Rows rows = Rows.of(cells);
        List<Span> spans = new ArrayList<>();
        Interval in = walk.enter(cells);
        for (int child; !in.isEmpty() && (child = childHolding(in.node(), rows)) >= 0; in = walk.down(in, child)) {
            spans.add(0, levels.slice(in.node(), child).span(in.from(), in.end()));
        }
        if (in.isEmpty() || !in.node().isLeaf()) {
            return levels.hasBitmapPerChild()
                    ? spans
                    : Stream.concat(spans.stream(), Stream.of(counts.spanOf(cells.firstColumn())))
                            .toList();
        }
        // The cell is a pair, so on each level one entry of the column's interval is its own.
        spans.clear();
        long entry = in.from();
        for (Band node = in.node(), parent; (parent = node.parent()) != null; node = parent) {
            entry = walk.up(node, entry);
            spans.add(levels.slice(parent, node.place()).span(entry, entry + 1));
        }
        long inB =
                levels.hasBitmapPerChild() ? counts.spanOf(in.row()).start() + in.from() : entry + cells.firstColumn();
        spans.add(new Span(UnaryCounts.B, inB, 1));
        return spans;
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        Band band = band(node);
        String noun = levels.hasBitmapPerChild() && !band.isLeaf() ? "column" : "pair";
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Entries", Words.count(band.length(), noun))));
        Band parent = band.parent();
        if (parent != null) {
            Symbols sought = levels.toward(band.place(), band.place());
            facts.add(new Fact(
                    "From",
                    "the " + (sought.ofBitmap() ? sought.noun() : "symbol " + numbering.of(sought.low())) + "s of "
                            + levels.slice(parent, band.place()).title()));
        }
        return facts;
    }

    @Override
    public List<Fact> describe(Position position) {
        if (position.array().equals(UnaryCounts.B)) {
            return counts.describe(position.index(), numbering);
        }
        return entry(position)
                .map(entry -> {
                    Slice slice = levels.slice(entry.node(), entry.child());
                    Symbols sought = levels.toward(entry.child(), entry.child());
                    long rank = slice.countBefore(sought, entry.index() + 1);
                    String child = levels.phrase(entry.node().rows(), entry.child(), entry.child());
                    return List.of(
                            new Fact(
                                    "Stored at",
                                    JoinedLevels.NAME + "[" + numbering.of(slice.start() + entry.index()) + "]"),
                            new Fact(
                                    "Rank",
                                    numbering.of(sought).rank(slice.title(), numbering.of(entry.index())) + " = "
                                            + rank),
                            new Fact(
                                    "Goes on",
                                    sought.contains(slice.get(entry.index()))
                                            ? "as entry " + numbering.of(rank - 1) + " of " + child
                                            : "not to " + child));
                })
                .orElse(List.of());
    }

    /** Negative at a leaf, or if the rows reach into several children. */
    private int childHolding(Band node, Rows rows) {
        if (node.isLeaf()) {
            return -1;
        }
        Cut cut = Cut.of(levels.shape(), node.rows(), rows);
        return cut.first() == cut.last() ? cut.first() : -1;
    }

    private Optional<Entry> entry(Position position) {
        if (position.array().equals(parts.joined())) {
            Parts.Part part = parts.at(position.index());
            return entry(new Position(part.array().name(), position.index() - part.offset()));
        }
        return parts.ownerOf(position.array())
                .map(owner -> new Entry(
                        owner.node(),
                        levels.hasBitmapPerChild()
                                ? owner.child()
                                : (int) levels.slice(owner.node(), 0).get(position.index()),
                        position.index()));
    }

    private TreeNode node(Band band) {
        TreeNode.Kind kind =
                band.length() == 0 ? TreeNode.Kind.EMPTY : band.isLeaf() ? TreeNode.Kind.LISTED : TreeNode.Kind.BRANCH;
        List<Span> spans = band.isLeaf() && levels.hasBitmapPerChild()
                ? List.of(counts.spanOf(band.rows().first()))
                : levels.slices(band).stream()
                        .filter(slice -> slice.length() > 0)
                        .map(slice -> slice.span(0, slice.length()))
                        .toList();
        String title = band.rows().size() == 1
                ? levels.names().row(band.rows().first())
                : levels.names().title(band.rows());
        return new TreeNode(band.id(columns), kind, title, spans);
    }

    private Band band(TreeNode node) {
        return levels.over(Rows.of(node.region()), node.level());
    }

    private TreeWalk walk() {
        return structure.walk();
    }
}
