package org.relscope.internal.k2;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.JointProbe;
import org.relscope.internal.trace.JointStep;
import org.relscope.internal.trace.Pseudocode;

/** Words the joint traversal. A position is negative where a tree has no group for the block. */
record JointNarrator(
        SetOperation operation, Levels first, Levels second, List<BitString.Builder> result, JointProbe probe) {
    private static final Pseudocode CODE = Pseudocode.of("""
            combine(a block)
              take the next group of A and of B #take
              if they are cells: combine their bits
              else for each child
                mixed in both: combine(child)
                in one only: copy or skip it #short
              if the result is uniform: return #drop
              append it to its level #append
            """);

    void enter(int level, long top, long left, long a, long b) {
        if (level < first.height()) {
            tell(
                    level,
                    top,
                    left,
                    a,
                    b,
                    "take",
                    "compare " + block(level, top, left),
                    (level == 1
                                    ? "The traversal starts with both roots' children"
                                    : "Both trees go on below the " + block(level, top, left))
                            + ". Each cursor on level " + level + " gives its next group, so no rank is needed.",
                    step -> step);
        }
    }

    void leave(int level, long top, long left, long a, long b, JointWalk.Block outcome) {
        String opening = level == first.height()
                ? "The cells of the " + block(level, top, left) + " are combined bit by bit. "
                : "Every child of the " + block(level, top, left) + " is decided. ";
        boolean written = outcome == JointWalk.Block.MIXED;
        tell(
                level,
                top,
                left,
                a,
                b,
                written ? "append" : "drop",
                written ? "write " + lastGroup(level) : "nothing to write",
                opening
                        + (written
                                ? "The group " + lastGroup(level) + " is appended to level " + level + " of the result."
                                : "The block is " + word(outcome) + " in the result, so it gets no group."),
                step -> step.writing(
                        written ? lastSpan(level) : null, node(level, top, left).region()));
    }

    void shortCut(
            int level,
            long top,
            long left,
            long a,
            long b,
            JointWalk.Block inA,
            JointWalk.Block inB,
            JointWalk.Block outcome) {
        boolean written = outcome == JointWalk.Block.MIXED;
        boolean inverted =
                (inA == JointWalk.Block.FULL || inB == JointWalk.Block.FULL) && written && !operation.keeps(true, true);
        String verdict = written
                ? "the subtree of " + (a >= 0 ? "A" : "B") + " is copied" + (inverted ? ", inverted" : "")
                : "it is " + word(outcome) + " in the result"
                        + (a >= 0 || b >= 0 ? ", and the cursors skip the subtree" : "");
        tell(
                level,
                top,
                left,
                a,
                b,
                "short",
                (written ? "copy " : "skip ") + block(level, top, left),
                "The " + block(level, top, left) + " is " + word(inA) + " in A and " + word(inB) + " in B. For "
                        + operation.formula() + ", " + verdict + ".",
                step -> step.writing(
                        written ? lastSpan(level) : null, node(level, top, left).region()));
    }

    private void tell(
            int level,
            long top,
            long left,
            long a,
            long b,
            String tag,
            String brief,
            String caption,
            UnaryOperator<JointStep> more) {
        probe.step(
                () -> more.apply(JointStep.at(CODE.line(tag), node(level, top, left), brief, caption)
                        .reading(a < 0 ? null : first.siblings(level, a), b < 0 ? null : second.siblings(level, b))
                        .showing("level = " + level)),
                this::arrays);
    }

    private List<StoredArray> arrays() {
        K2Builder.Bitmaps soFar = soFar();
        int height = first.height();
        return List.of(
                StoredArray.ofBits(
                        K2Structure.T,
                        "so far",
                        soFar.tree().length(),
                        soFar.tree()::get,
                        soFar.levels().segments(1, height - 1)),
                StoredArray.ofBits(
                        K2Structure.L,
                        "so far",
                        soFar.leaves().length(),
                        soFar.leaves()::get,
                        soFar.levels().segments(height, height)));
    }

    private K2Builder.Bitmaps soFar() {
        BitString.Builder[] levelBits = result.toArray(BitString.Builder[]::new);
        return K2Builder.Bitmaps.of(first.subdivision(), levelBits, levelBits);
    }

    private Span lastSpan(int level) {
        Levels levels = soFar().levels();
        return levels.siblings(level, levels.start(level) + levels.length(level) - 1);
    }

    private String lastGroup(int level) {
        int size = first.subdivision().groupSize(level);
        return size > 16
                ? "of " + size + " bits"
                : StoredArray.bitString(
                        result.get(level).build().read(result.get(level).length() - size, size), size);
    }

    private NodeId node(int level, long top, long left) {
        return first.subdivision().nodeOver(level - 1, top, left);
    }

    private String block(int level, long top, long left) {
        long side = first.subdivision().side(level - 1);
        return Words.size(side, side) + " block at " + Words.cell(top, left);
    }

    private static String word(JointWalk.Block block) {
        return block.name().toLowerCase(Locale.ROOT);
    }
}
