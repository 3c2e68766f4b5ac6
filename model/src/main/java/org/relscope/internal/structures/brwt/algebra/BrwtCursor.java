package org.relscope.internal.structures.brwt.algebra;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;

/**
 * Where a depth-first set operation stands in one BRWT. The root is node 1, and the halves of node v are 2v and 2v + 1. A half
 * names both a bitmap of v and the child that it leads to.
 */
sealed interface BrwtCursor {
    /** The position in W of the current column's bit for a half, whose node is on this level. */
    long position(int level, int half);

    /** The current column has a 1 for this half, and goes on to the child. */
    void descend(int level, int half);

    /** The current column is done with a node. */
    void advance(int node);

    /** The pointers of the bitmaps around a node's. Each step keeps them, so a large tree must not give all. */
    LongStream pointersNear(int node);

    /** The paper's way: a pointer into each bitmap, which Skip must move past what is not wanted. */
    final class Pointers implements BrwtCursor {
        private static final int NEAR = 16;

        private final long[] pointers;

        /** The paper's initPointersBRWT. An empty node's pointers are negative. */
        Pointers(JoinedLevels levels) {
            pointers = new long[2 << levels.shape().height()];
            Arrays.fill(pointers, -1);
            start(levels.root(), 1);
        }

        private void start(Band band, int node) {
            for (int child = 0; child < band.childCount() && band.length() > 0; child++) {
                pointers[2 * node + child] = band.start(child);
                start(band.child(child), 2 * node + child);
            }
        }

        @Override
        public long position(int level, int half) {
            return pointers[half];
        }

        @Override
        public void descend(int level, int half) {}

        @Override
        public void advance(int node) {
            pointers[2 * node]++;
            pointers[2 * node + 1]++;
        }

        @Override
        public LongStream pointersNear(int node) {
            return Arrays.stream(pointers, Math.max(0, 2 * node - NEAR), Math.min(pointers.length, 2 * node + NEAR));
        }
    }

    /** A rank finds the child's entry, so nothing has to be skipped. */
    final class Ranks implements BrwtCursor {
        private static final int REMEMBERED = 1 << 12;

        private final Band[] path;
        private final long[] entries;

        /** The node last met for each value of a number's low bits. Neighbouring columns take much the same paths, and a node keeps its ranks. */
        private final Band[] recent = new Band[REMEMBERED];

        private final int[] recentNodes = new int[REMEMBERED];

        Ranks(JoinedLevels levels, Runnable onNodeRank) {
            path = new Band[levels.shape().height()];
            entries = new long[path.length];
            path[0] = levels.root(onNodeRank);
        }

        @Override
        public long position(int level, int half) {
            return path[level].start(half & 1) + entries[level];
        }

        @Override
        public void descend(int level, int half) {
            entries[level + 1] = path[level].rank(half & 1, half & 1, entries[level] + 1) - 1;
            int slot = half % REMEMBERED;
            if (recentNodes[slot] != half) {
                recentNodes[slot] = half;
                recent[slot] = path[level].child(half & 1);
            }
            path[level + 1] = recent[slot];
        }

        @Override
        public void advance(int node) {
            entries[0] += node == 1 ? 1 : 0;
        }

        @Override
        public LongStream pointersNear(int node) {
            return LongStream.empty();
        }
    }
}
