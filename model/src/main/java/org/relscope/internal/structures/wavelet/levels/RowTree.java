package org.relscope.internal.structures.wavelet.levels;

import org.relscope.internal.core.bits.Bits;

/**
 * The shape of a wavelet tree, which follows from the number of rows and so is never stored. A range is cut into as
 * many parts as the arity allows, as even as can be, the smaller ones first.
 */
public final class RowTree {
    private final Rows all;
    private final int arity;
    private final int height;

    public RowTree(int rows, int arity, int leastHeight) {
        all = new Rows(0, rows - 1);
        this.arity = arity;
        int levels = 0;
        for (long covered = 1; covered < rows; covered *= arity) {
            levels++;
        }
        height = Math.max(levels, leastHeight);
    }

    public Rows all() {
        return all;
    }

    public int arity() {
        return arity;
    }

    /** The levels that have arrays; the deepest leaves lie one further down. */
    public int height() {
        return height;
    }

    public boolean isLeaf(Rows rows, int level) {
        return rows.size() == 1 && (level > 0 || height == 0);
    }

    public int childCount(Rows rows) {
        return Math.min(arity, rows.size());
    }

    public Rows child(Rows rows, int child) {
        if (arity == 2 && rows.size() > 1) {
            int middle = rows.first() + rows.size() / 2;
            return child == 0 ? new Rows(rows.first(), middle - 1) : new Rows(middle, rows.last());
        }
        return new Rows(childStart(rows, child), childStart(rows, child + 1) - 1);
    }

    /** The child that holds a row, or the nearest child if the row lies outside. */
    public int childOf(Rows rows, int row) {
        if (arity == 2) {
            return rows.size() > 1 && row >= rows.first() + rows.size() / 2 ? 1 : 0;
        }
        int offset = Math.max(0, Math.min(row, rows.last()) - rows.first());
        int small = rows.size() / childCount(rows);
        int smallChildren = childCount(rows) - rows.size() % childCount(rows);
        int inSmall = smallChildren * small;
        return offset < inSmall ? offset / small : smallChildren + (offset - inSmall) / (small + 1);
    }

    public int digitBits() {
        return Bits.widthOf(arity - 1L);
    }

    /** How many nodes a level with arrays has, early leaves included. */
    public long nodeCount(int level) {
        return level == 0 ? 1 : arity * nodeCount(level - 1);
    }

    /** Whether some leaves come a level early. The other nodes of that level then have two rows each. */
    boolean hasEarlyLeaves() {
        return height > 1 && all.size() < 2 * nodeCount(height - 1);
    }

    private int childStart(Rows rows, int child) {
        int smallChildren = childCount(rows) - rows.size() % childCount(rows);
        return rows.first() + child * (rows.size() / childCount(rows)) + Math.max(0, child - smallChildren);
    }
}
