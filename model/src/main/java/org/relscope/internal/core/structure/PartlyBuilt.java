package org.relscope.internal.core.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.relation.Region;

/** A structure of which only the start of each array, and some nodes, exist so far. It has no ranks or children to describe yet. */
final class PartlyBuilt implements Snapshot, TreeShape {
    private final TreeShape whole;
    private final Layout layout;
    private final Numbering numbering;
    private final Predicate<NodeId> exists;

    /** An array that has no length is left out. */
    PartlyBuilt(Snapshot finished, Map<String, Long> lengths, Predicate<NodeId> exists) {
        this.exists = exists;
        whole = finished.tree();
        numbering = finished.numbering();
        List<StoredArray> arrays = finished.layout().arrays().stream()
                .filter(array -> lengths.containsKey(array.name()))
                .map(array -> array.prefix(lengths.getOrDefault(array.name(), 0L)))
                .toList();
        long bits = StoredArray.bitsOf(arrays);
        layout = new Layout(
                arrays,
                finished.layout()
                        .parts()
                        .map(parts -> new WrittenParts(parts, lengths.getOrDefault(parts.joined(), 0L))),
                List.of(),
                bits,
                bits,
                List.of());
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Numbering numbering() {
        return numbering;
    }

    @Override
    public TreeShape tree() {
        return this;
    }

    @Override
    public TreeNode root() {
        return soFar(whole.root());
    }

    @Override
    public int height() {
        return whole.height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return whole.children(node).stream()
                .filter(child -> exists.test(child.id()))
                .map(this::soFar)
                .toList();
    }

    @Override
    public List<TreeNode> pathTo(NodeId target) {
        return whole.pathTo(target).stream()
                .takeWhile(node -> node.level() == 0 || exists.test(node.id()))
                .map(this::soFar)
                .toList();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return whole.nodeAt(position).map(this::soFar);
    }

    @Override
    public String levelName(int level) {
        return whole.levelName(level);
    }

    @Override
    public String levelNote(int level) {
        return whole.levelNote(level);
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return whole.entries(node).map(entries -> new WrittenEntries(entries, layout));
    }

    @Override
    public Optional<Link> link(TreeNode node) {
        return whole.link(node);
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        return whole.cellsOf(position);
    }

    @Override
    public List<Span> spansOver(Region cells) {
        return written(whole.spansOver(cells));
    }

    private TreeNode soFar(TreeNode node) {
        return new TreeNode(node.id(), node.kind(), node.text(), written(node.spans()));
    }

    private List<Span> written(List<Span> spans) {
        return spans.stream().filter(span -> layout.holds(span.first())).toList();
    }

    private record WrittenParts(Parts all, long length) implements Parts {
        @Override
        public String joined() {
            return all.joined();
        }

        @Override
        public Optional<Part> named(String name) {
            return all.named(name).filter(part -> part.offset() < length);
        }

        @Override
        public Part at(long index) {
            return all.at(index);
        }

        @Override
        public void forEach(Consumer<StoredArray> action) {
            all.forEach(array -> named(array.name()).map(Part::array).ifPresent(action));
        }
    }

    private record WrittenEntries(Entries all, Layout layout) implements Entries {
        @Override
        public long length() {
            return all.length();
        }

        @Override
        public List<Strip> strips() {
            return all.strips().stream()
                    .filter(strip -> layout.array(strip.array().name()).isPresent())
                    .toList();
        }

        @Override
        public long columnOf(long entry) {
            return all.columnOf(entry);
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return all.rowOf(entry);
        }

        @Override
        public OptionalInt childOf(String array, Symbols sought) {
            return all.childOf(array, sought);
        }

        @Override
        public long before(long column) {
            return all.before(column);
        }

        @Override
        public long entryOf(long column) {
            return all.entryOf(column);
        }

        @Override
        public boolean startsGroup(long entry) {
            return all.startsGroup(entry);
        }

        @Override
        public Optional<Alphabet> alphabet() {
            return all.alphabet();
        }
    }
}
