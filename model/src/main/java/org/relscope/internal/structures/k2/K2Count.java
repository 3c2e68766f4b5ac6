package org.relscope.internal.structures.k2;

import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.relation.Region;

/**
 * Counts the pairs in a rectangle. The descendants of a block are one run on each level, so a block that lies inside is
 * not searched: two ranks per level lead to its run of L, and a popcount finishes.
 */
public class K2Count implements K2Search.Visitor {

    private final Levels levels;
    private final K2Cursor bits;
    private final K2Observer observer;
    private final Region query;
    private final boolean byRuns;
    private long total;

    protected K2Count(K2Walk walk, Region query, boolean byRuns) {
        levels = walk.levels;
        bits = walk.bits;
        observer = walk.observer;
        this.query = query;
        this.byRuns = byRuns;
    }

    /** Whether a square lies within a region. Behind a pointer, its corner may be negative. */
    private static boolean isInside(long top, long left, long side, Region region) {
        return top >= region.firstRow()
                && top + side - 1 <= region.lastRow()
                && left >= region.firstColumn()
                && left + side - 1 <= region.lastColumn();
    }

    public long total() {
        return total;
    }

    protected final void add(long pairs) {
        total += pairs;
    }

    @Override
    public void full(long top, long left, long side) {
        Region cells = Region.square(top, left, side).intersection(query);
        total += cells.height() * cells.width();
        observer.count(total);
    }

    @Override
    public boolean takesWhole(int level, long top, long left, long firstChild, Region wanted) {
        Subdivision subdivision = levels.subdivision();
        if (!byRuns || !isInside(top, left, subdivision.side(level), wanted)) {
            return false;
        }
        long first = firstChild;
        long last = first + subdivision.groupSize(level + 1) - 1;
        for (int below = level + 1; below < levels.height(); below++) {
            long before = bits.rank(below, first - 1);
            observer.narrow(below, first, last, first - 1, before);
            long through = bits.rank(below, last);
            observer.narrow(below, first, last, last, through);
            if (hidesPairs(below, first - before, last + 1 - through)) {
                return false;
            }
            first = levels.firstChild(below, before + 1);
            last = levels.firstChild(below, through + 1) - 1;
        }
        popcount(first - levels.treeLength(), last - levels.treeLength());
        return true;
    }

    /** Whether any of some consecutive zeros of T, which are numbered from 0 and lie on one level, stands for pairs. */
    protected boolean hidesPairs(int level, long firstZero, long endZero) {
        return false;
    }

    private void popcount(long first, long last) {
        int stride = bits.widestCells(levels.subdivision().groupSize(levels.height()));
        long ones = 0;
        for (long position = first; position <= last; position += stride) {
            ones += Long.bitCount(bits.cells(position, (int) Math.min(stride, last + 1 - position)));
        }
        total += ones;
        observer.popcount(first, last, (last - first) / stride + 1, ones, total);
    }
}
