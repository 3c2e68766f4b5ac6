package org.relscope.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Span;
import org.relscope.relation.Region;

/**
 * One step of an algorithm that reads two structures and writes a third.
 *
 * @param cells the part of the matrix that it is about
 * @param inA where the cursor on the first structure stands, if the step reads it
 * @param written what the step has just added to the result's arrays
 * @param settled cells whose value in the result is final from now on
 */
public record JointStep(
        Pseudocode.Line line,
        String brief,
        String caption,
        List<String> variables,
        @Nullable NodeId cells,
        @Nullable Span inA,
        @Nullable Span inB,
        @Nullable Span written,
        @Nullable Region settled) {

    public static JointStep at(Pseudocode.Line line, @Nullable NodeId cells, String brief, String caption) {
        return new JointStep(line, brief, caption, List.of(), cells, null, null, null, null);
    }

    public JointStep reading(@Nullable Span ofA, @Nullable Span ofB) {
        return new JointStep(line, brief, caption, variables, cells, ofA, ofB, written, settled);
    }

    public JointStep writing(@Nullable Span span, @Nullable Region nowFinal) {
        return new JointStep(line, brief, caption, variables, cells, inA, inB, span, nowFinal);
    }

    public JointStep showing(String... values) {
        return new JointStep(line, brief, caption, List.of(values), cells, inA, inB, written, settled);
    }
}
