package org.relscope.internal.structures.k2;

import java.util.Arrays;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.Cores;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.tuned.MortonOrder;
import org.relscope.relation.Relation;

/**
 * Builds the bitmaps from the pairs, level by level as they are stored. In {@link MortonOrder} the pairs of a block are one run,
 * so a level is written in one pass: a group of siblings for each run of the level above, with a 1 for each run within it. No
 * level needs another's bits, so they are written on all cores unless someone watches.
 */
public final class K2Builder {
    private static final int WORDS_PER_TASK = 1024;

    private final Subdivision subdivision;
    private final boolean foldOnes;
    private final long[] keys;
    /** For each level, a bit per pair, set for the first pair of each block. The position after the last pair is set too. */
    private final long[][] firsts;

    private final K2Bitmaps.Builder result;

    /** Hears of each group of siblings once it has been appended. */
    @FunctionalInterface
    interface Observer {
        Observer NONE = (level, row, column) -> {};

        /** The cell is any of the parent's block. */
        void appended(int level, int row, int column);
    }

    private K2Builder(Relation relation, Subdivision subdivision, boolean foldOnes, Progress progress) {
        this.subdivision = subdivision;
        this.foldOnes = foldOnes;
        keys = MortonOrder.of(relation, subdivision, progress);
        int levels = subdivision.height() + 1;
        int words = Bits.wordsFor(keys.length + 1L);
        firsts = new long[levels][words];
        Cores.forEach(
                (words - 1) / WORDS_PER_TASK + 1,
                task -> markFirsts(task * WORDS_PER_TASK, Math.min(words, (task + 1) * WORDS_PER_TASK)));
        result = new K2Bitmaps.Builder(subdivision);
    }

    public static K2Bitmaps build(Relation relation, Subdivision subdivision, Progress progress) {
        return new K2Builder(relation, subdivision, false, progress).run(progress);
    }

    /** The pairs as {@link PairKeys}, in the order in which a depth-first search of the tree meets them. */
    public static long[] inTreeOrder(Relation relation, Subdivision subdivision, Progress progress) {
        return MortonOrder.of(relation, subdivision, progress);
    }

    static K2Bitmaps buildFoldingOnes(Relation relation, Subdivision subdivision, Progress progress) {
        return new K2Builder(relation, subdivision, true, progress).run(progress);
    }

    static void watch(Relation relation, Subdivision subdivision, boolean foldOnes, Observer observer) {
        K2Builder builder = new K2Builder(relation, subdivision, foldOnes, Progress.NONE);
        for (int level = 1; level <= subdivision.height(); level++) {
            builder.addLevel(level, observer);
        }
    }

    private K2Bitmaps run(Progress progress) {
        int height = subdivision.height();
        // The lowest levels are the longest, so they go first. A small tree is not worth a second thread.
        int tasks = firsts[0].length < WORDS_PER_TASK ? 1 : height;
        Cores.forEach(tasks, "Building", progress, task -> {
            for (int level = height - task; level >= 1; level -= tasks) {
                addLevel(level, Observer.NONE);
            }
        });
        return result.build();
    }

    /** A pair is the first of its block on the level where it parts from the pair before it, and on all below. */
    private void markFirsts(int fromWord, int endWord) {
        long[] parting = new long[firsts.length];
        for (int word = fromWord; word < endWord; word++) {
            int end = (int) Math.min(keys.length + 1L, (word + 1L) * Long.SIZE);
            for (int pair = word * Long.SIZE; pair < end; pair++) {
                boolean isBound = pair == 0 || pair == keys.length;
                parting[isBound ? 0 : subdivision.parting(keys[pair - 1], keys[pair])] |= 1L << pair;
            }
            long above = 0;
            for (int level = 0; level < parting.length; level++) {
                above |= parting[level];
                firsts[level][word] = above;
                parting[level] = 0;
            }
        }
    }

    private void addLevel(int level, Observer observer) {
        long blocksAbove = Arrays.stream(firsts[level - 1]).map(Long::bitCount).sum() - 1;
        result.bits(level).reserve(blocksAbove * subdivision.groupSize(level));
        if (level == 1 && keys.length == 0) {
            addGroup(level, 0, 0);
            observer.appended(level, 0, 0);
        }
        for (int from = 0, end; from < keys.length; from = end) {
            end = endOfBlock(level - 1, from);
            if (!isFolded(level - 1, end - from)) {
                addGroup(level, from, end);
                observer.appended(level, PairKeys.row(keys[from]), PairKeys.column(keys[from]));
            }
        }
    }

    /** Appends the group of siblings that covers the pairs from..to−1. */
    private void addGroup(int level, int from, int to) {
        BitString.Builder bits = result.bits(level);
        long group = bits.length();
        int size = subdivision.groupSize(level);
        bits.addZeros(size);
        BitString.Builder colours = result.colours(level);
        long firstZero = colours.length();
        boolean hasColours = foldOnes && level < subdivision.height();
        int ones = 0;
        for (int start = from, end; start < to; start = end) {
            end = endOfBlock(level, start);
            int child = subdivision.child(level, PairKeys.row(keys[start]), PairKeys.column(keys[start]));
            if (isFolded(level, end - start)) {
                colours.addZeros(firstZero + child - ones - colours.length());
                colours.add(true);
            } else {
                bits.set(group + child);
                ones++;
            }
        }
        if (hasColours) {
            colours.addZeros(firstZero + size - ones - colours.length());
        }
    }

    /** The pair after the last of the block that starts at a pair. */
    private int endOfBlock(int level, int first) {
        long[] words = firsts[level];
        int word = first >>> 6;
        long later = words[word] & -2L << first;
        while (later == 0) {
            later = words[++word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(later);
    }

    /** Whether a block is full, and is to be stored as a 0. Then all blocks within it are too. The root and the cells never are. */
    private boolean isFolded(int level, int pairs) {
        long side = subdivision.side(level);
        return foldOnes && level > 0 && side > 1 && side <= pairs && side * side == pairs;
    }
}
