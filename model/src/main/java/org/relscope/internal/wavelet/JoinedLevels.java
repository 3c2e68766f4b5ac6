package org.relscope.internal.wavelet;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.bits.RankedSequence;
import org.relscope.internal.layout.Symbols;

/**
 * All arrays of a wavelet tree, end to end in one sequence, with nothing stored per node.
 *
 * <p>A level lists first the first children of the level above, then the second children, and so on, as a wavelet
 * matrix does. An entry's place on the next level is then its rank plus a constant. This order also puts the leaves that
 * come a level early first, so that leaving them out only changes that constant. In a BRWT a level is all the left
 * bitmaps followed by all the right ones.
 */
final class JoinedLevels {
    static final String NAME = "W";

    private final RowTree shape;
    private final RowNames names;
    private final RankedSequence joined;
    private final boolean bitmapPerChild;
    private final long[] lengths;
    private final long[] starts;

    /** By level and child: what turns a rank on that level into a position on the next. */
    private final long[][] shifts;

    /**
     * Finds the levels in a sequence.
     *
     * @param lengths the entries on each level; a tree without levels has those of its root
     */
    JoinedLevels(RowTree shape, RowNames names, RankedSequence joined, boolean bitmapPerChild, long[] lengths) {
        this.shape = shape;
        this.names = names;
        this.joined = joined;
        this.bitmapPerChild = bitmapPerChild;
        this.lengths = lengths;
        starts = new long[shape.height() + 1];
        shifts = new long[shape.height()][shape.arity()];
        for (int level = 0; level < shape.height(); level++) {
            starts[level + 1] = starts[level] + lengths[level] * (bitmapPerChild ? shape.childCount(shape.all()) : 1);
        }
        for (int level = 0; level + 1 < shape.height(); level++) {
            long end = starts[level + 1] + lengths[level + 1];
            for (int child = shape.arity() - 1; child >= 0; child--) {
                long start = starts[level] + offset(level, child);
                shifts[level][child] = end - joined.countBefore(toward(child, child), start + lengths[level]);
                end = shifts[level][child] + joined.countBefore(toward(child, child), start);
            }
        }
    }

    RowTree shape() {
        return shape;
    }

    RowNames names() {
        return names;
    }

    RankedSequence joined() {
        return joined;
    }

    /** True for the BRWT, where an entry may go to both children; elsewhere one array says which child it goes to. */
    boolean hasBitmapPerChild() {
        return bitmapPerChild;
    }

    long start(int level) {
        return starts[level];
    }

    long length(int level) {
        return lengths[level];
    }

    long shift(int level, int child) {
        return shifts[level][child];
    }

    /** The table of starts and shifts. */
    long tableBits() {
        return (shape.arity() + 2L) * shape.height() * Long.SIZE;
    }

    Band root() {
        return Band.root(shape.all(), lengths[0]);
    }

    boolean isLeaf(Band node) {
        return shape.isLeaf(node.rows(), node.level());
    }

    int childCount(Band node) {
        return isLeaf(node) ? 0 : shape.childCount(node.rows());
    }

    Band child(Band node, int child) {
        long start = node.start() + offset(node.level(), child);
        long before = joined.countBefore(toward(child, child), start);
        return new Band(
                node,
                child,
                node.level() + 1,
                shape.child(node.rows(), child),
                shifts[node.level()][child] + before,
                joined.countBefore(toward(child, child), start + node.length()) - before);
    }

    /** The array that says which of a node's entries go to a child. */
    Slice slice(Band node, int child) {
        Rows named = bitmapPerChild ? shape.child(node.rows(), child) : node.rows();
        return new Slice(
                joined,
                node.start() + offset(node.level(), child),
                node.length(),
                named::name,
                () -> names.title(named));
    }

    /** A node's arrays: one, one for each child, or none in a leaf. */
    List<Slice> slices(Band node) {
        return IntStream.range(0, bitmapPerChild ? childCount(node) : Math.min(1, childCount(node)))
                .mapToObj(child -> slice(node, child))
                .toList();
    }

    /** The values that send an entry to these children; only one child if each has a bitmap. */
    Symbols toward(int firstChild, int lastChild) {
        if (bitmapPerChild) {
            return Symbols.ONE;
        }
        return shape.arity() == 2 ? Symbols.bit(firstChild == 1) : Symbols.between(firstChild, lastChild);
    }

    /** The deepest node down to a level that holds all of some rows. */
    Band over(Rows rows, int deepest) {
        Band node = root();
        while (node.level() < deepest && !isLeaf(node)) {
            int child = shape.childOf(node.rows(), rows.first());
            if (!shape.child(node.rows(), child).contains(rows)) {
                break;
            }
            node = child(node, child);
        }
        return node;
    }

    /** A level's nodes in stored order: the lowest digit of the number is the child taken at the root. */
    Band numbered(int level, long number) {
        Band node = root();
        for (long rest = number; node.level() < level; rest /= shape.arity()) {
            node = child(node, (int) (rest % shape.arity()));
        }
        return node;
    }

    /** How many nodes a level with arrays has, early leaves included. */
    long nodeCount(int level) {
        return level == 0 ? 1 : shape.arity() * nodeCount(level - 1);
    }

    private long offset(int level, int child) {
        return bitmapPerChild ? child * lengths[level] : 0;
    }
}
