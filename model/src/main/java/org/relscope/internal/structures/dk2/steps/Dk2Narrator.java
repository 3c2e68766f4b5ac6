package org.relscope.internal.structures.dk2.steps;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Node;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Dk2Observer;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.dk2.groups.Site;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.relation.Region;

/** Words what happens in Ttree, Ltree and the vocabulary, and hands the probe a snapshot after every change. */
public final class Dk2Narrator implements Dk2Observer {

    private static final Pseudocode GROW = Pseudocode.of("""
        make room for one more
          if the padding has it: return #room
          insert a new root's group before T #root
        """);

    private final K2Narrator narrator;
    private final Tracer tracer;
    private final BitGroups nodes;
    private final Function<OptionalLong, Snapshot> snapshots;
    private OptionalLong childless = OptionalLong.empty();

    /** False while the update is still searching. */
    private boolean hasChanged;

    /** @param snapshots gives the tree as it stands, told which 1 of T lacks its children, if any does */
    public Dk2Narrator(K2Narrator narrator, BitGroups nodes, Function<OptionalLong, Snapshot> snapshots) {
        this.narrator = narrator;
        this.nodes = nodes;
        this.snapshots = snapshots;
        tracer = narrator.tracer();
    }

    public static void tellRoom(Probe probe, long side) {
        new Tracer(probe, GROW)
                .note(
                        "room",
                        "the padding has room",
                        "The tree already covers " + Words.size(side, side)
                                + " cells, so the new index is taken from the padding and no bit changes.");
    }

    public static void tellNewRoot(Probe probe, Levels levels, boolean empty) {
        Subdivision subdivision = levels.subdivision();
        String growth = "The padding is used up, so a new root covers "
                + Words.size(subdivision.side(0), subdivision.side(0)) + " cells. ";
        String bits = subdivision.k(1) <= 4 ? "1" + "0".repeat(subdivision.groupSize(1) - 1) : "its group";
        new Tracer(probe, GROW)
                .at(subdivision.nodeOver(0, 0, 0))
                .tell(
                        "root",
                        new Action.Insert(levels.siblings(1, 0)),
                        "new root",
                        growth
                                + (empty
                                        ? "The matrix is empty, so the root's children are simply all 0."
                                        : "The old root is its first child: " + bits + " goes in front of T."));
    }

    /** Lights the line with the tag "reshape". */
    public static void tellReshaped(
            Tracer tracer,
            Groups groups,
            Action.Reshape.Change change,
            CountedTree.Extent extent,
            int height,
            List<? extends Node> result) {
        Action action = new Action.Reshape(change, groups.span(extent), height);
        String brief = action.kind() + (height == 0 ? " a block of " : " a node of ") + Dk2Captions.treeName(groups);
        tracer.tell("reshape", action, brief, Dk2Captions.reshaping(groups, change, extent, result));
    }

    public K2Observer navigation() {
        return narrator;
    }

    @Override
    public Finger.Listener search(Groups groups, long target, Finger.By by) {
        return new FindLeafNarrator(tracer, groups, target, by);
    }

    @Override
    public void flipped(Groups groups, Site site, boolean value) {
        boolean isCell = site.level() == site.levels().height();
        childless = value && !isCell ? OptionalLong.of(site.position()) : OptionalLong.empty();
        if (isCell) {
            changeCell(value);
        }
        boolean first = !hasChanged;
        Position bit = narrator.here();
        change(
                first ? "flip" : "flipAgain",
                new Action.Flip(bit, value),
                bit + " ← " + (value ? 1 : 0),
                Dk2Captions.flip(bit, value, isCell, first, narrator.query()));
        if (!isCell) {
            recount(groups, bit, 0, value ? 1 : -1);
        }
    }

    @Override
    public void inserted(Groups groups, Site site) {
        childless = OptionalLong.empty();
        boolean coded = groups instanceof CodedGroups;
        if (coded) {
            changeCell(true);
        }
        Span group = groupOf(site);
        change("insert", new Action.Insert(group), "insert " + group, Dk2Captions.insertion(group, coded));
        recount(groups, group.first(), group.length(), 0);
    }

    @Override
    public void removed(Groups groups, Site site) {
        // The groups that remain have moved up, so this one's number now names the 1 that has lost its children.
        long parent = site.levels().groupOf(site.level(), site.position());
        childless = OptionalLong.of(nodes.tree().fingerAtOne(parent).select(parent));
        boolean coded = groups instanceof CodedGroups;
        if (coded) {
            changeCell(false);
        }
        Span group = groupOf(site);
        change("remove", new Action.Remove(group), "remove " + group, Dk2Captions.removal(group, coded));
        Span block = Dk2Captions.blockUnderFinger(groups);
        if (block.length() > 0) {
            recount(groups, block.first(), -group.length(), 0);
        }
    }

    @Override
    public void reshaped(
            Groups groups,
            Action.Reshape.Change change,
            CountedTree.Extent extent,
            int height,
            List<? extends Node> result) {
        snapshot();
        tellReshaped(tracer, groups, change, extent, height, result);
    }

    @Override
    public void decoded(CodedGroups groups, long leaf, int code) {
        narrator.tellWord(
                code,
                leaf,
                "Leaf " + leaf + " has the codeword " + groups.coding().etdc().text(code) + ", which stands for "
                        + code,
                groups.vocabulary().word(code));
    }

    @Override
    public void counted(CodedGroups groups, Site site, int code, boolean up) {
        snapshot();
        tracer.tell(
                "vocabulary",
                new Action.Word(code, new Span(K2Bits.L, site.groupStart(), 0)),
                "F[" + code + "] ← " + groups.vocabulary().frequency(code),
                Dk2Captions.counting(groups, code, up));
    }

    @Override
    public void recoded(CodedGroups groups, long bitsBefore, boolean onSchedule) {
        snapshot();
        tracer.tell(
                "vocabulary",
                new Action.Word(0, new Span(K2Bits.L, 0, 0)),
                "rebuild the vocabulary",
                Dk2Captions.recoding(groups, bitsBefore, onSchedule));
    }

    private void change(String tag, Action action, String brief, String caption) {
        hasChanged = true;
        snapshot();
        tracer.tell(tag, action, brief, caption);
    }

    private void recount(Groups groups, Position position, long bits, long ones) {
        String counter = bits != 0 ? "b" : "o";
        long change = bits + ones;
        String tree = Dk2Captions.treeName(groups);
        tracer.tell(
                "recount",
                new Action.Recount(position, bits, ones),
                counter + (change > 0 ? " + " : " − ") + Math.abs(change) + " up " + tree,
                "On the path from that block to the root of " + tree + ", "
                        + (groups.tree().depth() == 1 ? "the " : "each ") + counter + " counter "
                        + (change > 0 ? "rises" : "falls") + " by " + Math.abs(change) + ". No other entry changes.");
    }

    private void changeCell(boolean related) {
        Region cell = narrator.query();
        tracer.probe()
                .relationChanged(relation -> relation.with((int) cell.firstRow(), (int) cell.firstColumn(), related));
    }

    private void snapshot() {
        tracer.probe().structureChanged(() -> snapshots.apply(childless));
    }

    private static Span groupOf(Site site) {
        return site.levels().siblings(site.level(), site.position());
    }
}
