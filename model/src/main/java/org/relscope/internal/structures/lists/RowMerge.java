package org.relscope.internal.structures.lists;

import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.steps.MergeNarrator;
import org.relscope.internal.structures.lists.steps.MergeObserver;

/** A set operation on two adjacency lists: decode a row of each, merge the two, and encode the result. */
final class RowMerge {
    static final Combiner COMBINER = new Combiner("merge", "merging the lists row by row", RowMerge::run);

    private final SetOperation operation;
    private final CodedRows first;
    private final CodedRows second;
    private final CodedRows.Builder result;
    private final MergeObserver observer;

    private RowMerge(Combiner.Task task, JointProbe probe) {
        operation = task.operation();
        first = ((AdjacencyLists) task.first()).rows();
        second = ((AdjacencyLists) task.second()).rows();
        result = new CodedRows.Builder(first.codec());
        observer = probe.isListening() ? new MergeNarrator(task, first, second, result, probe) : MergeObserver.NONE;
    }

    private static Structure run(Combiner.Task task, JointProbe probe, Progress progress) {
        RowMerge merge = new RowMerge(task, probe);
        for (int row = 0; row < task.frame().rows(); row++) {
            if (row % AdjacencyLists.ROWS_PER_PROGRESS_REPORT == 0) {
                progress.report("Combining", row, task.frame().rows());
            }
            merge.mergeRow(row);
        }
        return new AdjacencyLists(
                merge.result.build(task.frame().rows()), task.frame().bounds());
    }

    private void mergeRow(int row) {
        if (first.startOf(row) == first.startOf(row + 1) && second.startOf(row) == second.startOf(row + 1)) {
            return;
        }
        int[] a = first.columnsOf(row);
        int[] b = second.columnsOf(row);
        observer.decoded(row, a.length, b.length);
        int[] kept = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int column = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            boolean inA = i < a.length && a[i] == column;
            boolean inB = j < b.length && b[j] == column;
            kept[count] = column;
            count += operation.keeps(inA, inB) ? 1 : 0;
            i += inA ? 1 : 0;
            j += inB ? 1 : 0;
            observer.merged(row, column, inA, inB);
        }
        result.add(row, kept, count);
        observer.encoded(row, count);
    }
}
