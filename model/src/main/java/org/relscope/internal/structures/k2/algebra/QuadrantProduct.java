package org.relscope.internal.structures.k2.algebra;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.relscope.internal.core.structure.Multiplier;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/**
 * The Boolean product of two k²-trees, by quadrants: C[i,j] is the union of A[i,m] × B[m,j] over all m, and a pair of
 * blocks of which one is empty is skipped. Each block of the result takes down the list of all pairs that bear on it. So it
 * is finished in one visit, and no partial products are built and added up. Small blocks are multiplied as words.
 */
public final class QuadrantProduct {
    private static final int PAIRS_PER_REPORT = 1 << 12;
    private static final int PROGRESS_SCALE = 1000;

    private final Subdivision subdivision;
    private final int wordLevel;
    private final Factor first;
    private final Factor second;
    private final GrowingTree result;
    private final ResultLimit limit;
    private final Progress progress;
    private final Observer observer;

    /** For each level and child, the nodes of A and of B whose product belongs to it, as {@link PairKeys}. */
    private final LongList[][] pairs;

    /** For each child on the word level, the union of its products so far. */
    private final long[] sums;

    private final JointWalk.Block[][] finished;

    /** For each row of the group of B at hand, its bits and the node before its first. */
    private final int[] rowsOfB;

    private final int[] beforeInB;
    private int unreported;
    private double done;

    /** Hears of each move. */
    interface Observer {
        Observer NONE = new Observer() {};

        /** Work starts on a child of the current block of the result. */
        default void entered(int child, int pairs) {}

        /** The groups of a node of A and a node of B have been read. */
        default void opened(int a, int b) {}

        /** Neither A[i,m] nor B[m,j] is empty. They are these nodes. */
        default void met(int i, int m, int j, int a, int b) {}

        /** The two groups hold no further pair of blocks. */
        default void closed() {}

        default void wroteWord(int child, JointWalk.Block block) {}

        default void left(JointWalk.Block block) {}
    }

    private QuadrantProduct(Multiplier.Task task, JointProbe probe, Progress progress) {
        this.progress = progress;
        limit = task.limit();
        K2Bits one = (K2Bits) task.first();
        K2Bits other = (K2Bits) task.second();
        subdivision = one.levels().subdivision();
        boolean isWatched = probe.isListening();
        // Words of 8×8 would leave a classroom matrix no levels to watch.
        wordLevel = Math.max(BlockWords.highestLevel(subdivision), isWatched ? subdivision.height() - 1 : 0);
        first = new Factor(one, wordLevel, progress);
        second = other.equals(one) ? first : new Factor(other, wordLevel, progress);
        result = new GrowingTree(subdivision, wordLevel, one.foldsOnes());
        pairs = new LongList[wordLevel][];
        Arrays.setAll(
                pairs,
                level -> Stream.generate(LongList::new)
                        .limit(subdivision.groupSize(level))
                        .toArray(LongList[]::new));
        finished = new JointWalk.Block[wordLevel + 1][];
        Arrays.setAll(finished, level -> new JointWalk.Block[subdivision.groupSize(level)]);
        sums = new long[subdivision.groupSize(wordLevel)];
        rowsOfB = new int[subdivision.largestK()];
        beforeInB = new int[subdivision.largestK()];
        observer = isWatched
                ? new ProductNarrator(
                        new ProductNarrator.Side(one, first),
                        new ProductNarrator.Side(other, second),
                        result,
                        wordLevel,
                        probe)
                : Observer.NONE;
    }

    /** Takes how the variant is made from plain bitmaps. */
    public static Multiplier multiplier(BiFunction<K2Bitmaps, Multiplier.Task, Structure> variant) {
        return (task, probe, progress) -> {
            QuadrantProduct product = new QuadrantProduct(task, probe, progress);
            LongList roots = new LongList();
            roots.add(PairKeys.of(0, 0));
            product.observer.left(product.multiply(1, roots, 1));
            product.result.check(task.limit());
            return variant.apply(product.result.bitmaps(), task);
        };
    }

    /** Finishes a block of the result whose children lie on this level. It is about this share of all the work. */
    private JointWalk.Block multiply(int level, LongList parents, double share) {
        for (int i = 0; i < parents.size(); i++) {
            dealOut(level, PairKeys.row(parents.get(i)), PairKeys.column(parents.get(i)));
        }
        report(parents.size());
        double doneAfter = done + share;
        JointWalk.Block[] children = finished[level];
        if (level == wordLevel) {
            for (int child = 0; child < children.length; child++) {
                children[child] = result.addWord(level, sums[child]);
                sums[child] = 0;
                observer.wroteWord(child, children[child]);
            }
        } else {
            descend(level, share);
        }
        done = doneAfter;
        return result.addGroup(level, children);
    }

    private void descend(int level, double share) {
        long total = 0;
        for (LongList list : pairs[level]) {
            total += list.size();
        }
        for (int child = 0; child < pairs[level].length; child++) {
            LongList list = pairs[level][child];
            finished[level][child] = JointWalk.Block.EMPTY;
            if (list.size() > 0) {
                observer.entered(child, list.size());
                finished[level][child] = multiply(level + 1, list, share * list.size() / (double) total);
                observer.left(finished[level][child]);
                list.clear();
            }
        }
    }

    /** Hands each pair of children that are both not empty to the child of the result that it bears on. */
    private void dealOut(int level, int a, int b) {
        observer.opened(a, b);
        int k = subdivision.k(level);
        long groupOfA = first.groupOf(level, a);
        long groupOfB = second.groupOf(level, b);
        for (int m = 0, before = second.nodesBefore(groupOfB); m < k; m++) {
            rowsOfB[m] = second.row(groupOfB, m, k);
            beforeInB[m] = before;
            before += Integer.bitCount(rowsOfB[m]);
        }
        int childOfA = first.nodesBefore(groupOfA);
        for (int i = 0; i < k; i++) {
            for (int inA = first.row(groupOfA, i, k); inA != 0; inA &= inA - 1) {
                int m = Integer.numberOfTrailingZeros(inA);
                int childOfB = beforeInB[m];
                childOfA++;
                for (int inB = rowsOfB[m]; inB != 0; inB &= inB - 1) {
                    int j = Integer.numberOfTrailingZeros(inB);
                    childOfB++;
                    if (level == wordLevel) {
                        sums[i * k + j] |= BlockWords.multiply(first.word(childOfA), second.word(childOfB));
                    } else {
                        pairs[level][i * k + j].add(PairKeys.of(childOfA, childOfB));
                    }
                    observer.met(i, m, j, childOfA, childOfB);
                }
            }
        }
        observer.closed();
    }

    private void report(int dealt) {
        unreported += dealt;
        if (unreported >= PAIRS_PER_REPORT) {
            unreported = 0;
            result.check(limit);
            progress.report("Multiplying", (long) (done * PROGRESS_SCALE), PROGRESS_SCALE);
        }
    }
}
