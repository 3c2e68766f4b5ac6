package org.relscope.internal.structures.k2.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.algebra.JointWalk.Block;
import org.relscope.internal.structures.k2.algebra.JointWalk.Routine;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** Words the joint traversal. */
final class JointNarrator implements JointWalk.Observer {
    private static final Pseudocode CODE = Pseudocode.of("""
        combine(block)
          take the next group of A and of B #COMBINE.take
          for each child that is mixed
            in both: combine(child) #COMBINE.COMBINE
            in one, and kept: Copy(child) #COMBINE.COPY
            in one, not kept: Skip(child) #COMBINE.SKIP
          if the result is uniform: return #COMBINE.drop
          append its group to its level #COMBINE.append
        Copy(block)
          take the tree's next group #COPY.take
          for each 1: Copy(child) #COPY.COPY
          append the group to its level #COPY.append
        Skip(block)
          take the tree's next group #SKIP.take
          for each 1: Skip(child) #SKIP.SKIP
        """);

    private final SetOperation operation;
    private final LevelCursors first;
    private final LevelCursors second;
    private final Subdivision subdivision;
    private final K2Bitmaps.Builder result;
    private final JointProbe probe;
    private final Deque<Call> calls = new ArrayDeque<>();

    /** A routine under way on a block, and the line that called it. */
    private record Call(Routine routine, NodeId block, Pseudocode.Line line) {}

    JointNarrator(
            SetOperation operation,
            LevelCursors first,
            LevelCursors second,
            K2Bitmaps.Builder result,
            JointProbe probe) {
        this.operation = operation;
        this.first = first;
        this.second = second;
        this.result = result;
        this.probe = probe;
        subdivision = first.levels.subdivision();
        calls.push(new Call(Routine.COMBINE, subdivision.nodeOver(0, 0, 0), CODE.title()));
    }

    @Override
    public void called(Routine routine, int child, Block inA, Block inB) {
        Call caller = calls.element();
        calls.push(new Call(routine, subdivision.childOf(caller.block(), child), line(routine.name())));
        boolean inverts = (inA == Block.FULL || inB == Block.FULL) && !operation.keeps(true, true);
        String verdict = switch (routine) {
            case COMBINE -> "only its children can tell the result";
            case COPY ->
                "the subtree of " + (inA == Block.MIXED ? "A" : "B") + " is copied" + (inverts ? ", inverted" : "");
            case SKIP ->
                "the subtree of " + (inA == Block.MIXED ? "A" : "B") + " makes no difference, and the cursors skip it";
        };
        tell(
                calls.element().line(),
                this::call,
                () -> caller.routine() == Routine.COMBINE
                        ? "The " + block() + " is " + word(inA) + " in A and " + word(inB) + " in B. For "
                                + operation.formula() + ", " + verdict + "."
                        : "The " + block() + " has a 1, so its subtree is "
                                + (routine == Routine.COPY ? "copied" : "skipped") + " too.",
                step -> step.doing(Action.Call.of(nameOf(routine))));
    }

    @Override
    public void took(long a, long b) {
        int level = level();
        tell(
                line("take"),
                () -> a >= 0 && b >= 0 ? "take both groups" : "take the group of " + (a >= 0 ? "A" : "B"),
                () -> (a >= 0 && b >= 0 ? "Each cursor" : "The cursor of " + (a >= 0 ? "A" : "B")) + " on level "
                        + level + " gives the children of the " + block() + " and moves on, so no rank is needed.",
                step -> step.reading(
                        a < 0 ? null : first.levels.siblings(level, a),
                        b < 0 ? null : second.levels.siblings(level, b)));
    }

    @Override
    public void appended() {
        tell(
                line("append"),
                () -> "write " + lastGroup(),
                () -> opening() + "The group " + lastGroup() + " is appended to level " + level() + " of the result.",
                step -> step.writing(lastSpan())
                        .settling(calls.element().block().region()));
    }

    @Override
    public void dropped(Block outcome) {
        tell(
                line("drop"),
                () -> "nothing to write",
                () -> opening() + "The block is " + word(outcome) + " in the result, so it gets no group.",
                step -> step);
    }

    @Override
    public void returned(Block outcome) {
        tell(
                calls.element().line(),
                () -> call() + " → " + word(outcome),
                () -> "The " + block() + " is " + word(outcome) + " in the result.",
                step -> step.doing(new Action.Return())
                        .settling(calls.element().block().region()));
        calls.pop();
    }

    private void tell(
            Pseudocode.Line line, Supplier<String> brief, Supplier<String> caption, UnaryOperator<JointStep> more) {
        probe.step(
                () -> more.apply(new JointStep(line, calls.element().block(), brief.get(), caption.get())
                        .pointing(first.positions(), second.positions())
                        .showing("level = " + level())),
                () -> result.build().arraysSoFar());
    }

    private String opening() {
        return calls.element().routine() == Routine.COPY
                ? ""
                : level() == subdivision.height()
                        ? "The cells of the " + block() + " are combined bit by bit. "
                        : "Every child of the " + block() + " is decided. ";
    }

    private Span lastSpan() {
        Levels levels = result.build().levels();
        return levels.siblings(level(), levels.start(level() + 1) - 1);
    }

    private String lastGroup() {
        int size = subdivision.groupSize(level());
        BitString.Builder bits = result.bits(level());
        return size > 16
                ? "of " + size + " bits"
                : StoredArray.bitString(bits.build().read(bits.length() - size, size), size);
    }

    /** That of the current block's children. */
    private int level() {
        return calls.element().block().level() + 1;
    }

    private Pseudocode.Line line(String what) {
        return CODE.line(calls.element().routine() + "." + what);
    }

    private String call() {
        return nameOf(calls.element().routine()) + " " + block();
    }

    private String block() {
        Region cells = calls.element().block().region();
        return Words.size(cells.height(), cells.width()) + " block at "
                + Words.cell(cells.firstRow(), cells.firstColumn());
    }

    private static String nameOf(Routine routine) {
        return routine == Routine.COMBINE ? "combine" : routine == Routine.COPY ? "Copy" : "Skip";
    }

    private static String word(Block block) {
        return block.name().toLowerCase(Locale.ROOT);
    }
}
