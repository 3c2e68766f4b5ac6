package org.relscope.internal.structures.blocktree.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.blocktree.sources.BuildObserver;
import org.relscope.internal.structures.blocktree.sources.LevelDraft;
import org.relscope.internal.structures.blocktree.sources.Settings;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** Words the construction. The tree shown at each step is a whole one: the pointers so far, and k²-subtrees elsewhere. */
public final class BuildNarrator implements BuildObserver {
    private static final Pseudocode CODE = Pseudocode.of("""
            build the 2D block tree #start
              for each level, from the top #level
                fingerprint each block that #fingerprint
                  is worth a pointer #fingerprint
                slide a window over the matrix
                  if a block has its fingerprint #find
                    if the cells differ: go on #collision
                    mark the blocks under it #mark
                    make that block a pointer #pointer
            """);

    private final Subdivision subdivision;
    private final Settings settings;
    private final Function<List<LevelDraft.Copy>, Snapshot> treeWith;
    private final List<LevelDraft.Copy> copies = new ArrayList<>();
    private final Tracer tracer;

    public BuildNarrator(
            Subdivision subdivision,
            Settings settings,
            Function<List<LevelDraft.Copy>, Snapshot> treeWith,
            Probe probe) {
        this.subdivision = subdivision;
        this.settings = settings;
        this.treeWith = treeWith;
        tracer = new Tracer(probe, CODE).showing(() -> List.of(Words.count(copies.size(), "pointer") + " so far"));
        showTree();
        tracer.tell(
                "start",
                new Action.Start(),
                "start from the k²-tree",
                "Without pointers, the block tree is the k²-tree with an N of zeros. Pointers are chosen from the top down, as one high up saves the most."
                        + (settings.codesLeaves()
                                ? " The leaves that remain are coded by their frequency, so the vocabulary changes as pointers take leaves away."
                                : ""));
    }

    @Override
    public void level(LevelDraft draft) {
        String rule = settings.takesEveryRepeat()
                ? "Every one that repeats will become a pointer, whatever that costs."
                : "A pointer here takes up to " + draft.pointerBits()
                        + " bits, so only blocks with a larger subtree are worth one.";
        tracer.at(null)
                .via(null)
                .note(
                        "level",
                        "level " + draft.level() + ": " + Words.size(draft.side(), draft.side()),
                        "Level " + draft.level() + " has " + Words.count(draft.blocks(), "block") + " of side "
                                + draft.side() + " with a pair. " + rule);
    }

    @Override
    public void target(LevelDraft draft, int block, long fingerprint) {
        String digits = Long.toHexString(fingerprint);
        String shown = digits.length() > 6 ? digits.substring(0, 6) + "…" : digits;
        String corner = Words.cell(draft.top(block), draft.left(block));
        tracer.at(subdivision.nodeOver(draft.level(), draft.top(block), draft.left(block)))
                .via(null)
                .note(
                        "fingerprint",
                        corner + " ↦ " + shown,
                        "The block at " + corner + " has a subtree of " + Words.count(draft.subtreeBits(block), "bit")
                                + ". Its pattern has the fingerprint " + shown
                                + ", under which it goes into a hash table.");
    }

    @Override
    public void compared(LevelDraft.Copy copy, boolean equal) {
        String window = Words.cell(copy.sourceTop(), copy.sourceLeft());
        String opening = "The window at " + window + " has the fingerprint of the block at "
                + Words.cell(copy.top(), copy.left());
        at(copy).note(
                        equal ? "find" : "collision",
                        (equal ? "first occurrence at " : "collision at ") + window,
                        opening
                                + (equal
                                        ? ", and the same cells: it is the first occurrence that can serve as a source."
                                        : ", but other cells: a collision, which is passed over."));
    }

    @Override
    public void decided(LevelDraft.Copy copy) {
        Region source = sourceOf(copy);
        List<Region> under = Stream.of(source.firstRow(), source.lastRow())
                .flatMap(row -> Stream.of(source.firstColumn(), source.lastColumn())
                        .map(column ->
                                subdivision.nodeOver(copy.level(), row, column).region()))
                .distinct()
                .toList();
        at(copy).tell(
                        "mark",
                        new Action.Mark(under),
                        "mark " + Words.count(under.size(), "block"),
                        "The source lies on " + Words.count(under.size(), "block")
                                + " of this level, which must now never become "
                                + (under.size() == 1 ? "a pointer." : "pointers."));
        copies.add(copy);
        showTree();
        Link link = new Link(
                subdivision.nodeOver(copy.level(), source.firstRow(), source.firstColumn()),
                source.firstRow() % source.height(),
                source.firstColumn() % source.width());
        tracer.note(
                "pointer",
                "pointer " + link.offsets(),
                "The block loses its subtree and becomes a 0 in T and a 1 in N. It points to the node with the source's top left corner, with the offsets "
                        + link.offsets() + ".");
    }

    private void showTree() {
        tracer.probe().structureChanged(() -> treeWith.apply(copies));
    }

    private Tracer at(LevelDraft.Copy copy) {
        NodeId target = subdivision.nodeOver(copy.level(), copy.top(), copy.left());
        return tracer.at(target).via(new Detour(target.region(), sourceOf(copy)));
    }

    private Region sourceOf(LevelDraft.Copy copy) {
        return Region.square(copy.sourceTop(), copy.sourceLeft(), subdivision.side(copy.level()));
    }
}
