package org.relscope.internal.structures.blocktree;

import java.util.function.IntConsumer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.blocktree.steps.JumpObserver;
import org.relscope.internal.structures.k2.K2Search;
import org.relscope.internal.structures.k2.K2Walk;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.relation.Region;

/** The queries of a block tree. All are searches of a rectangle by {@link BlockAccess}, as any block may be a copy. */
public final class BlockWalk extends K2Walk {
    final BlockTree tree;
    final JumpObserver jumps;

    BlockWalk(BlockTree tree, K2Cursor bits, K2Observer observer, JumpObserver jumps) {
        super(tree.levels(), bits, observer);
        this.tree = tree;
        this.jumps = jumps;
    }

    @Override
    protected boolean cell(int row, int column) {
        boolean[] found = {false};
        search(Axis.ROWS, (top, left, side) -> found[0] = true).run(Region.cell(row, column));
        return found[0];
    }

    @Override
    protected void neighbours(Axis axis, int index, IntConsumer found) {
        Region line = axis.slice(Region.square(0, 0, tree.levels().subdivision().side(0)), index, index);
        range(line, (row, column) -> found.accept(axis == Axis.ROWS ? column : row));
    }

    @Override
    protected long count(Region query, boolean byRuns) {
        return new BlockCount(this, query).run();
    }

    @Override
    protected K2Search search(Axis major, K2Search.Visitor visitor) {
        return new BlockAccess(this, major, visitor);
    }
}
