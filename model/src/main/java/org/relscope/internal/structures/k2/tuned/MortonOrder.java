package org.relscope.internal.structures.k2.tuned;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.relscope.internal.core.support.Cores;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * Sorts pairs by their Morton codes, which is the order in which a depth-first search of the k²-tree meets them. The code of a
 * cell has a digit for each level: which of the k² siblings covers it. In this order every block of every level is one run.
 *
 * <p>It is a radix sort from the top, several levels at a time. The first pass deals the pairs out to tiles, and each tile is
 * then sorted on its own, within the processor's cache. Every pass is stable and the pairs come in row-major order, which is
 * already the order of the last digit. The codes are never stored, as they need not fit in a word.
 */
public final class MortonOrder {
    private static final int PAIRS_PER_TASK = 1 << 14;
    private static final int PAIRS_PER_TILE = 16;
    private static final int MOST_BLOCKS_PER_PASS = 4096;
    private static final int LONGEST_INSERTION_SORT = 12;

    private final Subdivision subdivision;
    private final long[] keys;
    /** For each level, the passes that can start below it, from the narrowest. */
    private final Pass[][] passes;

    /** Numbers the blocks of a level within their ancestor on a higher one, in Morton order. */
    private static final class Pass {
        private final int level;
        private final int side;
        private final int shift;
        private final int[] ofRow;
        private final int[] ofColumn;

        Pass(Subdivision subdivision, int above, int level) {
            this.level = level;
            long exactSide = subdivision.side(level);
            side = Subdivision.divisor(exactSide);
            int span = (int) (subdivision.side(above) / exactSide);
            shift = Long.bitCount(subdivision.side(above)) == 1
                    ? Math.min(Integer.SIZE - 1, Long.numberOfTrailingZeros(exactSide))
                    : -1;
            ofRow = new int[span];
            ofColumn = new int[span];
            for (int band = 0; band < span; band++) {
                for (int between = above + 1; between <= level; between++) {
                    int digit = subdivision.band(between, band * exactSide);
                    ofRow[band] = ofRow[band] * subdivision.groupSize(between) + digit * subdivision.k(between);
                    ofColumn[band] = ofColumn[band] * subdivision.groupSize(between) + digit;
                }
            }
        }

        int blocks() {
            return ofRow.length * ofRow.length;
        }

        int blockOf(int row, int column) {
            return shift >= 0
                    ? ofRow[row >>> shift & (ofRow.length - 1)] + ofColumn[column >>> shift & (ofColumn.length - 1)]
                    : ofRow[row / side % ofRow.length] + ofColumn[column / side % ofColumn.length];
        }

        int blockOf(long key) {
            return blockOf(PairKeys.row(key), PairKeys.column(key));
        }
    }

    private MortonOrder(Subdivision subdivision, int pairs) {
        this.subdivision = subdivision;
        keys = new long[pairs];
        passes = new Pass[subdivision.height()][];
        for (int level = 1; level < subdivision.height() - 1; level++) {
            int above = level;
            passes[above] = new Pass[deepest(above, Math.min(pairs, MOST_BLOCKS_PER_PASS)) - above];
            Arrays.setAll(passes[above], more -> new Pass(subdivision, above, above + 1 + more));
        }
    }

    /** The pairs as {@link PairKeys}. */
    public static long[] of(Relation relation, Subdivision subdivision, Progress progress) {
        MortonOrder order = new MortonOrder(subdivision, Math.toIntExact(relation.pairs()));
        order.sort(relation, progress);
        return order.keys;
    }

    /** The last level below one that has at most so many blocks under each of its own; at least the next level. */
    private int deepest(int above, int mostBlocks) {
        int level = above + 1;
        while (level + 1 < subdivision.height()
                && subdivision.side(above) / subdivision.side(level + 1) <= (long) Math.sqrt(mostBlocks)) {
            level++;
        }
        return level;
    }

