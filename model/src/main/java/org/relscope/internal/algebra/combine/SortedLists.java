package org.relscope.internal.algebra.combine;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/**
 * A relation as a sorted list of columns for each row, for the product and the closure of structures that have none of
 * their own. Only the indices that occur get a number, so that memory follows the pairs.
 */
final class SortedLists {
    private final long[] indices;
    private final int[] starts;
    private final int[] targets;

    private SortedLists(Relation relation, long[] indices) {
        this.indices = indices;
        starts = new int[indices.length + 1];
        long[] keys = Keys.of(relation);
        targets = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            starts[Arrays.binarySearch(indices, PairKeys.row(keys[i])) + 1]++;
            targets[i] = Arrays.binarySearch(indices, PairKeys.column(keys[i]));
        }
        Arrays.parallelPrefix(starts, Integer::sum);
    }

    /** Each row of the product is the union of the rows of B that A's row names. */
    static Relation.Builder product(Relation first, Relation second, ResultLimit limit, Progress progress) {
        long[] indices = indicesIn(first, second);
        SortedLists a = new SortedLists(first, indices);
        SortedLists b = new SortedLists(second, indices);
        return a.collect(limit, progress, (reached, row) -> {
            for (int i = a.starts[row]; i < a.starts[row + 1]; i++) {
                reached.addRow(b, a.targets[i]);
            }
        });
    }

    /** Each row of the closure is what a breadth-first search from it reaches. */
    static Relation.Builder closure(Relation relation, ResultLimit limit, Progress progress) {
        SortedLists graph = new SortedLists(relation, indicesIn(relation));
        return graph.collect(limit, progress, (reached, row) -> {
            reached.addRow(graph, row);
            for (int head = 0; head < reached.size; head++) {
                reached.addRow(graph, reached.columns[head]);
            }
        });
    }

    private Relation.Builder collect(ResultLimit limit, Progress progress, ObjIntConsumer<Reached> search) {
        Relation.Builder result = Relation.builder();
        Reached reached = new Reached(indices.length);
        long pairs = 0;
        for (int row = 0; row < indices.length; row++) {
            progress.report("Following the pairs", row, indices.length);
            search.accept(reached, row);
            pairs += reached.size;
            limit.check(pairs, 0);
            Arrays.sort(reached.columns, 0, reached.size);
            for (int i = 0; i < reached.size; i++) {
                result.add((int) indices[row], (int) indices[reached.columns[i]]);
                reached.has[reached.columns[i]] = false;
            }
            reached.size = 0;
        }
        return result;
    }

    private static long[] indicesIn(Relation... relations) {
        LongList all = new LongList();
        for (Relation relation : relations) {
            relation.forEach((row, column) -> {
                all.add(row);
                all.add(column);
            });
        }
        return all.toSortedSet();
    }

    /** The columns of one row of the result, in the order in which they were found. */
    private static final class Reached {
        private final int[] columns;
        private final boolean[] has;
        private int size;

        Reached(int most) {
            columns = new int[most];
            has = new boolean[most];
        }

        void addRow(SortedLists lists, int row) {
            for (int i = lists.starts[row]; i < lists.starts[row + 1]; i++) {
                if (!has[lists.targets[i]]) {
                    has[lists.targets[i]] = true;
                    columns[size++] = lists.targets[i];
                }
            }
        }
    }
}
