package org.relscope.internal.wavelet;

import org.relscope.internal.bits.Bits;

/**
 * The shape of a wavelet tree, which follows from the number of rows and so is never stored. A range is cut into as
 * many parts as the arity allows, as even as can be, the smaller ones first.
 */
final class RowTree {
    private final Rows all;
    private final int arity;
    private final int height;

    RowTree(int rows, int arity, int leastHeight) {
        all = new Rows(0, rows - 1);
        this.arity = arity;
        int levels = 0;
        for (long covered = 1; covered < rows; covered *= arity) {
            levels++;
        }
        height = Math.max(levels, leastHeight);
    }

    Rows all() {
        return all;
    }

    int arity() {
        return arity;
    }

    /** The levels that have arrays; the deepest leaves lie one further down. */
    int height() {
        return height;
    }

    boolean isLeaf(Rows rows, int level) {
        return rows.size() == 1 && (level > 0 || height == 0);
    }

    int childCount(Rows rows) {
        return Math.min(arity, rows.size());
    }

    Rows child(Rows rows, int child) {
        return new Rows(childStart(rows, child), childStart(rows, child + 1) - 1);
    }

    /** The child that holds a row, or the nearest child if the row lies outside. */
    int childOf(Rows rows, int row) {
        int offset = Math.max(0, Math.min(row, rows.last()) - rows.first());
        int small = rows.size() / childCount(rows);
        int smallChildren = childCount(rows) - rows.size() % childCount(rows);
        int inSmall = smallChildren * small;
        return offset < inSmall ? offset / small : smallChildren + (offset - inSmall) / (small + 1);
    }

    int digitBits() {
        return Bits.widthOf(arity - 1L);
    }

    /** A digit for the child taken on each level, the first lowest, and above them a 1 if the leaf comes a level early. */
    long path(int row) {
        long path = 0;
        Rows rows = all;
        for (int level = 0; level < height; level++) {
            if (isLeaf(rows, level)) {
                return path | 1L << (height * digitBits());
            }
            int child = childOf(rows, row);
            path |= (long) child << (level * digitBits());
            rows = child(rows, child);
        }
        return path;
    }

    private int childStart(Rows rows, int child) {
        int smallChildren = childCount(rows) - rows.size() % childCount(rows);
        return rows.first() + child * (rows.size() / childCount(rows)) + Math.max(0, child - smallChildren);
    }
}
