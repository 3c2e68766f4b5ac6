package org.relscope.internal.blocktree;

import java.util.function.IntConsumer;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.k2.K2Cursor;
import org.relscope.internal.k2.K2Observer;
import org.relscope.internal.k2.K2Walk;
import org.relscope.internal.k2.Levels;
import org.relscope.internal.k2.Subdivision;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Axis;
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
    private final BitVector tree;
    private final Pointers pointers;
    private final JumpObserver jumps;

    /** Hears of the steps that a k²-tree does not have. */
    interface JumpObserver {
        JumpObserver NONE = new JumpObserver() {};

        /** The current node is this zero of T, from 0. */
        default void flag(int level, long position, long zero, boolean isPointer) {}

        /** The part of the query within the pointer's block is now sought at its source. */
        default void jump(int level, long position, long index, long source, long top, long left, Region part) {}

        /** The part does not fit in the current node, whose parent is at a position of T, or is the root if that is negative. */
        default void climb(int level, long group, long parent, long top, long left) {}

        default void jumpEnded() {}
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
    protected void atZero(int level, long position, long top, long left, Region query, Axis major, Visitor visitor) {
        if (!pointers.existAt(level)) {
            return;
        }
        long zero = position - tree.rank1(position);
        boolean isPointer = pointers.flags().get(zero);
        jumps.flag(level, position, zero, isPointer);
        if (isPointer) {
            long index = pointers.indexOf(level, zero);
            Pointers.Depth depth = pointers.at(level);
            long source = position - depth.distances().get(index);
            long sourceLeft = left - depth.offsets().get(2 * index);
            long sourceTop = top - depth.offsets().get(2 * index + 1);
            long last = subdivision.side(level) - 1;
            Region part = query.intersection(new Region(Math.max(0, top), top + last, Math.max(0, left), left + last));
            jumps.jump(level, position, index, source, sourceTop, sourceLeft, part);
            back(level, source, sourceTop, sourceLeft, part, major, visitor);
            jumps.jumpEnded();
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
