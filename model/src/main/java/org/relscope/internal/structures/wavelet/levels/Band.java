package org.relscope.internal.structures.wavelet.levels;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Symbols;

/**
 * A node of a wavelet tree, worked out on the way down and never stored. Where the paper follows a pointer, a few ranks at
 * the ends of the parent's arrays say where the node lies in the joined levels. Each is taken when it is first needed, so
 * a node belongs to one query.
 */
public final class Band {
    private static final long UNKNOWN = -1;

    private final JoinedLevels levels;
    private final Runnable onNodeRank;
    private final @Nullable Band parent;
    private final int place;
    private final int level;
    private final Rows rows;

    /** Its place on its level, from the left. */
    private final long number;

    private long start = UNKNOWN;
    private long length = UNKNOWN;

    /** The ranks taken at the ends of its arrays, each plus one. */
    private long @Nullable [] marks;

    /** The root. */
    Band(JoinedLevels levels, long length, Runnable onNodeRank) {
        this(levels, onNodeRank, null, 0, levels.shape().all());
        start = 0;
        this.length = length;
    }

    private Band(JoinedLevels levels, Runnable onNodeRank, @Nullable Band parent, int place, Rows rows) {
        this.levels = levels;
        this.onNodeRank = onNodeRank;
        this.parent = parent;
        this.place = place;
        this.rows = rows;
        level = parent == null ? 0 : parent.level + 1;
        number = parent == null ? 0 : parent.number * levels.shape().arity() + place;
    }

    @Nullable
    public Band parent() {
        return parent;
    }

    /** Which child of its parent it is. */
    public int place() {
        return place;
    }

    public int level() {
        return level;
    }

    public Rows rows() {
        return rows;
    }

    public NodeId id(int columns) {
        return rows.id(level, columns);
    }

    public boolean isLeaf() {
        return levels.shape().isLeaf(rows, level);
    }

    public int childCount() {
        return isLeaf() ? 0 : levels.shape().childCount(rows);
    }

    public Band child(int child) {
        return new Band(levels, onNodeRank, this, child, levels.shape().child(rows, child));
    }

    /** Where its first array begins in the joined levels. */
    public long start() {
        if (start == UNKNOWN) {
            start = levels.hasListedStart(level)
                    ? levels.listedStart(rows.first(), number)
                    : requireNonNull(parent).startOf(place);
        }
        return start;
    }

    /** Where the array begins that says which entries go to a child. */
    public long start(int child) {
        return levels.hasBitmapPerChild() && child > 0 ? start() + child * length() : start();
    }

    public long length() {
        if (length == UNKNOWN) {
            length = requireNonNull(parent).lengthOf(place);
        }
        return length;
    }

    public long get(int child, long entry) {
        return levels.joined().symbolAt(start(child) + entry);
    }

    /** How many of the entries before {@code end} go to some children. */
    public long rank(int firstChild, int lastChild, long end) {
        return levels.joined().countBefore(levels.toward(firstChild, lastChild), start(firstChild) + end)
                - before(firstChild, lastChild);
    }

    /** The j-th of the entries that go to some children. */
    public long select(int firstChild, int lastChild, long j) {
        long from = start(firstChild);
        return levels.joined()
                        .select(
                                levels.toward(firstChild, lastChild),
                                before(firstChild, lastChild) + j,
                                from,
                                from + length())
                - from;
    }

    /** In a BRWT, each 1 before the child's bitmap has led to an entry of two bits. Elsewhere each level has every pair. */
    private long startOf(int child) {
        return levels.hasBitmapPerChild()
                ? 2 * (levels.rootLength() + onesBefore(child))
                : start() + levels.rootLength() + within(child - 1);
    }

    private long lengthOf(int child) {
        return levels.hasBitmapPerChild()
                ? onesBefore(child + 1) - onesBefore(child)
                : within(child) - within(child - 1);
    }

    /** The values that lead to some children, in all of the joined levels before this node's array. */
    private long before(int firstChild, int lastChild) {
        return levels.hasBitmapPerChild()
                ? onesBefore(firstChild)
                : atMost(lastChild, false) - atMost(firstChild - 1, false);
    }

    private long onesBefore(int bitmap) {
        return mark(bitmap, Symbols.ONE, start(bitmap));
    }

    /** The entries that go to this child or an earlier one. */
    private long within(int child) {
        return child < 0 ? 0 : atMost(child, true) - atMost(child, false);
    }

    private long atMost(int symbol, boolean atEnd) {
        if (symbol < 0) {
            return 0;
        }
        long position = atEnd ? start() + length() : start();
        return symbol == levels.shape().arity() - 1
                ? position
                : mark(2 * symbol + (atEnd ? 1 : 0), levels.toward(0, symbol), position);
    }

    private long mark(int slot, Symbols sought, long position) {
        if (position == 0) {
            return 0;
        }
        if (marks == null) {
            marks = new long[2 * levels.shape().arity() - 1];
        }
        long[] known = marks;
        if (known[slot] == 0) {
            onNodeRank.run();
            known[slot] = levels.joined().countBefore(sought, position) + 1;
        }
        return known[slot] - 1;
    }
}
