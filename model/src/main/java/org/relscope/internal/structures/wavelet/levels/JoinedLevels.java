package org.relscope.internal.structures.wavelet.levels;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.RankedSequence;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Symbols;

/**
 * All arrays of a wavelet tree, end to end in one sequence and in the paper's order: level by level, and within a level
 * from left to right. A BRWT's node has its left bitmap and then its right one. Ranks say where a node lies, see
 * {@link Band}, except on a last level from which early leaves are missing.
 */
public final class JoinedLevels {
    public static final String NAME = "W";

    private final RowTree shape;
    private final RowNames names;
    private final RankedSequence joined;
    private final boolean bitmapPerChild;
    private final long rootLength;
    private final long[] starts;
    private final @Nullable NodeStarts lastStarts;

    /** A node that has entries, while the levels are being found. */
    private record Found(Rows rows, long number, long length) {}

    public JoinedLevels(RowTree shape, RowNames names, RankedSequence joined, boolean bitmapPerChild, long rootLength) {
        this.shape = shape;
        this.names = names;
        this.joined = joined;
        this.bitmapPerChild = bitmapPerChild;
        this.rootLength = rootLength;
        int height = shape.height();
        starts = new long[height + 1];
        starts[height] = joined.length();
        List<Found> nodes = List.of(new Found(shape.all(), 0, rootLength));
        for (int level = 1; level < height; level++) {
            List<Found> below = new ArrayList<>();
            starts[level] = starts[level - 1];
            for (Found node : nodes) {
                addChildren(node, starts[level], below);
                starts[level] += width(node);
            }
            nodes = below;
        }
        lastStarts = shape.hasEarlyLeaves() ? listStarts(nodes) : null;
    }

    private void addChildren(Found node, long start, List<Found> below) {
        for (int child = 0; child < shape.arity(); child++) {
            long from = bitmapPerChild ? start + child * node.length() : start;
            long length = joined.countBefore(toward(child, child), from + node.length())
                    - joined.countBefore(toward(child, child), from);
            Rows rows = shape.child(node.rows(), child);
            if (length > 0 && rows.size() > 1) {
                below.add(new Found(rows, node.number() * shape.arity() + child, length));
            }
        }
    }

    private long width(Found node) {
        return bitmapPerChild ? 2 * node.length() : node.length();
    }

    private NodeStarts listStarts(List<Found> nodes) {
        return NodeStarts.of(
                shape.all().size() - shape.nodeCount(shape.height() - 1),
                nodes.stream()
                        .mapToLong(node -> node.rows().first() - node.number())
                        .toArray(),
                nodes.stream().mapToLong(Found::length).toArray());
    }

    public RowTree shape() {
        return shape;
    }

    public RowNames names() {
        return names;
    }

    public RankedSequence joined() {
        return joined;
    }

    /** The same, in a tree whose nodes have two children. */
    public Bitmap bits() {
        return (Bitmap) joined;
    }

    /** True for the BRWT, where an entry may go to both children; elsewhere one array says which child it goes to. */
    public boolean hasBitmapPerChild() {
        return bitmapPerChild;
    }

    public long rootLength() {
        return rootLength;
    }

    public long start(int level) {
        return starts[level];
    }

    public boolean hasListedStart(int level) {
        return lastStarts != null && level == shape.height() - 1;
    }

    /** Every node before this one has one row or two, so its first row less its number counts those that have an array. */
    public long listedStart(int firstRow, long number) {
        return starts[shape.height() - 1]
                + (bitmapPerChild ? 2 : 1) * requireNonNull(lastStarts).entriesBefore(firstRow - number);
    }

    /** The starts of the levels, and of the last level's nodes. */
    public long tableBits() {
        return (long) starts.length * Long.SIZE + (lastStarts == null ? 0 : lastStarts.sizeBits());
    }

    public Band root() {
        return root(() -> {});
    }

    public Band root(Runnable onNodeRank) {
        return new Band(this, rootLength, onNodeRank);
    }

    /** The rows that the array which leads to a child is named for. */
    public Rows namedRows(Rows node, int child) {
        return bitmapPerChild ? shape.child(node, child) : node;
    }

    /** The array that says which of a node's entries go to a child. */
    public Slice slice(Band node, int child) {
        Rows named = namedRows(node.rows(), child);
        return new Slice(joined, node.start(child), node.length(), named.name(), names.title(named), false);
    }

    /** A node's arrays: one, one for each child, or none in a leaf. */
    public List<Slice> slices(Band node) {
        return IntStream.range(0, bitmapPerChild ? node.childCount() : Math.min(1, node.childCount()))
                .mapToObj(child -> slice(node, child))
                .toList();
    }

    /** The values that send an entry to these children; only one child if each has a bitmap. */
    public Symbols toward(int firstChild, int lastChild) {
        if (bitmapPerChild) {
            return Symbols.ONE;
        }
        return shape.arity() == 2 ? Symbols.bit(firstChild == 1) : Symbols.between(firstChild, lastChild);
    }

    /** The deepest node down to a level that holds all of some rows. */
    public Band over(Rows rows, int deepest) {
        Band node = root();
        while (node.level() < deepest && !node.isLeaf()) {
            int child = shape.childOf(node.rows(), rows.first());
            if (!shape.child(node.rows(), child).contains(rows)) {
                break;
            }
            node = node.child(child);
        }
        return node;
    }

    /** A level's nodes from left to right. */
    Band numbered(int level, long number) {
        Band node = root();
        while (node.level() < level) {
            node = node.child((int) (number / shape.nodeCount(level - node.level() - 1) % shape.arity()));
        }
        return node;
    }

    /** Such as "rows A–D". */
    public String phrase(Rows node, int firstChild, int lastChild) {
        return names.phrase(new Rows(
                shape.child(node, firstChild).first(),
                shape.child(node, lastChild).last()));
    }
}
