package org.relscope.internal.structures.strings.shapes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.Digits;
import org.relscope.internal.structures.strings.stored.WaveletNode;
import org.relscope.internal.structures.strings.stored.WaveletNodes;
import org.relscope.relation.Region;

/** A wavelet tree's nodes and their arrays, worked out as they are asked for. */
public final class WaveletTreeShape implements TreeShape, Parts {
    /** With more symbols than this, the joined array is divided only into its levels. */
    private static final int MOST_SYMBOLS_TITLED = 128;

    private static final int LONGEST_TITLE = 8;

    private final WaveletNodes nodes;
    private final Spelling spelling;
    private final Layout layout;

    /** Takes the size of the tables that speed queries up. */
    public WaveletTreeShape(WaveletNodes nodes, long tableBits, Alphabet alphabet) {
        this.nodes = nodes;
        spelling = new Spelling(alphabet);
        List<Segment> segments = new ArrayList<>();
        if (nodes.branching().leaves() <= MOST_SYMBOLS_TITLED) {
            forEachWithArray(node -> segments.add(segment(node, node.start())));
        } else {
            for (int level = 0; level < nodes.height(); level++) {
                int start = nodes.levelStarts().get(level);
                segments.add(new Segment(
                        "level " + level, level + 1, start, nodes.levelStarts().get(level + 1) - start, 1));
            }
        }
        Digits joined = nodes.joined();
        StoredArray whole = array(Slice.all(WaveletNodes.JOINED, joined.sequence()), "levels, joined", segments);
        layout = new Layout(
                List.of(whole.partlyImplied(joined.dataBits() != whole.length() * whole.width())),
                Optional.of(this),
                List.of(),
                joined.dataBits(),
                nodes.sizeBits() + tableBits,
                List.of());
    }

    public Layout layout() {
        return layout;
    }

    /** Level by level, from left to right. */
    public void forEachWithArray(Consumer<WaveletNode> action) {
        for (Queue<WaveletNode> waiting = new ArrayDeque<>(List.of(nodes.root())); !waiting.isEmpty(); ) {
            WaveletNode node = waiting.remove();
            if (node.hasArray()) {
                action.accept(node);
                waiting.addAll(node.children());
            }
        }
    }

    @Override
    public String joined() {
        return WaveletNodes.JOINED;
    }

    @Override
    public Optional<Part> named(String name) {
        return ownerOf(name).map(this::part);
    }

    @Override
    public Part at(long index) {
        return part(nodes.holding(index));
    }

    @Override
    public void forEach(Consumer<StoredArray> action) {
        forEachWithArray(node -> action.accept(part(node).array()));
    }

    @Override
    public TreeNode root() {
        return drawn(nodes.root());
    }

    @Override
    public int height() {
        return nodes.height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return find(node.id()).children().stream().map(this::drawn).toList();
    }

    /** The rows of a Huffman tree's siblings overlap, so the way is found by a symbol. */
    @Override
    public List<TreeNode> pathTo(NodeId target) {
        List<TreeNode> path = new ArrayList<>();
        for (WaveletNode node = find(target); node != null; node = node.parent()) {
            path.add(0, drawn(node));
        }
        return path;
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return ownerOf(layout.named(position).array()).map(this::drawn);
    }

    @Override
    public String levelNote(int level) {
        return "";
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return Optional.of(new NodeEntries(find(node.id())));
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        Position named = layout.named(position);
        return ownerOf(named.array())
                .map(node -> Region.cell(
                        symbolAt(node, (int) named.index()), new NodeEntries(node).columnOf(named.index())));
    }

    @Override
    public List<Span> spansOver(Region cells) {
        List<Span> spans = new ArrayList<>();
        WaveletNode node = nodes.root();
        for (int i = (int) cells.firstColumn(); cells.width() == 1 && node.hasArray() && i < node.length(); ) {
            spans.add(0, new Span(node.name(), i, 1));
            int digit = node.get(i);
            i = node.rank(digit, i) - 1;
            node = node.child(digit);
            if (cells.isCell() && !node.has((int) cells.firstRow())) {
                break;
            }
        }
        return spans;
    }

    @Override
    public List<Fact> describe(TreeNode drawn) {
        WaveletNode node = find(drawn.id());
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Entries", Words.count(node.length(), "position"))));
        if (nodes.length() > 0) {
            facts.add(0, new Fact(node.isLeaf() ? "Symbol" : "Symbols", spelling.symbolsOf(node)));
        }
        if (node.level() > 0) {
            facts.add(new Fact(node.isLeaf() ? "Code" : "Path", node.name().substring(1)));
        }
        return facts;
    }

