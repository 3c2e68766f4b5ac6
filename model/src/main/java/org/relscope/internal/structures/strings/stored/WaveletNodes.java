package org.relscope.internal.structures.strings.stored;

import java.util.List;

/**
 * The arrays of a wavelet tree's inner nodes, joined level by level, and a table that says where each lies. So a rank in
 * a node is one rank in the joined array. A node that no position reaches is not stored.
 *
 * @param table a row for each node, and one more for the end: see {@link #START}, {@link #CHILDREN} and {@link #BEFORE}
 * @param levelStarts where each level starts in the joined array, and then its length
 */
@SuppressWarnings("ArrayRecordComponent")
public record WaveletNodes(int length, Branching branching, Digits joined, int[] table, List<Integer> levelStarts) {
    public static final String JOINED = "W";

    /** Where the node's array starts. */
    public static final int START = 0;

    /** Twice the row of the first child that is stored, plus 1 if that is child 0. The other stored children follow it. */
    public static final int CHILDREN = 1;

    /** From here on, how often each digit but 0 occurs before the start. */
    public static final int BEFORE = 2;

    public static int rowLength(int arity) {
        return BEFORE + arity - 1;
    }

    /** The row of child 0 or 1, if that is stored. */
    public static int childRow(int children, int bit) {
        return (children + bit) >>> 1;
    }

    public WaveletNode root() {
        return new WaveletNode(this, null, 0, 0, 0, branching.leaves() - 1, length);
    }

    public int height() {
        return levelStarts.size() - 1;
    }

    public long sizeBits() {
        return joined.sizeBits() + (long) table.length * Integer.SIZE + branching.sizeBits();
    }

    /** The node whose array has an entry of the joined one. */
    public WaveletNode holding(long index) {
        return inRow(lastRowWith(START, index));
    }

    private WaveletNode inRow(int node) {
        return node == 0 ? root() : inRow(lastRowWith(CHILDREN, 2L * node + 1)).childInRow(node);
    }

    /** Both columns that are searched ascend. */
    private int lastRowWith(int column, long atMost) {
        int low = -1;
        int high = table.length / rowLength(branching.arity()) - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (get(middle, column) <= atMost) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    int get(int node, int column) {
        return table[node * rowLength(branching.arity()) + column];
    }

    /** How often a digit occurs before a node's array. */
    int before(int node, int digit) {
        if (digit > 0) {
            return get(node, BEFORE + digit - 1);
        }
        int zeros = get(node, START);
        for (int other = 1; other < branching.arity(); other++) {
            zeros -= before(node, other);
        }
        return zeros;
    }
}
