package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.debug.check.Dump;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The tree that a student's arrays stand for so far, right or wrong. What is still to be entered shows as blank. */
public final class DraftTree implements Snapshot, TreeShape {
    private final Draft draft;
    private final TreeShape full;
    private final Layout layout;
    private final Relation pairs;

    /** In a tree whose nodes are single bits, in stored order. */
    private final Map<NodeId, TreeNode> bits = new LinkedHashMap<>();

    /** {@code full} is the same structure with every cell a pair, which has every node that a wavelet tree can have. */
    DraftTree(Draft draft, Instance full) {
        this.draft = draft;
        this.full = full.structure().tree();
        pairs = draft.pairs();
        layout = new Layout(
                draft.lines().stream()
                        .map(Line::array)
                        .distinct()
                        .map(this::arrayOf)
                        .toList(),
                List.of(),
                0,
                0);
        TreeNode.Kind flagged =
                Dump.notationOf(full.spec().type()).isUnique() ? TreeNode.Kind.FULL : TreeNode.Kind.COPY;
        draft.lines().stream().filter(line -> line.isBits() && !hasPlates()).forEach(line -> addBits(line, flagged));
    }

    /** A second bit of a node, as in C or N, says what kind of 0 its first is. */
    private void addBits(Line line, TreeNode.Kind flagged) {
        for (int index = 0; index < line.nodes().size(); index++) {
            NodeId id = line.nodes().get(index);
            long bit = line.get(index);
            TreeNode known = bits.get(id);
            if (known == null) {
                TreeNode.Kind kind = bit != 1
                        ? TreeNode.Kind.EMPTY
                        : id.level() == height() ? TreeNode.Kind.FULL : TreeNode.Kind.BRANCH;
                bits.put(id, new TreeNode(id, kind, bit == StoredArray.BLANK ? "" : Long.toString(bit), List.of()));
            } else if (bit == 1) {
                bits.put(id, new TreeNode(id, flagged, known.text(), List.of()));
            }
        }
    }

    private StoredArray arrayOf(String name) {
        List<Long> values = draft.lines().stream()
                .filter(line -> line.array().equals(name))
                .flatMap(line -> line.fitted(line.slots()).stream())
                .toList();
        return new StoredArray(
                name, "", StoredArray.Kind.BITS, values.size(), 1, at -> values.get((int) at), List.of());
    }

    private boolean hasPlates() {
        return full.entries(full.root()).isPresent();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public TreeShape tree() {
        return this;
    }

    @Override
    public TreeNode root() {
        return full.root();
    }

    @Override
    public int height() {
        return full.height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        if (hasPlates()) {
            return node.kind() != TreeNode.Kind.BRANCH
                    ? List.of()
                    : full.children(node).stream()
                            .map(child -> new TreeNode(
                                    child.id(),
                                    columnsOf(child).isEmpty() ? TreeNode.Kind.EMPTY : child.kind(),
                                    child.text(),
                                    List.of()))
                            .toList();
        }
        return bits.values().stream()
                .filter(child ->
                        child.level() == node.level() + 1 && node.region().contains(child.region()))
                .toList();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return idAt(position).map(id -> ownerIn(this, id));
    }

    /** The node that holds an entry. A wavelet node's entries are on the level that they lead to, one below its own. */
    static TreeNode ownerIn(TreeShape tree, NodeId entry) {
        return tree.nearest(
                tree.entries(tree.root()).isPresent() ? new NodeId(entry.level() - 1, entry.region()) : entry);
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        return idAt(position).map(NodeId::region);
    }

    private Optional<NodeId> idAt(Position position) {
        return draft.placeOf(position)
                .flatMap(place -> draft.lines().get(place.line()).nodeAt(place.index()));
    }

    @Override
    public String levelNote(int level) {
        return full.levelNote(level);
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return full.entries(node).map(all -> {
            List<Long> columns = columnsOf(node);
            return new Plate(
                    columns,
                    all.strips().stream()
                            .filter(strip -> !columns.isEmpty())
                            .map(strip -> new Entries.Strip(
                                    strip.title(),
                                    layout.array(strip.array().name()).orElseThrow(),
                                    false))
                            .toList());
        });
    }

    /** A leaf has no array, and holds the pairs of its row. */
    private List<Long> columnsOf(TreeNode node) {
        List<Entries.Strip> strips = full.entries(node).orElseThrow().strips();
        List<Long> columns = new ArrayList<>();
        if (strips.isEmpty()) {
            pairs.forEachIn(node.region(), (row, column) -> columns.add((long) column));
        } else {
            draft.lines().stream()
                    .filter(line -> line.array().equals(strips.get(0).array().name()))
                    .flatMap(line -> line.nodes().stream())
                    .forEach(entry -> columns.add(entry.region().firstColumn()));
        }
        return columns;
    }

    private record Plate(List<Long> columns, List<Strip> strips) implements Entries {
        @Override
        public long length() {
            return columns.size();
        }

        @Override
        public long columnOf(long entry) {
            return columns.get((int) entry);
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return OptionalLong.empty();
        }

        @Override
        public long before(long column) {
            return columns.stream().filter(each -> each < column).count();
        }
    }
}
