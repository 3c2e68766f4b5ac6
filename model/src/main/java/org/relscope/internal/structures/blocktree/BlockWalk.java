package org.relscope.internal.structures.blocktree;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.k2.K2Count;
import org.relscope.internal.structures.k2.K2Cursor;
import org.relscope.internal.structures.k2.K2Observer;
import org.relscope.internal.structures.k2.K2Walk;
import org.relscope.internal.structures.k2.Levels;
import org.relscope.internal.structures.k2.Subdivision;
import org.relscope.relation.Region;

/**
 * The paper's algorithms 1 (access) and 2 (back).
 *
 * <p>A source's place in the matrix is never worked out. Instead every node is given by where its top left corner falls
 * in the coordinates of the answer, so a jump only moves that corner by the offsets.
 */
final class BlockWalk extends K2Walk {
    private final Levels levels;
    private final Subdivision subdivision;
    private final Bitmap tree;
    private final Pointers pointers;
    private final JumpObserver jumps;

    /** The pairs of each source that this run has counted whole. */
    private final Map<Source, Long> counted = new HashMap<>();

    private record Source(long position, long rowOffset, long columnOffset) {}

    /** Hears of the steps that a k²-tree does not have. */
    interface JumpObserver {
        JumpObserver NONE = new JumpObserver() {};

        /** The current node is this zero of T, from 0. */
        default void flag(int level, long position, long zero, boolean isPointer) {}

        /** The pointer has this index on its level, and its distance and offsets have been read. */
        default void pointer(int level, long position, long index) {}

        /** The part of the query within the pointer's block is now sought at its source, whose node has this corner. */
        default void jump(int level, long position, long top, long left, Region part) {}

        /** The part does not fit in the current node, whose parent is at a position of T, or is the root if that is negative. */
        default void climb(int level, long group, long parent, long top, long left) {}

        default void jumpEnded() {}

        /** N has been ranked at one end of the zeros that lie below the current node on some level. */
        default void rankedFlags(long zero, long rank) {}

        /** The pointer's source has been counted before, and its pairs bring the count to this total. */
        default void recalled(long pairs, long total) {}
    }

    BlockWalk(BlockTree structure, K2Cursor bits, K2Observer observer, JumpObserver jumps) {
        super(structure.levels(), bits, observer);
        this.jumps = jumps;
        levels = structure.levels();
        subdivision = levels.subdivision();
        tree = structure.nodes();
        pointers = structure.pointers();
    }

    @Override
    protected boolean cell(int row, int column) {
        boolean[] found = {false};
        search(Region.cell(row, column), Axis.ROWS, (top, left, side) -> found[0] = true);
        return found[0];
    }

    @Override
    protected void successors(int row, IntConsumer found) {
        range(new Region(row, row, 0, subdivision.side(0) - 1), (same, column) -> found.accept(column));
    }

    @Override
    protected void predecessors(int column, IntConsumer found) {
        range(new Region(0, subdivision.side(0) - 1, column, column), (row, same) -> found.accept(row));
    }

    @Override
    protected boolean hidesPairs(int level, long firstZero, long endZero) {
        return pointers.existAt(level) && firstZero < endZero && pointersBefore(firstZero) < pointersBefore(endZero);
    }

    private long pointersBefore(long zero) {
        if (zero == 0) {
            return 0;
        }
        long rank = pointers.flags().rank1(zero - 1);
        jumps.rankedFlags(zero - 1, rank);
        return rank;
    }

    @Override
    protected void atZero(int level, long position, long top, long left, Region query, Axis major, Visitor visitor) {
        if (!pointers.existAt(level)) {
            return;
        }
        long zero = position - tree.rank1(position);
        boolean isPointer = pointers.flags().get(zero);
        jumps.flag(level, position, zero, isPointer);
        if (!isPointer) {
            return;
        }
        long index = pointers.indexOf(level, zero);
        Pointers.Depth depth = pointers.at(level);
        Source source = new Source(
                position - depth.distances().get(index),
                depth.offsets().get(2 * index + 1),
                depth.offsets().get(2 * index));
        jumps.pointer(level, position, index);
        long side = subdivision.side(level);
        K2Count whole = visitor instanceof K2Count count && K2Count.isInside(top, left, side, query) ? count : null;
        Long known = whole == null ? null : counted.get(source);
        if (whole != null && known != null) {
            whole.add(known);
            jumps.recalled(known, whole.total());
            return;
        }
        long before = whole == null ? 0 : whole.total();
        Region part =
                query.intersection(new Region(Math.max(0, top), top + side - 1, Math.max(0, left), left + side - 1));
        jumps.jump(level, position, top - source.rowOffset(), left - source.columnOffset(), part);
        back(level, source.position(), top - source.rowOffset(), left - source.columnOffset(), part, major, visitor);
        jumps.jumpEnded();
        if (whole != null) {
            counted.put(source, whole.total() - before);
        }
    }

    /** Climbs until a node holds all of the part, and goes on from there. The part never starts before the node. */
    private void back(int level, long position, long top, long left, Region part, Axis major, Visitor visitor) {
        long side = subdivision.side(level);
        if (part.lastRow() < top + side && part.lastColumn() < left + side) {
            visit(level, position, top, left, part, major, visitor);
            return;
        }
        int child = levels.childOf(level, position);
        long parentTop = top - child / subdivision.k(level) * side;
        long parentLeft = left - child % subdivision.k(level) * side;
        long group = levels.groupOf(level, position);
        long parent = level == 1 ? -1 : tree.select(Symbols.ONE, group, levels.start(level - 1), levels.start(level));
        jumps.climb(level, group, parent, parentTop, parentLeft);
        if (level == 1) {
            search(1, 0, parentTop, parentLeft, part, major, visitor);
        } else {
            back(level - 1, parent, parentTop, parentLeft, part, major, visitor);
        }
    }
}
