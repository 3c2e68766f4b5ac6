package org.relscope.internal.structures.blocktree.tuned;

import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.tuned.FlaggedZeros;

/**
 * Follows the pointers that the scan of one row or column meets: the part of that tuned twin which stands for
 * the paper's access. It takes one rank per group of siblings, and never climbs to a parent only to come back down.
 *
 * <p>A block is given by {@code across}, the line's offset within it, and {@code along}, where it starts in the answer.
 */
public final class SourceScan implements FlaggedZeros {
    private final Levels levels;
    private final Subdivision subdivision;
    private final Bitmap tree;
    private final BitSource leaves;
    private final Pointers pointers;
    private final Bitmap flags;
    private final long flagCount;
    private final boolean isRow;
    private final int index;
    private final IntConsumer found;

    public SourceScan(
            Levels levels, Bitmap tree, BitSource leaves, Pointers pointers, Axis axis, int index, IntConsumer found) {
        this.levels = levels;
        this.tree = tree;
        this.leaves = leaves;
        this.pointers = pointers;
        this.index = index;
        this.found = found;
        subdivision = levels.subdivision();
        flags = pointers.flags();
        flagCount = flags.length();
        isRow = axis == Axis.ROWS;
    }

    @Override
    public boolean existAt(int level) {
        return pointers.existAt(level);
    }

    @Override
    public int flagsFrom(long zero) {
        return zero + 3 <= flagCount ? (int) flags.read(zero, 3) : flagAt(zero) | flagAt(zero + 1) << 1;
    }

    private int flagAt(long zero) {
        return zero >= 0 && zero < flagCount ? (int) flags.symbolAt(zero) : 0;
    }

    @Override
    public void meet(int level, long position, long zero, long along) {
        long side = subdivision.side(level);
        follow(level, position, zero, index % (int) side, along, along, along + side);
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
            long inLevel = position - levels.start(level);
            long group = k == 2 ? inLevel >>> 2 : inLevel / subdivision.groupSize(level);
            int child = (int) (inLevel - group * k * k);
            int row = k == 2 ? child >>> 1 : child / k;
            across += (isRow ? row : child - row * k) * subdivision.side(level);
            along -= (isRow ? child - row * k : row) * subdivision.side(level);
            if (across < subdivision.side(level - 1) && end <= along + subdivision.side(level - 1)) {
                scan(level, position - child, across, along, from, end);
                return;
            }
            position = parentOf(level, group);
        }
    }

    /** The group is numbered within its level. The ones before its parent and after it bound the search. */
    private long parentOf(int level, long group) {
        long after = levels.firstGroup(level + 1) - levels.firstGroup(level) - group - 1;
        return tree.select(
                Symbols.ONE,
                levels.firstGroup(level) + group,
                levels.start(level - 1) + group,
                levels.start(level) - after);
    }

    private void scan(int level, long first, long across, long along, long from, long end) {
        if (level == levels.height()) {
            report(first - levels.treeLength(), (int) across, along, from, end);
            return;
        }
        int k = subdivision.k(level);
        if (k == 2) {
            scanHalves(level, first, across, along, from, end);
            return;
        }
        long side = subdivision.side(level);
        int band = subdivision.band(level, across);
        for (int j = 0; j < k; j++) {
            long start = along + j * side;
            long position = first + (isRow ? band * k + j : j * k + band);
            if (start < end && start + side > from) {
                visit(level, position, across - band * side, start, from, end);
            }
        }
    }

    /** The same for k = 2. The line mostly goes on in just one child, so that one is taken by a loop. */
    private void scanHalves(int startLevel, long startFirst, long startAcross, long startAlong, long from, long end) {
        long first = startFirst;
        long across = startAcross;
        long along = startAlong;
        int stride = isRow ? 1 : 2;
        long side = subdivision.side(startLevel);
        for (int level = startLevel; level < levels.height(); level++, side >>>= 1) {
            long isBeyond = (side - 1 - across) >> (Long.SIZE - 1);
            across -= side & isBeyond;
            long position = first + ((3 - stride) & isBeyond);
            long middle = along + side;
            // Bit 0 stands for the first child on the line, and bit "stride" for the second.
            long wanted = (from - middle) >>> (Long.SIZE - 1) | (middle - end) >>> (Long.SIZE - 1) << stride;
            long siblings = tree.read(position, stride + 1);
            long ones = tree.rank1(position);
            long onesToSecond = ones + Long.bitCount(siblings >>> 1);
            if (existAt(level)) {
                long empty = wanted & ~siblings;
                if ((empty & flagAt(position - ones)) != 0) {
                    follow(
                            level,
                            position,
                            position - ones,
                            across,
                            along,
                            Math.max(from, along),
                            Math.min(end, middle));
                }
                long zero = position + stride - onesToSecond;
                if ((empty >>> stride & flagAt(zero)) != 0) {
                    follow(
                            level,
                            position + stride,
                            zero,
                            across,
                            middle,
                            Math.max(from, middle),
                            Math.min(end, middle + side));
                }
            }
            long children = wanted & siblings;
            if (children == 0) {
                return;
            }
            if (children == (1 | 1 << stride)) {
                scan(level + 1, levels.firstChild(level, ones), across, along, from, end);
            }
            long isSecond = -(children >>> stride);
            first = levels.firstChild(level, ones + ((onesToSecond - ones) & isSecond));
            along += side & isSecond;
        }
        report(first - levels.treeLength(), (int) across, along, from, end);
    }

    private void visit(int level, long position, long across, long along, long from, long end) {
        long ones = tree.rank1(position);
        if (tree.get(position)) {
            scan(level + 1, levels.firstChild(level, ones), across, along, from, end);
        } else if (flagAt(position - ones) != 0) {
            follow(
                    level,
                    position,
                    position - ones,
                    across,
                    along,
                    Math.max(from, along),
                    Math.min(end, along + subdivision.side(level)));
        }
    }

    private void report(long first, int across, long along, long from, long end) {
        int k = subdivision.k(levels.height());
        long cells = leaves.read(first, k * k) >>> (isRow ? across * k : across);
        for (long start = along; start < along + k; start++, cells >>>= isRow ? 1 : k) {
            if ((cells & 1) != 0 && start >= from && start < end) {
                found.accept((int) start);
            }
        }
    }
}
