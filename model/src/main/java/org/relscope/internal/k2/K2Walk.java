package org.relscope.internal.k2;

import java.util.function.IntConsumer;
import org.relscope.internal.layout.NodeId;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** The k²-tree's navigation algorithms, for one run over any of its variants. */
public final class K2Walk {
    private final Levels levels;
    private final Subdivision subdivision;
    private final int height;
    private final K2Cursor bits;
    private final K2Observer observer;

    public K2Walk(Levels levels, K2Cursor bits, K2Observer observer) {
        this.levels = levels;
        this.bits = bits;
        this.observer = observer;
        subdivision = levels.subdivision();
        height = levels.height();
    }

    boolean cell(int row, int column) {
        long first = 0;
        for (int level = 1; ; level++) {
            long position = first + subdivision.child(level, row, column);
            boolean bit = read(level, position, row, column);
            if (level == height) {
                return bit;
            }
            if (!bit) {
                return bits.isFull(position);
            }
            first = descend(level, position);
        }
    }

    void successors(int row, IntConsumer found) {
        line(1, 0, true, row, 0, found);
    }

    void predecessors(int column, IntConsumer found) {
        line(1, 0, false, column, 0, found);
    }

    /** Visits those k of the siblings from {@code first} that a row or column crosses, the first at {@code start}. */
    private void line(int level, long first, boolean isRow, int index, long start, IntConsumer found) {
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        int band = subdivision.band(level, index);
        for (int i = 0; i < k; i++) {
            long position = first + (isRow ? band * k + i : i * k + band);
            long along = start + i * side;
            boolean bit = read(level, position, isRow ? index : along, isRow ? along : index);
            if (level < height && bit) {
                line(level + 1, descend(level, position), isRow, index, along, found);
            } else if (bit || (level < height && bits.isFull(position))) {
                observer.report();
                for (long other = along; other < along + side; other++) {
                    found.accept((int) other);
                }
            }
        }
    }

    void range(Region query, PairConsumer found) {
        range(1, 0, 0, 0, query, found);
    }

    /** Visits those of the siblings from {@code first} that overlap the query; together they cover (top, left) on. */
    private void range(int level, long first, long top, long left, Region query, PairConsumer found) {
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        int firstI = subdivision.band(level, Math.max(query.firstRow(), top));
        int lastI = subdivision.band(level, Math.min(query.lastRow(), top + k * side - 1));
        int firstJ = subdivision.band(level, Math.max(query.firstColumn(), left));
        int lastJ = subdivision.band(level, Math.min(query.lastColumn(), left + k * side - 1));
        for (int i = firstI; i <= lastI; i++) {
            for (int j = firstJ; j <= lastJ; j++) {
                long position = first + (long) i * k + j;
                long row = top + i * side;
                long column = left + j * side;
                boolean bit = read(level, position, row, column);
                if (level < height && bit) {
                    range(level + 1, descend(level, position), row, column, query, found);
                } else if (bit || (level < height && bits.isFull(position))) {
                    observer.report();
                    reportAll(row, column, side, query, found);
                }
            }
        }
    }

    private static void reportAll(long top, long left, long side, Region query, PairConsumer found) {
        for (long row = Math.max(top, query.firstRow()); row <= Math.min(top + side - 1, query.lastRow()); row++) {
            for (long column = Math.max(left, query.firstColumn());
                    column <= Math.min(left + side - 1, query.lastColumn());
                    column++) {
                found.accept((int) row, (int) column);
            }
        }
    }

    /** The node at a position of T:L, found by climbing to the root: each level gives one digit of its row and column. */
    NodeId locate(long start) {
        int startLevel = levels.levelOf(start);
        long position = start;
        long row = 0;
        long column = 0;
        for (int level = startLevel; ; level--) {
            int child = levels.childOf(level, position);
            row += child / subdivision.k(level) * subdivision.side(level);
            column += child % subdivision.k(level) * subdivision.side(level);
            observer.ascend(level, position, row, column);
            if (level == 1) {
                return subdivision.nodeOver(startLevel, row, column);
            }
            long group = levels.groupOf(level, position);
            position = bits.select(group);
            observer.select(group, position);
        }
    }

    /** The bit at a position of T:L, whose node covers the given cell. */
    public boolean read(int level, long position, long row, long column) {
        observer.visit(level, position, row, column);
        boolean bit = level == height ? bits.leaf(position - levels.treeLength()) : bits.node(level, position);
        observer.read(bit);
        return bit;
    }

    /** Where the children of a 1 in T start. */
    public long descend(int level, long position) {
        long rank = bits.rank(level, position);
        long firstChild = levels.firstChild(level, rank);
        observer.descend(rank, firstChild);
        return firstChild;
    }
}
