package org.relscope.internal.core.structure;

import java.util.Optional;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Relation;

/** An update of a static structure, told as the steps it really takes: change the pairs, then build everything again. */
final class Rebuilding {
    private static final Pseudocode CODE = Pseudocode.of("""
            update of a static structure
              apply the change to the data #start
              if the data is the same: return #same
              build every array again #rebuild
            """);

    /** Counting the changes in more would take longer than the construction. */
    private static final long MOST_BITS_COMPARED = 1 << 24;

    private Rebuilding() {}

    static Structure watch(Update update, Structure old, StructureSpec spec, Probe probe, Progress progress) {
        String name = spec.type().title();
        Tracer tracer = new Tracer(probe, CODE);
        boolean flips = update.query().operation().setsCell()
                && Sequences.declaredIn(update.before().relation())
                        .filter(Sequence::isBitmap)
                        .isPresent();
        String change = flips
                ? new Names(update.before().relation(), old.numbering()).of(update.query(), Optional.empty())
                : update.query().text(old.numbering());
        tracer.tell(
                "start",
                new Action.Start(),
                change,
                "The " + name
                        + (old instanceof DynamicStructure
                                ? " cannot move its columns, so it is built again for "
                                : " is static: its arrays have no room for ")
                        + (flips ? "a change, so to " + change + " it is built again" : change) + ".");
        if (!update.changesMatrix()) {
            tracer.note(
                    "same", "nothing to change", "The data is the same afterwards, so the arrays stay as they are.");
            return old;
        }
        Relation relation = update.after().relation();
        Structure rebuilt = spec.build(relation, progress);
        probe.relationChanged(before -> relation);
        probe.structureChanged(() -> rebuilt);
        long bits = rebuilt.layout().dataBits();
        String written = "All " + Words.count(bits, "bit") + " are written again from the "
                + Sequences.declaredIn(relation)
                        .map(sequence -> Words.count(sequence.length(), "symbol"))
                        .orElse(Words.count(relation.pairs(), "pair"));
        Action action = new Action.Rebuild(old.layout());
        if (bits > MOST_BITS_COMPARED) {
            tracer.tell("rebuild", action, "rebuilt", written + ". The positions whose value is new are marked.");
            return rebuilt;
        }
        long changed = changedEntries(old.layout(), rebuilt.layout());
        tracer.tell(
                "rebuild",
                action,
                "rebuilt, " + Words.number(changed) + " changed",
                written + ". The " + Words.count(changed, "position") + " whose value is new "
                        + (changed == 1 ? "is" : "are") + " marked.");
        return rebuilt;
    }

    private static long changedEntries(Layout before, Layout after) {
        long changed = 0;
        for (StoredArray array : after.arrays()) {
            StoredArray old = before.array(array.name()).orElse(null);
            for (long index = 0; index < array.length(); index++) {
                if (old == null || index >= old.length() || old.get(index) != array.get(index)) {
                    changed++;
                }
            }
        }
        return changed;
    }
}
