package org.relscope.internal.core.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.relation.Region;

/** One step of an algorithm that reads two structures, A and B, and writes a third. A narrator fills it in and hands it over. */
public final class JointStep {
    private final Pseudocode.Line line;
    private final @Nullable NodeId cells;
    private final String brief;
    private final String caption;
    private final List<Operand> operands;
    private Action action = new Action.Note();
    private List<String> variables = List.of();
    private @Nullable Region settled;

    /** What the step does in A or in B. */
    private static final class Operand {
        private List<Position> pointers = List.of();
        private @Nullable NodeId node;
        private @Nullable Span span;
        private boolean isRead;
    }

    /** The cells are the part of the matrix that the step is about. */
    public JointStep(Pseudocode.Line line, @Nullable NodeId cells, String brief, String caption) {
        this.line = line;
        this.cells = cells;
        this.brief = brief;
        this.caption = caption;
        operands = List.of(new Operand(), new Operand());
        operands.forEach(operand -> operand.node = cells);
    }

    /** Takes a call or a return. */
    public JointStep doing(Action other) {
        action = other;
        return this;
    }

    public JointStep reading(@Nullable Span ofA, @Nullable Span ofB) {
        lookingAt(0, cells, ofA).lookingAt(1, cells, ofB);
        operands.forEach(operand -> operand.isRead = operand.span != null);
        return this;
    }

    /** In A, which is side 0, or in B, the step is about other cells than in the result. */
    public JointStep lookingAt(int side, @Nullable NodeId node, @Nullable Span span) {
        operands.get(side).node = node;
        operands.get(side).span = span;
        return this;
    }

    public JointStep pointing(List<Position> intoA, List<Position> intoB) {
        operands.get(0).pointers = intoA;
        operands.get(1).pointers = intoB;
        return this;
    }

    /** The step has just added these entries, if there are any, to the result's arrays. */
    public JointStep writing(@Nullable Span span) {
        return span == null ? this : doing(new Action.Append(span));
    }

    /** From now on, the value of these cells in the result is final. */
    public JointStep settling(@Nullable Region nowFinal) {
        settled = nowFinal;
        return this;
    }

    public JointStep showing(String... values) {
        variables = List.of(values);
        return this;
    }

    public Optional<Region> settled() {
        return Optional.ofNullable(settled);
    }

    public boolean reads(int side) {
        return operands.get(side).isRead;
    }

    public Step inOperand(int side) {
        Operand operand = operands.get(side);
        Action point = new Action.Point(operand.pointers, Optional.ofNullable(operand.span));
        return new Step(
                point, operand.isRead ? "read " + "AB".charAt(side) : "", caption, null, List.of(), operand.node, null);
    }

    /** As the list of steps has it. */
    public Step inResult() {
        return new Step(action, brief, caption, line, variables, cells, null);
    }
}
