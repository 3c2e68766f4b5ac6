package org.relscope.internal.blocktree;

import java.util.function.IntConsumer;
import org.relscope.internal.bits.BitSource;
import org.relscope.internal.bits.Bitmap;
import org.relscope.internal.k2.FlaggedZeros;
import org.relscope.internal.k2.Levels;
import org.relscope.internal.k2.Subdivision;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Axis;

/**
 * Follows the pointers that the scan of one row or column meets: the part of that tuned twin which stands for
 * {@link BlockWalk}. It takes one rank per group of siblings, and never climbs to a parent only to come back down.
 *
 * <p>A block is given by {@code across}, the line's offset within it, and {@code along}, where it starts in the answer.
 */
final class SourceScan implements FlaggedZeros {
    private final Levels levels;
    private final Subdivision subdivision;
    private final Bitmap tree;
    private final BitSource leaves;
    private final Pointers pointers;
    private final boolean isRow;
    private final int index;
    private final IntConsumer found;

    SourceScan(BlockTree structure, BitSource leaves, Axis axis, int index, IntConsumer found) {
        this.leaves = leaves;
        this.index = index;
        this.found = found;
        levels = structure.levels();
        subdivision = levels.subdivision();
        tree = structure.nodes();
        pointers = structure.pointers();
        isRow = axis == Axis.ROWS;
    }

    @Override
    public boolean existAt(int level) {
        return pointers.existAt(level);
    }

    @Override
    public boolean isFlagged(long zero) {
        return pointers.flags().get(zero);
    }

    @Override
    public void meet(int level, long position, long along) {
        long side = subdivision.side(level);
        follow(level, position, position - tree.rank1(position), index % side, along, along, along + side);
    }

    /** Only the stretch of the answer from {@code from} to before {@code end} is wanted of the source. */
    private void follow(int pointerLevel, long pointer, long zero, long inBlock, long blockStart, long from, long end) {
        long entry = pointers.indexOf(pointerLevel, zero);
        Pointers.Depth depth = pointers.at(pointerLevel);
        long position = pointer - depth.distances().get(entry);
        long across = inBlock + depth.offsets().get(2 * entry + (isRow ? 1 : 0));
        long along = blockStart - depth.offsets().get(2 * entry + (isRow ? 0 : 1));
        for (int level = pointerLevel; ; level--) {
            int k = subdivision.k(level);
            int child = levels.childOf(level, position);
            across += (isRow ? child / k : child % k) * subdivision.side(level);
            along -= (isRow ? child % k : child / k) * subdivision.side(level);
            if (across < subdivision.side(level - 1) && end <= along + subdivision.side(level - 1)) {
                scan(level, position - child, across, along, from, end);
                return;
            }
            position = tree.select(
                    Symbols.ONE, levels.groupOf(level, position), levels.start(level - 1), levels.start(level));
        }
    }

    private void scan(int level, long first, long across, long along, long from, long end) {
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        int band = subdivision.band(level, across);
        boolean isLast = level == levels.height();
        long group = isLast ? leaves.read(first - levels.treeLength(), k * k) : tree.read(first, k * k);
        long before = isLast ? 0 : tree.rank1(first) - (group & 1);
        for (int j = 0; j < k; j++) {
            long start = along + j * side;
            int child = isRow ? band * k + j : j * k + band;
            long ones = before + Long.bitCount(group << ~child);
            if (start >= end || start + side <= from) {
                continue;
            }
            if ((group >>> child & 1) == 0) {
                if (existAt(level) && isFlagged(first + child - ones)) {
                    follow(
                            level,
                            first + child,
                            first + child - ones,
                            across - band * side,
                            start,
                            Math.max(from, start),
                            Math.min(end, start + side));
                }
            } else if (isLast) {
                found.accept((int) start);
            } else {
                scan(level + 1, levels.firstChild(level, ones), across - band * side, start, from, end);
            }
        }
    }
}
