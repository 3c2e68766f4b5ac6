package org.relscope.internal.debug.walklog;

import java.util.function.Supplier;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.debug.check.Difference;

/** Words the moves of a log as steps on the right structure, with the values that the program logged. */
record LogNarrator(Structure structure) {
    Step skipping(int steps) {
        return Step.plain(
                new Action.Start(),
                Words.count(steps, "right step"),
                "The first " + Words.count(steps, "step") + " of the log are right, and are left out.");
    }

    Step right(Move move) {
        String meaning = move.entry()
                .map(entry -> switch (move.line().kind()) {
                    case READ ->
                        " " + entry + placeOf(entry) + " is " + move.line().value() + ".";
                    case RANK ->
                        " That is the count of "
                                + Symbols.bit(move.line().bit()).noun() + "s up to and with " + entry + ".";
                    case SELECT -> " That is " + entry + placeOf(entry) + ".";
                })
                .orElse("");
        return stepOf(move, "", "Line " + move.line().number() + ", " + move.line() + ", is right." + meaning);
    }

    Step wrong(Move move, Cause cause) {
        return stepOf(move, "✕ ", "Line " + move.line().number() + ", " + move.line() + ". " + cause.explanation());
    }

    private String placeOf(Position entry) {
        return structure
                .tree()
                .nodeAt(entry)
                .map(node -> " (" + Difference.placeOf(node.id()) + ")")
                .orElse("");
    }

    private Step stepOf(Move move, String mark, String caption) {
        Step step = Step.plain(new Action.Note(), mark + move.line(), caption);
        return move.entry()
                .map(entry -> step.shownAs(
                        actionOf(move, entry),
                        structure.tree().nodeAt(entry).map(TreeNode::id).orElse(null)))
                .orElse(step);
    }

    /** The action has the logged value. Stepping into it shows the true count up to its entry. */
    private Action actionOf(Move move, Position entry) {
        LogLine line = move.line();
        Symbols sought = Symbols.bit(line.bit());
        Supplier<Lookup> counting = () -> {
            DumpedArray bits =
                    DumpedArray.of(structure.layout().array(entry.array()).orElseThrow());
            Slice array = Slice.all(entry.array(), bits.toBitVector());
            long rank = array.countBefore(sought, entry.index() + 1);
            return Action.Rank.of(array, sought, entry.index(), rank, Numbering.FROM_ZERO)
                    .lookup()
                    .get();
        };
        return switch (line.kind()) {
            case READ -> new Action.Read(entry, line.value());
            case RANK -> new Action.Rank(entry, sought, line.value(), line.toString(), counting);
            case SELECT -> new Action.Select(entry, sought, line.argument(), line.toString(), counting);
        };
    }
}
