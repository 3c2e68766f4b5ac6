package org.relscope.internal.structures.k2;

import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/**
 * The search of a rectangle, on which range, count and first are built. A node is given by its level, its position in
 * T:L, and the cell at its top left corner.
 */
public class K2Search {
    protected final K2Walk walk;
    protected final Levels levels;
    private final boolean byRows;
    private final Visitor visitor;

    /** What the search does at the nodes that it meets. */
    public interface Visitor {
        /** Whether a node that overlaps the rectangle is worth reading; its first cell within it is given. */
        default boolean wants(long row, long column) {
            return true;
        }

        /** Deals with a 1 of T whose children start at {@code first}, or returns false to have them visited. */
        default boolean takesWhole(int level, long top, long left, long first, Region query) {
            return false;
        }

        /** Every cell of this square is a pair. */
        void full(long top, long left, long side);
    }

    /** @param major whether siblings are taken row by row or column by column */
    protected K2Search(K2Walk walk, Axis major, Visitor visitor) {
        this.walk = walk;
        this.visitor = visitor;
        levels = walk.levels;
        byRows = major == Axis.ROWS;
    }

    public final void run(Region query) {
        accessChildren(query, 1, 0, 0, 0);
    }

    protected void access(Region query, int level, long position, long top, long left) {
        if (walk.read(level, position, top, left)) {
            accessOne(query, level, position, top, left);
        } else if (level < levels.height() && walk.bits.isFull(position)) {
            visitor.full(top, left, walk.subdivision.side(level));
        }
    }

    /** A 1 of L is a pair, and a 1 of T has children. */
    protected final void accessOne(Region query, int level, long position, long top, long left) {
        if (level == levels.height()) {
            visitor.full(top, left, 1);
            return;
        }
        long first = walk.descend(level, position);
        if (!visitor.takesWhole(level, top, left, first, query)) {
            accessChildren(query, level + 1, first, top, left);
        }
    }

    /** Of the siblings from {@code first}, whose parent has this corner, those that overlap the query. */
    protected final void accessChildren(Region query, int level, long first, long top, long left) {
        Subdivision subdivision = walk.subdivision;
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        int firstI = subdivision.band(level, Math.max(query.firstRow() - top, 0));
        int rows = subdivision.band(level, Math.min(query.lastRow() - top, k * side - 1)) + 1 - firstI;
        int firstJ = subdivision.band(level, Math.max(query.firstColumn() - left, 0));
        int columns = subdivision.band(level, Math.min(query.lastColumn() - left, k * side - 1)) + 1 - firstJ;
        for (int outer = 0; outer < (byRows ? rows : columns); outer++) {
            for (int inner = 0; inner < (byRows ? columns : rows); inner++) {
                int i = firstI + (byRows ? outer : inner);
                int j = firstJ + (byRows ? inner : outer);
                long row = top + i * side;
                long column = left + j * side;
                if (visitor.wants(Math.max(row, query.firstRow()), Math.max(column, query.firstColumn()))) {
                    access(query, level, first + (long) i * k + j, row, column);
                }
            }
        }
    }
}