    private void sort(Relation relation, Progress progress) {
        Pass tiles = new Pass(subdivision, 0, deepest(0, keys.length / PAIRS_PER_TILE));
        int[] ends = new int[tiles.blocks()];
        forEachByBands(relation, tiles.side, progress, (row, column) -> ends[tiles.blockOf(row, column)]++);
        startsFromCounts(ends, ends.length, 0);
        forEachByBands(
                relation,
                tiles.side,
                progress,
                (row, column) -> keys[ends[tiles.blockOf(row, column)]++] = PairKeys.of(row, column));
        // A task takes the tiles that start within its share of the pairs.
        Cores.forEach(tasks(), "Sorting", progress, task -> {
            Sorter sorter = new Sorter();
            int from = task * PAIRS_PER_TASK;
            int end = (int) Math.min(keys.length, (long) from + PAIRS_PER_TASK);
            int tile = tiles.blockOf(keys[from]);
            for (int start = tile == 0 ? 0 : ends[tile - 1]; start < end; start = ends[tile++]) {
                if (start >= from) {
                    sorter.sort(tiles.level, start, ends[tile]);
                }
            }
        });
    }

    private int tasks() {
        return (keys.length - 1) / PAIRS_PER_TASK + Integer.signum(keys.length);
    }

    /** No two tasks get pairs of the same band of rows, and so of the same tile. */
    private void forEachByBands(Relation relation, int side, Progress progress, PairConsumer action) {
        long bands = (relation.rows() - 1L) / side + 1;
        int tasks = (int) Math.min(bands, tasks());
        IntConsumer visit = task -> relation.forEachIn(
                new Region(
                        task * bands / tasks * side, (task + 1) * bands / tasks * side - 1, 0, relation.columns() - 1),
                action);
        Cores.forEach(tasks, "Sorting", (stage, done, total) -> progress.report(stage, 0, total), visit);
    }

    private static void startsFromCounts(int[] counts, int blocks, int first) {
        int start = first;
        for (int block = 0; block < blocks; block++) {
            int count = counts[block];
            counts[block] = start;
            start += count;
        }
    }

    /** The working memory of one task. */
    private final class Sorter {
        private final int[][] endsByLevel = new int[subdivision.height()][0];
        private long[] copy = {};

        /** Sorts the pairs from..to−1, which are those of one block of a level. */
        void sort(int level, int from, int to) {
            if (level + 1 >= subdivision.height()) {
                return;
            }
            if (to - from <= LONGEST_INSERTION_SORT) {
                insertionSort(from, to);
                return;
            }
            Pass pass = passFor(level, to - from);
            int[] ends = deal(pass, level, from, to);
            for (int block = 0, start = from;
                    start < to && pass.level + 1 < subdivision.height();
                    start = ends[block++]) {
                if (ends[block] - start > 1) {
                    sort(pass.level, start, ends[block]);
                }
            }
        }

        /** The widest pass that has not many more blocks than pairs. */
        private Pass passFor(int level, int pairs) {
            int widest = passes[level].length - 1;
            while (widest > 0 && passes[level][widest].blocks() / 8 > pairs) {
                widest--;
            }
            return passes[level][widest];
        }

        /** A counting sort; returns where each block's pairs end. */
        private int[] deal(Pass pass, int level, int from, int to) {
            if (endsByLevel[level].length < pass.blocks()) {
                endsByLevel[level] = new int[pass.blocks()];
            }
            if (copy.length < to - from) {
                copy = new long[to - from];
            }
            int[] ends = endsByLevel[level];
            long[] source = copy;
            Arrays.fill(ends, 0, pass.blocks(), 0);
            System.arraycopy(keys, from, source, 0, to - from);
            for (int i = 0; i < to - from; i++) {
                ends[pass.blockOf(source[i])]++;
            }
            startsFromCounts(ends, pass.blocks(), from);
            for (int i = 0; i < to - from; i++) {
                keys[ends[pass.blockOf(source[i])]++] = source[i];
            }
            return ends;
        }

        private void insertionSort(int from, int to) {
            for (int i = from + 1; i < to; i++) {
                long key = keys[i];
                int place = i;
                for (; place > from && overtakes(key, keys[place - 1]); place--) {
                    keys[place] = keys[place - 1];
                }
                keys[place] = key;
            }
        }

        /** Whether a pair comes before one that precedes it in row-major order: it lies to the left in the same band. */
        private boolean overtakes(long later, long earlier) {
            if (PairKeys.column(later) >= PairKeys.column(earlier)) {
                return false;
            }
            int level = subdivision.parting(later, earlier);
            return subdivision.band(level, PairKeys.row(later)) == subdivision.band(level, PairKeys.row(earlier));
        }
    }
}
