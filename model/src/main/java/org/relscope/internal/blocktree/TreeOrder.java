package org.relscope.internal.blocktree;

import org.relscope.internal.k2.K2Builder;
import org.relscope.internal.k2.Subdivision;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** The pairs in depth-first order of the k²-tree, in which every block of every level is one run. */
final class TreeOrder {
    private final Subdivision subdivision;
    private final long[] keys;

    /** The highest level on which a pair lies in another block than the pair before it. */
    private final byte[] splits;

    TreeOrder(Relation relation, Subdivision subdivision, Progress progress) {
        this.subdivision = subdivision;
        keys = K2Builder.inTreeOrder(relation, subdivision, progress);
        splits = new byte[keys.length];
        for (int i = 1; i < keys.length; i++) {
            int level = subdivision.height();
            while (level > 1 && !inSameBlock(i - 1, i, subdivision.side(level - 1))) {
                level--;
            }
            splits[i] = (byte) level;
        }
    }

    Subdivision subdivision() {
        return subdivision;
    }

    int size() {
        return keys.length;
    }

    long key(int pair) {
        return keys[pair];
    }

    int row(int pair) {
        return PairKeys.row(keys[pair]);
    }

    int column(int pair) {
        return PairKeys.column(keys[pair]);
    }

    boolean startsBlock(int pair, int level) {
        return splits[pair] <= level;
    }

    /** The bits of T and L that a plain k²-tree has below the block of a level that holds a run of pairs. */
    long subtreeBits(int level, int from, int end) {
        long groups = (long) subdivision.height() - level;
        for (int pair = from + 1; pair < end; pair++) {
            groups += subdivision.height() - splits[pair];
        }
        return groups * subdivision.groupSize(1);
    }

    private boolean inSameBlock(int one, int other, long side) {
        return row(one) / side == row(other) / side && column(one) / side == column(other) / side;
    }
}
