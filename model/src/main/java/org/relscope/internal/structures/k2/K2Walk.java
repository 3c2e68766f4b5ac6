package org.relscope.internal.structures.k2;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.FirstPair;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** The k²-tree's navigation algorithms, for one run over any of its variants. */
public class K2Walk {
    final Levels levels;
    final Subdivision subdivision;
    final K2Cursor bits;
    final K2Observer observer;
    private final int height;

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

    /** Successors for a row, and predecessors for a column. */
    protected void neighbours(Axis axis, int index, IntConsumer found) {
        line(1, 0, axis == Axis.ROWS, index, 0, found);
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

    public final void range(Region query, PairConsumer found) {
        K2Search.Visitor reporter = (top, left, side) -> {
            observer.report();
            reportAll(top, left, side, query, found);
        };
        search(Axis.ROWS, reporter).run(query);
    }

    /** Counts by runs if a block inside the rectangle has all its pairs in L, and otherwise node by node. */
    protected long count(Region query, boolean byRuns) {
        K2Count count = new K2Count(this, query, byRuns);
        search(Axis.ROWS, count).run(query);
        return count.total();
    }

    /** The first pair in row-major or column-major order, by branch and bound. */
    Optional<Region> first(Region query, Axis major) {
        FirstPair best = new FirstPair(major);
        K2Search.Visitor improver = new K2Search.Visitor() {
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
        };
        search(major, improver).run(query);
        return best.cell();
    }

    protected K2Search search(Axis major, K2Search.Visitor visitor) {
        return new K2Search(this, major, visitor);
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
