package org.relscope.internal.structures.lists.steps;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.relation.Region;

/** Words the merge of two adjacency lists. */
public record MergeNarrator(
        Combiner.Task task, CodedRows first, CodedRows second, CodedRows.Builder result, JointProbe probe)
        implements MergeObserver {
    private static final Pseudocode CODE = Pseudocode.of("""
        combine(A, B)
          for each row
            decode it in A and in B #decode
            until both lists are used up
              take the smaller of their columns
              keep it if the operation does #merge
            append the code of what was kept #encode
        """);

    @Override
    public void decoded(int row, int inA, int inB) {
        tell(
                row,
                () -> step(
                                "decode",
                                row,
                                "decode row " + row,
                                "Row " + row + " has " + Words.count(inA, "column") + " in A and " + inB + " in B.")
                        .reading(rowSpan(first, row), rowSpan(second, row)));
    }

    @Override
    public void merged(int row, int column, boolean inA, boolean inB) {
        Region cell = Region.cell(row, column);
        boolean keeps = task.operation().keeps(inA, inB);
        String caption = "Column " + column + " is in " + (inA && inB ? "both lists" : inA ? "A only" : "B only")
                + ", so " + task.operation().formula() + (keeps ? " keeps it." : " drops it.");
        tell(
                row,
                () -> new JointStep(
                                CODE.line("merge"),
                                new NodeId(2, cell),
                                (keeps ? "keep " : "drop ") + Words.cell(row, column),
                                caption)
                        .reading(
                                inA ? task.first().tree().spansOver(cell).get(0) : null,
                                inB ? task.second().tree().spansOver(cell).get(0) : null)
                        .settling(cell));
    }

    @Override
    public void encoded(int row, int columns) {
        tell(
                row + 1,
                () -> step(
                                "encode",
                                row,
                                "encode row " + row,
                                "The result has " + Words.count(columns, "column") + " in row " + row
                                        + (columns == 0 ? ", so nothing is written." : ", which is now encoded."))
                        .writing(rowSpan(result.build(row + 1), row)));
    }

    private JointStep step(String tag, int row, String brief, String caption) {
        return new JointStep(CODE.line(tag), CodedRows.idOf(row, task.frame().columns()), brief, caption);
    }

    private void tell(int rowsDone, Supplier<JointStep> step) {
        probe.step(step, () -> result.build(rowsDone).arrays());
    }

    private static @Nullable Span rowSpan(CodedRows rows, int row) {
        Span code = rows.spanOf(row);
        return code.length() == 0 ? null : code;
    }
}
