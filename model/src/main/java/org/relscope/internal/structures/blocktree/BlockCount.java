package org.relscope.internal.structures.blocktree;

import java.util.HashMap;
import java.util.Map;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.K2Count;
import org.relscope.relation.Region;

/** Counts as a k²-tree does, except over runs that have a copy. A source that is wanted whole is counted only once. */
final class BlockCount extends K2Count {
    private final BlockWalk walk;
    private final Pointers pointers;
    private final Region query;
    private final Map<Pointers.Source, Long> counted = new HashMap<>();

    BlockCount(BlockWalk walk, Region query) {
        super(walk, query, true);
        this.walk = walk;
        this.query = query;
        pointers = walk.tree.pointers();
    }

    long run() {
        new RememberingAccess().run(query);
        return total();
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
        walk.jumps.rankedFlags(zero - 1, rank);
        return rank;
    }

    private final class RememberingAccess extends BlockAccess {
        RememberingAccess() {
            super(BlockCount.this.walk, Axis.ROWS, BlockCount.this);
        }

        @Override
        void follow(Region part, BlockAccess.Node copy, Pointers.Source source) {
            boolean isWhole = part.height() == sideOf(copy) && part.width() == sideOf(copy);
            Long known = isWhole ? counted.get(source) : null;
            if (known != null) {
                add(known);
                BlockCount.this.walk.jumps.recalled(known, total());
                return;
            }
            long before = total();
            super.follow(part, copy, source);
            if (isWhole) {
                counted.put(source, total() - before);
            }
        }
    }
}
