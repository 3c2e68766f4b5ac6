package org.relscope.internal.structures.bitmaps.steps;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.DynamicSequence;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Node;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.steps.Dk2Lookups;
import org.relscope.internal.structures.dk2.steps.Dk2Narrator;
import org.relscope.internal.structures.dk2.steps.FindLeafNarrator;

/** Words one operation on a dynamic bitmap, and hands the probe a snapshot after every change. */
public final class DynamicNarrator extends BitmapNarrator {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)
              block ← findLeaf(i) #find
              return block[i − bBefore] #read
            """);

    private static final Pseudocode RANK = Pseudocode.of("""
            rank(v, i)
              block ← findLeaf(i) #find
              r ← oBefore + rank₁(block, i − bBefore) #within
              if v = 0: r ← i + 1 − r #zeros
            """);

    private static final Pseudocode SELECT = Pseudocode.of("""
            select(v, j)
              if there are fewer than j: return none #none
              block ← findLeaf(the j-th v) #find
              return bBefore + select in the block #within
            """);

    private static final Pseudocode FLIP = Pseudocode.of("""
            set(i, v)
              block ← findLeaf(i) #find
              if block[i − bBefore] is not v #read
                flip it #change
                recount o, up to the root #recount
            """);

    private static final Pseudocode INSERT = Pseudocode.of("""
            insert-at(i, v)
              block ← findLeaf(i) #find
              insert v into the block #change
              recount b and o, up to the root #recount
              if it overflows: expand or split it #reshape
            """);

    private static final Pseudocode DELETE = Pseudocode.of("""
            delete-at(i)
              block ← findLeaf(i) #find
              v ← block[i − bBefore] #read
              remove it from the block #change
              recount b and o, up to the root #recount
              if too empty: shrink or merge it #reshape
                and split what then overflows #reshape
            """);

    private static final Pseudocode BUILD = Pseudocode.of("""
            build the dynamic bitmap
              for each bit v, at position i
                insert-at(i, v) #insert
              pack the bits into full blocks #pack
            """);

    private final CountedTree tree;
    private final BitGroups groups;
    private Supplier<Snapshot> snapshots = () -> {
        throw new IllegalStateException("a query changes nothing");
    };

    private DynamicNarrator(Probe probe, Pseudocode code, CountedTree tree, boolean bit) {
        super(probe, code, Symbols.bit(bit));
        this.tree = tree;
        groups = new BitGroups(BitmapArrays.B, tree);
    }

    public static DynamicNarrator ofAccess(Probe probe, CountedTree tree, int position) {
        return new DynamicNarrator(probe, ACCESS, tree, true).startAt("To read", position);
    }

    public static DynamicNarrator ofRank(Probe probe, CountedTree tree, int position) {
        return new DynamicNarrator(probe, RANK, tree, true).startAt("To count the ones up to", position);
    }

    public static DynamicNarrator ofSelect(Probe probe, CountedTree tree, boolean bit) {
        return new DynamicNarrator(probe, SELECT, tree, bit);
    }

    public static DynamicNarrator ofFlip(
            Probe probe, CountedTree tree, Supplier<Snapshot> snapshots, int position, boolean bit) {
        return ofUpdate(probe, FLIP, tree, snapshots).startAt(bit ? "To set" : "To clear", position);
    }

    public static DynamicNarrator ofInsertion(
            Probe probe, CountedTree tree, Supplier<Snapshot> snapshots, int position) {
        return ofUpdate(probe, INSERT, tree, snapshots).startAt("To insert a bit at", position);
    }

    public static DynamicNarrator ofDeletion(
            Probe probe, CountedTree tree, Supplier<Snapshot> snapshots, int position) {
        return ofUpdate(probe, DELETE, tree, snapshots).startAt("To delete", position);
    }

    private static DynamicNarrator ofUpdate(
            Probe probe, Pseudocode code, CountedTree tree, Supplier<Snapshot> snapshots) {
        DynamicNarrator narrator = new DynamicNarrator(probe, code, tree, true);
        narrator.snapshots = snapshots;
        return narrator;
    }

    /** The construction: an empty bitmap takes the bits one by one, by the same code as any insertion. */
    public static void grow(Sequence bits, DynamicSequence empty, Snapshot packed, Probe probe) {
        Tracer tracer = new Tracer(probe, BUILD);
        probe.relationChanged(before -> Sequences.relationOf(Sequence.of(Alphabet.BITS, 0, bits::get)));
        probe.structureChanged(empty::fork);
        tracer.tell(
                "",
                new Action.Start(),
                "start empty",
                "An empty dynamic bitmap has one block with nothing in it. It will grow by "
                        + Words.count(bits.length(), "insertion") + ".");
        bits.forEach(
                0,
                bits.length(),
                (position, bit) -> Calls.watch(
                        probe,
                        () -> BUILD.line("insert"),
                        Query.of(Operation.INSERT_AT, position, bit).namedBy(Alphabet.BITS),
                        Numbering.FROM_ZERO,
                        () -> {
                            empty.insertAt(position, bit, probe);
                            return new Answer.Count(position + 1L);
                        }));
        probe.structureChanged(() -> packed);
        tracer.note(
                "pack",
                "pack the blocks",
                "Splits leave blocks partly empty, so a bitmap that is opened whole gets these same bits cut straight into full blocks.");
    }

    private DynamicNarrator startAt(String purpose, int position) {
        start(
                () -> "find position " + position,
                () -> purpose + " position " + position + ", the b counters lead us to its block.");
        return this;
    }

    public void selecting(long j) {
        start(
                () -> "find the " + nth(j),
                () -> (sought.low() == 1 ? "The o counters lead" : "An entry has b − o zeros below it, which leads")
                        + " us to the block of the " + nth(j) + ".");
    }

    public Finger.Listener search(long target, Finger.By by) {
        return tracer.probe().isListening() ? new FindLeafNarrator(tracer, groups, target, by) : Finger.Listener.NONE;
    }

    public void read(int position, boolean bit) {
        int offset = tree.finger().offset(position);
        tracer.read(
                "read",
                new Position(BitmapArrays.B, position),
                bit ? 1 : 0,
                () -> "Position " + position + " is at offset " + offset + " of the block, and holds a " + (bit ? 1 : 0)
                        + ".");
    }

    public void ranked(int position, long ones) {
        long before = tree.finger().onesBeforeBlock();
        tracer.rank(
                "within",
                () -> new Dk2Lookups(BitmapArrays.B, tree),
                Symbols.ONE,
                position,
                ones,
                call -> "The block has " + sought.count(ones - before) + " up to there. With the " + before
                        + " before it, " + call + ".");
    }

    public void selected(long j, long position) {
        long before = Finger.By.value(sought.low() == 1)
                .of(tree.finger().blockStart(), tree.finger().onesBeforeBlock());
        tracer.select(
                "within",
                () -> new Dk2Lookups(BitmapArrays.B, tree),
                sought,
                j,
                position,
                call -> "With " + sought.count(before) + " before the block, we want its " + Words.ordinal(j - before)
                        + ": " + call + ".");
    }

    public void flipped(int position, boolean bit) {
        change(
                bits -> bits.with(position, bit),
                new Action.Flip(new Position(BitmapArrays.B, position), bit),
                () -> "B[" + position + "] ← " + (bit ? 1 : 0),
                () -> "The bit flips to " + (bit ? 1 : 0) + ". No other bit moves.");
        recount(position, 0, bit ? 1 : -1);
    }

    public void inserted(int position, int bit) {
        change(
                bits -> bits.inserted(position, Integer.toString(bit)),
                new Action.Insert(bits(position, position)),
                () -> "insert " + bit + " at " + position,
                () -> "The " + bit + " slides in at position " + position
                        + ". Every later position moves up, but only this block is rewritten.");
        recount(position, 1, bit);
    }

    public void removed(int position, int bit) {
        change(
                bits -> bits.removed(position),
                new Action.Remove(bits(position, position)),
                () -> "remove B[" + position + "]",
                () -> "The " + bit + " slides out. Every later position moves down, but only this block is rewritten.");
        // A block that is now empty has no position by which a view could find it.
        if (tree.finger().block().length > 0) {
            recount(tree.finger().blockStart(), -1, -bit);
        }
    }

    public void reshaped(
            Action.Reshape.Change change, CountedTree.Extent extent, int height, List<? extends Node> result) {
        if (tracer.probe().isListening()) {
            tracer.probe().structureChanged(snapshots);
            Dk2Narrator.tellReshaped(tracer, groups, change, extent, height, result);
        }
    }

    private void change(UnaryOperator<Sequence> edit, Action action, Supplier<String> brief, Supplier<String> caption) {
        tracer.probe().structureChanged(snapshots);
        tracer.probe()
                .relationChanged(relation ->
                        Sequences.relationOf(edit.apply(Sequences.in(relation).orElseThrow())));
        tracer.tell("change", action, brief, caption);
    }

    private void recount(long position, int bits, int ones) {
        String counters = bits == 0 ? "o" : ones == 0 ? "b" : "b and o";
        boolean rises = bits + ones > 0;
        tracer.tell(
                "recount",
                new Action.Recount(new Position(BitmapArrays.B, position), bits, ones),
                () -> counters + (rises ? " + 1" : " − 1"),
                () -> "On the path from that block to the root, we " + (rises ? "raise " : "lower ") + counters
                        + " by 1 in each entry. No other entry changes.");
    }
}
