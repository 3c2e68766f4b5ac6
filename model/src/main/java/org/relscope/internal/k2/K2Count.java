package org.relscope.internal.k2;

import org.relscope.relation.Region;

/**
 * Counts the pairs in a rectangle. The descendants of a block are one run on each level, so a block that lies inside is
 * not searched: two ranks per level lead to its run of L, and a popcount finishes.
 */
final class K2Count implements K2Walk.Visitor {
    private final Levels levels;
    private final K2Cursor bits;
    private final K2Observer observer;
    private final Region query;
    private final boolean leavesHoldAllPairs;
    private long total;

    K2Count(Levels levels, K2Cursor bits, K2Observer observer, Region query, boolean leavesHoldAllPairs) {
        this.levels = levels;
        this.bits = bits;
        this.observer = observer;
        this.query = query;
        this.leavesHoldAllPairs = leavesHoldAllPairs;
    }

    long total() {
        return total;
    }

    @Override
    public void full(long top, long left, long side) {
        Region cells = Region.square(top, left, side).intersection(query);
        total += cells.height() * cells.width();
        observer.count(total);
    }

    @Override
    public boolean takesWhole(int level, long top, long left, long firstChild) {
        Subdivision subdivision = levels.subdivision();
        if (!leavesHoldAllPairs || !query.contains(Region.square(top, left, subdivision.side(level)))) {
            return false;
        }
        long first = firstChild;
        long last = first + subdivision.groupSize(level + 1) - 1;
        for (int below = level + 1; below < levels.height(); below++) {
            long before = bits.rank(below, first) - (bits.node(below, first) ? 1 : 0);
            long through = bits.rank(below, last);
            observer.narrow(below, first, last);
            first = levels.firstChild(below, before + 1);
            last = levels.firstChild(below, through + 1) - 1;
        }
        long ones = popcount(first - levels.treeLength(), last - levels.treeLength());
        total += ones;
        observer.popcount(first - levels.treeLength(), last - levels.treeLength(), ones, total);
        return true;
    }

    private long popcount(long first, long last) {
        int group = levels.subdivision().groupSize(levels.height());
        long ones = 0;
        for (long position = first; position <= last; position += group <= Long.SIZE ? group : 1) {
            ones += group <= Long.SIZE ? Long.bitCount(bits.cells(position, group)) : bits.leaf(position) ? 1 : 0;
        }
        return ones;
    }
}
