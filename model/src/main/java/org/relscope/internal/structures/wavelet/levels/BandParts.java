package org.relscope.internal.structures.wavelet.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.BinarySearch;

/** The arrays of the nodes, found in the joined levels by name or by position. */
public record BandParts(JoinedLevels levels) implements Parts {
    /** With more rows than this, the joined array is divided only into its levels. */
    private static final int MOST_ROWS_TITLED = 128;

    /** One of a node's arrays. */
    public record Owner(Band node, int child) {}

    @Override
    public String joined() {
        return JoinedLevels.NAME;
    }

    @Override
    public Optional<Part> named(String name) {
        return ownerOf(name).map(this::part);
    }

    @Override
    public Part at(long index) {
        int level =
                (int) BinarySearch.first(0, levels.shape().height(), above -> index < levels.start((int) above + 1));
        // Nodes without an array start where the next one does, so the last that starts in time holds the entry.
        long number = BinarySearch.last(
                0,
                levels.shape().nodeCount(level) - 1,
                each -> levels.numbered(level, each).start() <= index);
        Band node = levels.numbered(level, number);
        return part(new Owner(node, (int) ((index - node.start()) / node.length())));
    }

    @Override
    public void forEach(Consumer<StoredArray> action) {
        forEach(levels.root(), action);
    }

    private void forEach(Band node, Consumer<StoredArray> action) {
        for (int child = 0; child < node.childCount(); child++) {
            if (child == 0 || levels.hasBitmapPerChild()) {
                action.accept(array(node, levels.slice(node, child)));
            }
            forEach(node.child(child), action);
        }
    }

    public Optional<Owner> ownerOf(String name) {
        return Rows.named(name).flatMap(rows -> {
            Band node = levels.over(rows, Integer.MAX_VALUE);
            if (!node.rows().equals(rows)) {
                return Optional.empty();
            }
            return levels.hasBitmapPerChild()
                    ? Optional.ofNullable(node.parent()).map(parent -> new Owner(parent, node.place()))
                    : Optional.of(new Owner(node, 0)).filter(owner -> !node.isLeaf());
        });
    }

    public StoredArray array(Band node, Slice slice) {
        List<Segment> segments = slice.length() == 0 ? List.of() : List.of(segment(node, slice, 0));
        return array(slice.name(), "one node", slice, segments);
    }

    public StoredArray whole() {
        List<Segment> segments = new ArrayList<>();
        for (int level = 0; level < levels.shape().height(); level++) {
            if (levels.shape().all().size() > MOST_ROWS_TITLED) {
                segments.add(new Segment(
                        "level " + level,
                        level + 1,
                        levels.start(level),
                        levels.start(level + 1) - levels.start(level),
                        1));
                continue;
            }
            for (long number = 0; number < levels.shape().nodeCount(level); number++) {
                Band node = levels.numbered(level, number);
                levels.slices(node).forEach(slice -> segments.add(segment(node, slice, slice.start())));
            }
        }
        segments.removeIf(segment -> segment.length() == 0);

        return array(JoinedLevels.NAME, "levels, joined", Slice.all(JoinedLevels.NAME, levels.joined()), segments);
    }

    private StoredArray array(String name, String role, Slice slice, List<Segment> segments) {
        StoredArray.Kind kind = levels.shape().arity() == 2 ? StoredArray.Kind.BITS : StoredArray.Kind.INTEGERS;
        return new StoredArray(name, role, kind, slice.length(), levels.shape().digitBits(), slice::get, segments)
                .spelled(symbol -> Long.toString(levels.names().numbering().of(symbol)));
    }

    /** An array takes the hue of the level that it leads to, as a k²-tree's bits do. */
    private static Segment segment(Band node, Slice slice, long start) {
        return new Segment(slice.title(), node.level() + 1, start, slice.length(), 1);
    }

    private Part part(Owner owner) {
        Slice slice = levels.slice(owner.node(), owner.child());
        return new Part(array(owner.node(), slice), slice.start());
    }
}
