package org.relscope.internal.structures.dk2;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.structures.k2.K2Listings;
import org.relscope.internal.structures.k2.K2Narrator;
import org.relscope.internal.structures.k2.K2Observer;
import org.relscope.internal.structures.k2.K2Structure;
import org.relscope.internal.structures.k2.Subdivision;
import org.relscope.relation.Region;

/** Words what happens in Ttree, Ltree and the vocabulary, and hands the probe a snapshot after every change. */
final class Dk2Narrator implements Dk2Observer {
    private static final String INSERT = """
        insert(r, c)
          p ← 0;  mode ← search #start
          for each level
            p ← p + the child over (r, c)
            if mode = search
              read T[p], or L[p − |T|] #read #leaf
              {word}
              if 0: flip it;  mode ← append #flip
            else insert a group of k² zeros #insert
              and flip its bit p #flipAgain
            j ← rank₁(T, p) #rank
            p ← {children} #descend
          after a change: recount the path #recount
            expand, split or merge a block #reshape
        """;
    private static final String DELETE = """
        delete(r, c)
          p ← 0 #start
          for each level, down to the cell
            p ← p + the child over (r, c)
            if T[p], or L[p − |T|], is 0: return #read #leaf
            {word}
            p ← {children}, j = rank₁(T, p) #rank #descend
          flip the cell's bit #flip
          while its k² siblings are all 0
            remove them #remove
            flip their parent's bit #flipAgain
          after a change: recount the path #recount
            shrink, merge, expand, split a block #reshape
        """;
    private static final Pseudocode GROW = Pseudocode.of("""
        make room for one more
          if the padding has it: return #room
          insert a new root's group before T #root
        """);

    private final Dk2Tree tree;
    private final K2Narrator narrator;
    private final Probe probe;
    private final Region cell;
    private OptionalLong childless = OptionalLong.empty();

    /** False while the update is still searching. */
    private boolean hasChanged;

    private Dk2Narrator(Dk2Tree tree, K2Narrator narrator, Probe probe, Region cell) {
        this.tree = tree;
        this.narrator = narrator;
        this.probe = probe;
        this.cell = cell;
    }

    static Dk2Narrator ofQuery(Dk2Tree tree, K2Narrator narrator) {
        return new Dk2Narrator(tree, narrator, Probe.NONE, Region.cell(0, 0));
    }

    static Dk2Narrator ofUpdate(Dk2Tree tree, Probe probe, int row, int column, boolean inserting) {
        tree.forgetPaths();
        Region cell = Region.cell(row, column);
        String listing = (inserting ? INSERT : DELETE)
                + (tree.hasVocabulary() ? "  keep H, V and F up to date #vocabulary\n" : "");
        K2Narrator narrator = new K2Narrator(tree, probe, K2Listings.fit(listing, tree), cell);
        narrator.startAtRoot(
                "To " + (inserting ? "insert " : "delete ") + Words.cell(row, column) + ", first look for it. ");
        return new Dk2Narrator(tree, narrator, probe, cell);
    }

    static void tellRoom(Probe probe, long side) {
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        new Action.Note(),
                        "the padding has room",
                        "The tree already covers " + Words.size(side, side)
                                + " cells, so the new index is taken from the padding and no bit changes.",
                        GROW.line("room"),
                        List.of(),
                        null));
    }

    static void tellNewRoot(Dk2Tree tree, Probe probe, int rows, int columns, boolean empty) {
        probe.structureChanged(tree::fork);
        probe.relationChanged(relation -> relation.grownTo(rows, columns));
        probe.step(Cost.Unit.WRITE, () -> {
            Subdivision subdivision = tree.levels().subdivision();
            String growth = "The padding is used up, so a new root covers "
                    + Words.size(subdivision.side(0), subdivision.side(0)) + " cells. ";
            String group = (empty ? "0" : "1") + "0".repeat(subdivision.groupSize(1) - 1);
            String bits = subdivision.k(1) <= 4 ? group : "its group";
            return new Step(
                    new Action.Insert(tree.levels().siblings(1, 0)),
                    "new root",
                    growth
                            + (empty
                                    ? "The matrix is empty, so the root's children are simply all 0."
                                    : "The old root is its first child: " + bits + " goes in front of T."),
                    GROW.line("root"),
                    List.of(),
                    subdivision.nodeOver(0, 0, 0));
        });
    }

    K2Observer navigation() {
        return narrator;
    }

    @Override
    public Finger.Listener search(Groups groups, long target, boolean byOnes) {
        return new FindLeafNarrator(narrator, groups, target, byOnes);
    }

    @Override
    public void flipped(Groups groups, Site site, boolean value) {
        boolean isCell = site.level() == site.levels().height();
        childless = value && !isCell ? OptionalLong.of(site.position()) : OptionalLong.empty();
        if (isCell) {
            changeCell(value);
        }
        boolean first = !hasChanged;
        change(first ? "flip" : "flipAgain", () -> Dk2Captions.flip(narrator.here(), value, isCell, first, cell));
        if (!isCell) {
            recount(groups, narrator.here(), 0, value ? 1 : -1);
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
        change("insert", () -> Dk2Captions.insertion(group, coded));
        recount(groups, group.first(), group.length(), 0);
    }

    @Override
    public void removed(Groups groups, Site site) {
        // The groups that remain have moved up, so this one's number now names the 1 that has lost its children.
        long parent = site.levels().groupOf(site.level(), site.position());
        childless = OptionalLong.of(tree.nodes().tree().fingerAtOne(parent).select(parent));
        boolean coded = groups instanceof CodedGroups;
        if (coded) {
            changeCell(false);
        }
        Span group = groupOf(site);
        change("remove", () -> Dk2Captions.removal(group, coded));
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
        narrator.tell(Cost.Unit.FREE, "reshape", () -> Dk2Captions.reshaping(groups, change, extent, height, result));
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
        narrator.tell(
                Cost.Unit.FREE,
                "vocabulary",
                () -> Dk2Captions.counting(groups, new Span(K2Structure.L, site.groupStart(), 0), code, up));
    }

    @Override
    public void recoded(CodedGroups groups, long bitsBefore, boolean onSchedule) {
        snapshot();
        narrator.tell(Cost.Unit.FREE, "vocabulary", () -> Dk2Captions.recoding(groups, bitsBefore, onSchedule));
    }

    private void change(String tag, Supplier<Step> wording) {
        hasChanged = true;
        snapshot();
        narrator.tell(Cost.Unit.WRITE, tag, wording);
    }

    private void recount(Groups groups, Position position, long bits, long ones) {
        narrator.tell(Cost.Unit.FREE, "recount", () -> Dk2Captions.recount(groups, position, bits, ones));
    }

    private void changeCell(boolean related) {
        probe.relationChanged(relation -> relation.with((int) cell.firstRow(), (int) cell.firstColumn(), related));
    }

    private void snapshot() {
        probe.structureChanged(() -> tree.snapshot(childless));
    }

    private static Span groupOf(Site site) {
        return site.levels().siblings(site.level(), site.position());
    }
}
