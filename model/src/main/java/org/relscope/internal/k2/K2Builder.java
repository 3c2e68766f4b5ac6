package org.relscope.internal.k2;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.structure.Keys;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/**
 * Builds the bitmaps from the pairs. Each node deals its pairs out to its children by counting, depth first; that
 * meets the nodes of every level from left to right, so each level is simply appended to.
 */
public final class K2Builder {
    private static final int PAIRS_PER_PROGRESS_REPORT = 1 << 16;

    private final Subdivision subdivision;
    private final boolean foldOnes;
    private final Progress progress;

    /** A level reads its pairs from one of these and deals them into the other. */
    private final long[][] buffers;

    private final int[][] ends;
    private final BitString.Builder[] levelBits;
    private final BitString.Builder[] levelColours;
    private int reportedPairs;

    /** T, L and the colours: one bit per 0 of T, set for a block of ones, and none unless those are folded. */
    public record Bitmaps(Levels levels, BitString tree, BitString leaves, BitString colours) {
        /** From each level's bits, by level from 1. */
        static Bitmaps of(Subdivision subdivision, BitString.Builder[] levelBits, BitString.Builder[] levelColours) {
            int height = subdivision.height();
            long[] groups = IntStream.rangeClosed(1, height)
                    .mapToLong(level -> levelBits[level].length() / subdivision.groupSize(level))
                    .toArray();
            return new Bitmaps(
                    new Levels(subdivision, groups),
                    joinUpperLevels(levelBits),
                    levelBits[height].build(),
                    joinUpperLevels(levelColours));
        }

        private static BitString joinUpperLevels(BitString.Builder[] perLevel) {
            BitString.Builder joined = new BitString.Builder();
            Arrays.stream(perLevel, 1, perLevel.length - 1).forEach(joined::addAll);
            return joined.build();
        }
    }

    private K2Builder(Relation relation, Subdivision subdivision, boolean foldOnes, Progress progress) {
        this.subdivision = subdivision;
        this.foldOnes = foldOnes;
        this.progress = progress;
        long[] keys = Keys.of(relation);
        buffers = new long[][] {new long[keys.length], keys};
        int levels = subdivision.height() + 1;
        ends = new int[levels][];
        Arrays.setAll(ends, level -> new int[subdivision.groupSize(level)]);
        levelBits = Stream.generate(BitString.Builder::new).limit(levels).toArray(BitString.Builder[]::new);
        levelColours = Stream.generate(BitString.Builder::new).limit(levels).toArray(BitString.Builder[]::new);
    }

    public static Bitmaps build(Relation relation, Subdivision subdivision, Progress progress) {
        return new K2Builder(relation, subdivision, false, progress).run();
    }

    /** The pairs as {@link PairKeys}, in the order in which a depth-first search of the tree meets them. */
    public static long[] inTreeOrder(Relation relation, Subdivision subdivision, Progress progress) {
        K2Builder builder = new K2Builder(relation, subdivision, false, progress);
        builder.addGroup(1, 0, builder.buffers[0].length);
        return builder.buffers[1 - subdivision.height() % 2];
    }

    static Bitmaps buildFoldingOnes(Relation relation, Subdivision subdivision, Progress progress) {
        return new K2Builder(relation, subdivision, true, progress).run();
    }

    private Bitmaps run() {
        addGroup(1, 0, buffers[0].length);
        return Bitmaps.of(subdivision, levelBits, levelColours);
    }

    /** Appends the group of siblings that covers the pairs from..to-1, and then all below it. */
    private void addGroup(int level, int from, int to) {
        reportProgress(from);
        int[] childEnds = deal(level, from, to);
        boolean isLast = level == subdivision.height();
        int start = from;
        for (int end : childEnds) {
            boolean full = foldOnes && !isLast && fills(level, end - start);
            boolean bit = end > start && !full;
            levelBits[level].add(bit);
            if (bit && !isLast) {
                addGroup(level + 1, start, end);
            } else if (foldOnes && !isLast) {
                levelColours[level].add(full);
            }
            start = end;
        }
    }

    /** A counting sort by child; returns where each child's pairs end. */
    private int[] deal(int level, int from, int to) {
        long[] source = buffers[level % 2];
        long[] target = buffers[1 - level % 2];
        int[] next = ends[level];
        if (next.length == 4 && Long.bitCount(subdivision.side(level)) == 1) {
            return dealQuarters(source, target, from, to, (int) subdivision.side(level), next);
        }
        Arrays.fill(next, 0);
        for (int i = from; i < to; i++) {
            next[childOf(level, source[i])]++;
        }
        int start = from;
        for (int child = 0; child < next.length; child++) {
            int count = next[child];
            next[child] = start;
            start += count;
        }
        for (int i = from; i < to; i++) {
            target[next[childOf(level, source[i])]++] = source[i];
        }
        return next;
    }

    /** The pairs stay in row-major order, so the upper half comes first, and each half is only parted into left and right. */
    private static int[] dealQuarters(long[] source, long[] target, int from, int to, int side, int[] childEnds) {
        int middle = from;
        while (middle < to && (PairKeys.row(source[middle]) & side) == 0) {
            middle++;
        }
        childEnds[0] = part(source, target, from, middle, side);
        childEnds[1] = middle;
        childEnds[2] = part(source, target, middle, to, side);
        childEnds[3] = to;
        return childEnds;
    }

    /** Returns where the right part starts. Each pair is written to both parts, as a branch could not be predicted. */
    private static int part(long[] source, long[] target, int from, int to, int side) {
        int shift = Integer.numberOfTrailingZeros(side);
        int left = from;
        int right = from;
        for (int i = from; i < to; i++) {
            long key = source[i];
            int isRight = (int) key >>> shift & 1;
            target[left] = key;
            source[right] = key;
            left += 1 - isRight;
            right += isRight;
        }
        System.arraycopy(source, from, target, left, right - from);
        return left;
    }

    private int childOf(int level, long key) {
        return subdivision.child(level, PairKeys.row(key), PairKeys.column(key));
    }

    private boolean fills(int level, int pairs) {
        long side = subdivision.side(level);
        return side <= pairs && side * side == pairs;
    }

    private void reportProgress(int placedPairs) {
        if (placedPairs - reportedPairs >= PAIRS_PER_PROGRESS_REPORT) {
            reportedPairs = placedPairs;
            progress.report("Building", placedPairs, buffers[0].length);
        }
    }
}
