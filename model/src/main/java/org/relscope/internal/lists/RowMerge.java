package org.relscope.internal.lists;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Span;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.JointProbe;
import org.relscope.internal.trace.JointStep;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.relation.Region;

/** A set operation on two adjacency lists: decode a row of each, merge the two, and encode the result. */
final class RowMerge {
    static final Combiner COMBINER = new Combiner("merge", "merging the lists row by row", RowMerge::run);

    private static final Pseudocode CODE = Pseudocode.of("""
            combine(A, B)
              for each row
                decode it in A and in B #decode
                until both lists are used up
                  take the smaller of their columns
                  keep it if the operation does #merge
                encode what was kept #encode
            """);

    private final Combiner.Task task;
    private final JointProbe probe;
    private final CodedRows first;
    private final CodedRows second;
    private final CodedRows.Builder result;
    private int rowsDone;

    private RowMerge(Combiner.Task task, JointProbe probe) {
        this.task = task;
        this.probe = probe;
        first = ((AdjacencyLists) task.first()).rows();
        second = ((AdjacencyLists) task.second()).rows();
        result = new CodedRows.Builder(first.codec());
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
        tell(() -> step(
                        "decode",
                        row,
                        "decode row " + row,
                        "Row " + row + " has " + Words.count(a.length, "column") + " in A and " + b.length + " in B.")
                .reading(rowSpan(first, row), rowSpan(second, row)));
        int[] kept = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int column = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            boolean inA = i < a.length && a[i] == column;
            boolean inB = j < b.length && b[j] == column;
            kept[count] = column;
            count += task.operation().keeps(inA, inB) ? 1 : 0;
            i += inA ? 1 : 0;
            j += inB ? 1 : 0;
            if (probe.isListening()) {
                tellColumn(Region.cell(row, column), inA, inB);
            }
        }
        result.add(row, kept, count);
        rowsDone = row + 1;
        int written = count;
        tell(() -> step(
                        "encode",
                        row,
                        "encode row " + row,
                        "The result has " + Words.count(written, "column") + " in row " + row
                                + (written == 0 ? ", so nothing is written." : ", which is now encoded."))
                .writing(rowSpan(result.build(rowsDone), row), null));
    }

    private void tellColumn(Region cell, boolean inA, boolean inB) {
        boolean keeps = task.operation().keeps(inA, inB);
        String caption =
                "Column " + cell.firstColumn() + " is in " + (inA && inB ? "both lists" : inA ? "A only" : "B only")
                        + ", so " + task.operation().formula() + (keeps ? " keeps it." : " drops it.");
        tell(() -> JointStep.at(
                        CODE.line("merge"),
                        new NodeId(2, cell),
                        (keeps ? "keep " : "drop ") + Words.cell(cell.firstRow(), cell.firstColumn()),
                        caption)
                .reading(
                        inA ? task.first().tree().spansOver(cell).get(0) : null,
                        inB ? task.second().tree().spansOver(cell).get(0) : null)
                .writing(null, cell));
    }

    private JointStep step(String tag, int row, String brief, String caption) {
        return JointStep.at(CODE.line(tag), ListShape.idOf(row, task.frame().columns()), brief, caption);
    }

    private void tell(Supplier<JointStep> step) {
        probe.step(step, () -> result.build(rowsDone).arrays());
    }

    private static @Nullable Span rowSpan(CodedRows rows, int row) {
        long bits = rows.startOf(row + 1) - rows.startOf(row);
        return bits == 0 ? null : rows.span(rows.startOf(row), bits);
    }
}
