package org.relscope.internal.structures.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.wavelet.levels.PairRun;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildObserver;
import org.relscope.relation.Relation;

/**
 * Builds the family's arrays as the paper defines them. The pairs, column by column, make the string S and the bitmap B.
 * A node then deals its pairs out to its children, and writes down where each went.
 */
public final class WaveletBuilder {

    private final Relation relation;
    private final WaveletBuildObserver observer;
    private final Progress progress;
    private final PairRun all;

    public WaveletBuilder(Relation relation, WaveletBuildObserver observer, Progress progress) {
        this.relation = relation;
        this.observer = observer;
        this.progress = progress;
        progress.report("Sorting", 0, 0);
        long[] keys = byColumn(relation);
        all = new PairRun(Rows.of(relation.bounds()), keys, 0, keys.length);
    }

    /** The pairs come in row-major order, so a counting sort by column leaves each column's rows ascending. */
    private static long[] byColumn(Relation relation) {
        long[] keys = new long[Math.toIntExact(relation.pairs())];
        if (relation.columns() > keys.length) {
            int[] filled = {0};
            relation.forEach((row, column) -> keys[filled[0]++] = PairKeys.transposed(PairKeys.of(row, column)));
            Arrays.parallelSort(keys);
            return keys;
        }
        int[] next = new int[relation.columns() + 1];
        relation.forEach((row, column) -> next[column + 1]++);
        Arrays.parallelPrefix(next, Integer::sum);
        relation.forEach((row, column) -> keys[next[column]++] = PairKeys.transposed(PairKeys.of(row, column)));
        return keys;
    }

    /** S. */
    public int[] string() {
        return IntStream.range(0, all.end).map(all::row).toArray();
    }

    /** B, with a 1 for each pair and a 0 for each column. */
    public BitString counts() {
        BitString.Builder bits = new BitString.Builder();
        bits.addZeros((long) all.end + relation.columns());
        for (int from = 0, end = 0; from < all.end; from = end) {
            for (; end < all.end && all.column(end) == all.column(from); end++) {
                bits.set((long) end + all.column(from));
            }
            observer.listed(
                    new PairRun(all.rows, all.keys, from, end),
                    end == all.end ? bits.length() : end + all.column(from) + 1L);
        }
        return bits.build();
    }

    /** The levels of a wavelet tree on S: for each pair of a node, the child that it goes to. */
    public void symbols(RowTree shape, IntConsumer joined) {
        split(shape, (node, level, children) -> {
            for (int pair = node.from; pair < node.end; pair++) {
                joined.accept(children[pair]);
            }
            observer.written(node, level, 0);
        });
    }

    /** The levels of a BRWT: for each half of a node, whether each of the node's columns has a pair there. */
    public BitString bitmaps(RowTree shape) {
        BitString.Builder joined = new BitString.Builder();
        split(shape, (node, level, children) -> {
            for (int half = 0; half < shape.childCount(node.rows); half++) {
                long start = joined.length();
                // The root has every column, and another node only those of its pairs.
                joined.addZeros(level == 0 ? relation.columns() : 0);
                for (int pair = node.from; pair < node.end; pair++) {
                    if (level > 0 && (pair == node.from || node.column(pair) != node.column(pair - 1))) {
                        joined.addZeros(1);
                    }
                    if (children[pair] == half) {
                        joined.set(level == 0 ? start + node.column(pair) : joined.length() - 1);
                    }
                }
                observer.written(node, level, half);
            }
        });
        return joined.build();
    }

    @FunctionalInterface
    private interface NodeWriter {
        void write(PairRun node, int level, byte[] children);
    }

    /** Meets the nodes that have pairs level by level, from left to right. The two arrays of pairs take turns. */
    private void split(RowTree shape, NodeWriter writer) {
        long[][] buffers = {all.keys, new long[all.end]};
        byte[] children = new byte[all.end];
        List<PairRun> nodes = List.of(all);
        for (int level = 0; level < shape.height() && !nodes.isEmpty(); level++) {
            progress.report("Building", level, shape.height());
            observer.level(level, nodes.size());
            List<PairRun> below = new ArrayList<>();
            for (PairRun node : nodes) {
                for (int pair = node.from; pair < node.end; pair++) {
                    children[pair] = (byte) shape.childOf(node.rows, node.row(pair));
                }
                writer.write(node, level, children);
                deal(shape, node, children, buffers[1 - level % 2], below);
            }
            nodes = below;
        }
    }

    /** A counting sort, which keeps each child's pairs in the order of S. */
    private static void deal(RowTree shape, PairRun node, byte[] children, long[] target, List<PairRun> below) {
        int[] next = new int[shape.childCount(node.rows)];
        for (int pair = node.from; pair < node.end; pair++) {
            next[children[pair]]++;
        }
        for (int child = 0, start = node.from; child < next.length; child++) {
            PairRun run = new PairRun(shape.child(node.rows, child), target, start, start + next[child]);
            if (run.end > run.from && run.rows.size() > 1) {
                below.add(run);
            }
            next[child] = start;
            start = run.end;
        }
        for (int pair = node.from; pair < node.end; pair++) {
            target[next[children[pair]]++] = node.keys[pair];
        }
    }
}
