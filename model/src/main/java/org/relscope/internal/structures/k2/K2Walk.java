package org.relscope.internal.structures.k2;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.FirstPair;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** The k²-tree's navigation algorithms, for one run over any of its variants. */
public class K2Walk {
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

    protected boolean cell(int row, int column) {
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

    protected void successors(int row, IntConsumer found) {
        line(1, 0, true, row, 0, found);
    }

    protected void predecessors(int column, IntConsumer found) {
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

    /** What a search of a rectangle does at the nodes that it meets. */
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

    public final void range(Region query, PairConsumer found) {
        search(query, Axis.ROWS, (top, left, side) -> {
            observer.report();
            reportAll(top, left, side, query, found);
        });
    }

    long count(Region query, boolean byRuns) {
        K2Count count = new K2Count(this, levels, bits, observer, query, byRuns);
        search(query, Axis.ROWS, count);
        return count.total();
    }

    /** The first pair in row-major or column-major order, by branch and bound. */
    Optional<Region> first(Region query, Axis major) {
        FirstPair best = new FirstPair(major);
        search(query, major, new Visitor() {
            @Override
            public boolean wants(long row, long column) {
                return best.isAfter(row, column);
            }

            @Override
            public void full(long top, long left, long side) {
                long row = Math.max(top, query.firstRow());
                long column = Math.max(left, query.firstColumn());
                best.offer(row, column);
                observer.improve(row, column);
            }
        });
        return best.cell();
    }

    protected final void search(Region query, Axis major, Visitor visitor) {
        search(1, 0, 0, 0, query, major, visitor);
    }

    /** Visits those of the siblings from {@code first} that overlap the query; together they cover (top, left) on. */
    protected final void search(int level, long first, long top, long left, Region query, Axis major, Visitor visitor) {
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        int firstI = subdivision.band(level, Math.max(query.firstRow() - top, 0));
        int rows = subdivision.band(level, Math.min(query.lastRow() - top, k * side - 1)) + 1 - firstI;
        int firstJ = subdivision.band(level, Math.max(query.firstColumn() - left, 0));
        int columns = subdivision.band(level, Math.min(query.lastColumn() - left, k * side - 1)) + 1 - firstJ;
        boolean byRows = major == Axis.ROWS;
        for (int outer = 0; outer < (byRows ? rows : columns); outer++) {
            for (int inner = 0; inner < (byRows ? columns : rows); inner++) {
                int i = firstI + (byRows ? outer : inner);
                int j = firstJ + (byRows ? inner : outer);
                long row = top + i * side;
                long column = left + j * side;
                if (visitor.wants(Math.max(row, query.firstRow()), Math.max(column, query.firstColumn()))) {
                    visit(level, first + (long) i * k + j, row, column, query, major, visitor);
                }
            }
        }
    }

    protected final void visit(
            int level, long position, long top, long left, Region query, Axis major, Visitor visitor) {
        boolean bit = read(level, position, top, left);
        if (level < height && bit) {
            long first = descend(level, position);
            if (!visitor.takesWhole(level, top, left, first, query)) {
                search(level + 1, first, top, left, query, major, visitor);
            }
        } else if (bit) {
            visitor.full(top, left, 1);
        } else if (level < height) {
            atZero(level, position, top, left, query, major, visitor);
        }
    }

    /** Whether any of some consecutive zeros of T, which are numbered from 0 and lie on one level, stands for pairs. */
    protected boolean hidesPairs(int level, long firstZero, long endZero) {
        return false;
    }

    /** What a search does at a 0 of T. */
    protected void atZero(int level, long position, long top, long left, Region query, Axis major, Visitor visitor) {
        if (bits.isFull(position)) {
            visitor.full(top, left, subdivision.side(level));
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
    public final NodeId locate(long start) {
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
