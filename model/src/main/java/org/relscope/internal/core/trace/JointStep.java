package org.relscope.internal.core.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.relation.Region;

/**
 * One step of an algorithm that reads two structures and writes a third.
 *
 * @param action a call, a return or a note
 * @param cost besides what it reads and writes
 * @param cells the part of the matrix that it is about
 * @param inA the pointers into the first structure, and what the step reads there
 * @param written what the step has just added to the result's arrays
 * @param settled cells whose value in the result is final from now on
 */
public record JointStep(
        Pseudocode.Line line,
        Action action,
        Cost.Unit cost,
        String brief,
        String caption,
        List<String> variables,
        @Nullable NodeId cells,
        Action.Point inA,
        Action.Point inB,
        @Nullable Span written,
        @Nullable Region settled) {
    private static final Action.Point NOWHERE = new Action.Point(List.of(), Optional.empty());

    public static JointStep at(Pseudocode.Line line, @Nullable NodeId cells, String brief, String caption) {
        return new JointStep(
                line,
                new Action.Note(),
                Cost.Unit.FREE,
                brief,
                caption,
                List.of(),
                cells,
                NOWHERE,
                NOWHERE,
                null,
                null);
    }

    public JointStep doing(Action other) {
        return new JointStep(line, other, cost, brief, caption, variables, cells, inA, inB, written, settled);
    }

    public JointStep costing(Cost.Unit unit) {
        return new JointStep(line, action, unit, brief, caption, variables, cells, inA, inB, written, settled);
    }

    public JointStep reading(@Nullable Span ofA, @Nullable Span ofB) {
        return with(
                new Action.Point(inA.pointers(), Optional.ofNullable(ofA)),
                new Action.Point(inB.pointers(), Optional.ofNullable(ofB)));
    }

    public JointStep pointing(List<Position> intoA, List<Position> intoB) {
        return with(new Action.Point(intoA, inA.subject()), new Action.Point(intoB, inB.subject()));
    }

    public JointStep writing(@Nullable Span span, @Nullable Region nowFinal) {
        return new JointStep(line, action, cost, brief, caption, variables, cells, inA, inB, span, nowFinal);
    }

    public JointStep showing(String... values) {
        return new JointStep(line, action, cost, brief, caption, List.of(values), cells, inA, inB, written, settled);
    }

    /** As the list of steps has it. */
    public Step asStep() {
        return new Step(written == null ? action : new Action.Append(written), brief, caption, line, variables, cells);
    }

    private JointStep with(Action.Point ofA, Action.Point ofB) {
        return new JointStep(line, action, cost, brief, caption, variables, cells, ofA, ofB, written, settled);
    }
}