    @Override
    public List<Fact> describe(Position position) {
        Position named = layout.named(position);
        int entry = (int) named.index();
        return ownerOf(named.array())
                .map(node -> {
                    int digit = node.get(entry);
                    int rank = node.rank(digit, entry);
                    return List.of(
                            new Fact("Stored at", layout.stored(named.span()).toString()),
                            new Fact("Rank", node.sought(digit).rank(node.name(), entry) + " = " + rank),
                            new Fact(
                                    "Goes on",
                                    "as entry " + (rank - 1) + " of the node of "
                                            + spelling.symbolsOf(node.child(digit))));
                })
                .orElse(List.of());
    }

    public int symbolAt(WaveletNode node, int entry) {
        if (node.isLeaf()) {
            return node.least();
        }
        int digit = node.get(entry);
        return symbolAt(node.child(digit), node.rank(digit, entry) - 1);
    }

    public TreeNode drawn(WaveletNode node) {
        TreeNode.Kind kind =
                node.length() == 0 ? TreeNode.Kind.EMPTY : node.isLeaf() ? TreeNode.Kind.LISTED : TreeNode.Kind.BRANCH;
        String text = nodes.length() == 0 ? "" : node.isLeaf() ? spelling.of(node.least()) : titleOf(node);
        return new TreeNode(
                node.id(), kind, text, node.hasArray() ? List.of(node.array().span(0, node.length())) : List.of());
    }

    /** A long path is shown by its end. */
    private static String titleOf(WaveletNode node) {
        String name = node.name();
        return name.length() <= LONGEST_TITLE ? name : "B…" + name.substring(name.length() - LONGEST_TITLE + 2);
    }

    /** The deepest node over the target. */
    private WaveletNode find(NodeId target) {
        int symbol = (int) target.region().firstRow();
        WaveletNode node = nodes.root();
        while (node.level() < target.level() && node.hasArray() && node.has(symbol)) {
            WaveletNode child = node.child(node.digitOf(symbol));
            if (child.greatest() < target.region().lastRow()) {
                break;
            }
            node = child;
        }
        return node;
    }

    private Optional<WaveletNode> ownerOf(String name) {
        Optional<WaveletNode> node = Optional.of(nodes.root()).filter(root -> name.matches("B[0-9a-f]*"));
        for (int at = 1; at < name.length(); at++) {
            int digit = Character.digit(name.charAt(at), 16);
            node = node.filter(parent -> parent.hasArray() && digit < parent.childCount())
                    .map(parent -> parent.child(digit));
        }
        return node.filter(WaveletNode::hasArray);
    }

    private Part part(WaveletNode node) {
        return new Part(array(node.array(), "one node", List.of(segment(node, 0))), node.start());
    }

    private StoredArray array(Slice slice, String role, List<Segment> segments) {
        int arity = nodes.branching().arity();
        StoredArray.Kind kind = arity == 2 ? StoredArray.Kind.BITS : StoredArray.Kind.INTEGERS;
        return new StoredArray(
                slice.name(), role, kind, slice.length(), Bits.widthOf(arity - 1L), slice::get, segments);
    }

    /** An array takes the hue of the level that it leads to. */
    private static Segment segment(WaveletNode node, long start) {
        return new Segment(node.name(), node.level() + 1, start, node.length(), 1);
    }

    /** Their positions are found by climbing, and their symbols by descending. */
    private final class NodeEntries implements Entries {
        private final WaveletNode node;

        NodeEntries(WaveletNode node) {
            this.node = node;
        }

        @Override
        public long length() {
            return node.length();
        }

        @Override
        public List<Strip> strips() {
            return node.hasArray() ? List.of(new Strip(titleOf(node), part(node).array(), false)) : List.of();
        }

        @Override
        public long columnOf(long entry) {
            WaveletNode parent = node.parent();
            return parent == null
                    ? entry
                    : new NodeEntries(parent).columnOf(parent.select(node.digit(), (int) entry + 1));
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return OptionalLong.of(symbolAt(node, (int) entry));
        }

        @Override
        public Optional<Alphabet> alphabet() {
            return Optional.of(spelling.alphabet());
        }

        @Override
        public OptionalInt childOf(String array, Symbols sought) {
            return array.equals(node.name()) ? OptionalInt.of((int) sought.low()) : OptionalInt.empty();
        }

        @Override
        public long before(long column) {
            WaveletNode parent = node.parent();
            return parent == null
                    ? Math.min(column, node.length())
                    : parent.rank(node.digit(), (int) new NodeEntries(parent).before(column) - 1);
        }
    }
}
