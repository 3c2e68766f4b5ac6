package org.relscope.internal.k2;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.structure.Keys;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/**
 * Builds the bitmaps from the pairs, level by level as they are stored. The pairs of a block are one run of an array, and a
 * counting sort deals that run out to the block's children.
 */
public final class K2Builder {

    private final Subdivision subdivision;
    private final boolean foldOnes;
    private final Progress progress;

    /** A level reads its pairs from one of these and deals them into the other. */
    private final long[][] buffers;

    private final int[][] ends;
    private final BitString.Builder[] levelBits;
    private final BitString.Builder[] levelColours;

    /** The first and the last pair of each run that the next level is to cut up. */
    private BitSet firsts = new BitSet();

    private BitSet lasts = new BitSet();

    /** Hears of each group of siblings once it has been appended. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void level(int level, int groups) {}

        /** The cell is any of the parent's block. */
        default void appended(int level, int row, int column) {}
    }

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

        /** T and L of a result that is still being written. */
        List<StoredArray> arraysSoFar() {
            int height = levels.height();
            return List.of(
                    StoredArray.ofBits(
                            K2Structure.T, "so far", tree.length(), tree::get, levels.segments(1, height - 1)),
                    StoredArray.ofBits(
                            K2Structure.L, "so far", leaves.length(), leaves::get, levels.segments(height, height)));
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
        return new K2Builder(relation, subdivision, false, progress).run(Observer.NONE);
    }

    /** The pairs as {@link PairKeys}, in the order in which a depth-first search of the tree meets them. */
    public static long[] inTreeOrder(Relation relation, Subdivision subdivision, Progress progress) {
        K2Builder builder = new K2Builder(relation, subdivision, false, progress);
        builder.addLevels(Observer.NONE);
        return builder.buffers[1 - subdivision.height() % 2];
    }

    static Bitmaps buildFoldingOnes(Relation relation, Subdivision subdivision, Progress progress) {
        return new K2Builder(relation, subdivision, true, progress).run(Observer.NONE);
    }

    static void watch(Relation relation, Subdivision subdivision, boolean foldOnes, Observer observer) {
        new K2Builder(relation, subdivision, foldOnes, Progress.NONE).addLevels(observer);
    }

    private Bitmaps run(Observer observer) {
        addLevels(observer);
        return Bitmaps.of(subdivision, levelBits, levelColours);
    }

    private void addLevels(Observer observer) {
        observer.level(1, 1);
        addGroup(1, 0, buffers[0].length);
        observer.appended(1, 0, 0);
        for (int level = 2; level <= subdivision.height() && !firsts.isEmpty(); level++) {
            progress.report("Building", level - 1, subdivision.height());
            BitSet starts = firsts;
            BitSet stops = lasts;
            firsts = new BitSet(buffers[0].length);
            lasts = new BitSet(buffers[0].length);
            observer.level(level, starts.cardinality());
            for (int from = starts.nextSetBit(0), end; from >= 0; from = starts.nextSetBit(end)) {
                end = stops.nextSetBit(from) + 1;
                addGroup(level, from, end);
                long pair = buffers[level % 2][from];
                observer.appended(level, PairKeys.row(pair), PairKeys.column(pair));
            }
        }
    }

    /** Appends the group of siblings that covers the pairs from..to-1. */
    private void addGroup(int level, int from, int to) {

        int[] childEnds = deal(level, from, to);
        boolean isLast = level == subdivision.height();
        int start = from;
        for (int end : childEnds) {
            boolean full = foldOnes && !isLast && fills(level, end - start);
            boolean bit = end > start && !full;
            levelBits[level].add(bit);
            if (bit && !isLast) {
                firsts.set(start);
                lasts.set(end - 1);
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
}
