package org.relscope.internal.structures.blocktree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.structures.k2.Subdivision;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Words the construction. The tree shown at each step is a whole one: the pointers so far, and k²-subtrees elsewhere. */
final class BuildNarrator implements BuildObserver {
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

    private final TreeOrder order;
    private final Settings settings;
    private final Probe probe;
    private final List<LevelDraft.Copy> copies = new ArrayList<>();

    private BuildNarrator(TreeOrder order, Settings settings, Probe probe) {
        this.order = order;
        this.settings = settings;
        this.probe = probe;
    }

    static void retrace(Relation relation, Subdivision subdivision, Settings settings, Probe probe) {
        BuildNarrator narrator = new BuildNarrator(
                new TreeOrder(relation, subdivision, settings.codesLeaves(), Progress.NONE), settings, probe);
        probe.structureChanged(narrator::treeSoFar);
        narrator.tell(
                "start",
                new Action.Start(),
                null,
                null,
                "start from the k²-tree",
                "Without pointers, the block tree is the k²-tree with an N of zeros. Pointers are chosen from the top down, as one high up saves the most."
                        + (settings.codesLeaves()
                                ? " The leaves that remain are coded by their frequency, so the vocabulary changes as pointers take leaves away."
                                : ""));
        BlockTreeType.build(relation, narrator.order, settings, narrator, Progress.NONE);
    }

    @Override
    public void level(LevelDraft draft) {
        String rule = settings.takesEveryRepeat()
                ? "Every one that repeats will become a pointer, whatever that costs."
                : "A pointer here takes up to " + draft.pointerBits()
                        + " bits, so only blocks with a larger subtree are worth one.";
        tell(
                "level",
                new Action.Note(),
                null,
                null,
                "level " + draft.level() + ": " + Words.size(draft.side(), draft.side()),
                "Level " + draft.level() + " has " + Words.count(draft.blocks(), "block") + " of side " + draft.side()
                        + " with a pair. " + rule);
    }

    @Override
    public void target(LevelDraft draft, int block, long fingerprint) {
        String digits = Long.toHexString(fingerprint);
        String shown = digits.length() > 6 ? digits.substring(0, 6) + "…" : digits;
        String corner = Words.cell(draft.top(block), draft.left(block));
        tell(
                "fingerprint",
                new Action.Note(),
                order.subdivision().nodeOver(draft.level(), draft.top(block), draft.left(block)),
                null,
                corner + " ↦ " + shown,
                "The block at " + corner + " has a subtree of " + Words.count(draft.subtreeBits(block), "bit")
                        + ". Its pattern has the fingerprint " + shown + ", under which it goes into a hash table.");
    }

    @Override
    public void compared(LevelDraft.Copy copy, boolean equal) {
        String window = Words.cell(copy.sourceTop(), copy.sourceLeft());
        String opening = "The window at " + window + " has the fingerprint of the block at "
                + Words.cell(copy.top(), copy.left());
        tell(
                equal ? "find" : "collision",
                new Action.Note(),
                node(copy),
                detour(copy),
                (equal ? "first occurrence at " : "collision at ") + window,
                opening
                        + (equal
                                ? ", and the same cells: it is the first occurrence that can serve as a source."
                                : ", but other cells: a collision, which is passed over."));
    }

    @Override
    public void decided(LevelDraft.Copy copy) {
        Region source = detour(copy).shifted();
        List<Region> under = Stream.of(source.firstRow(), source.lastRow())
                .flatMap(row -> Stream.of(source.firstColumn(), source.lastColumn())
                        .map(column -> order.subdivision()
                                .nodeOver(copy.level(), row, column)
                                .region()))
                .distinct()
                .toList();
        tell(
                "mark",
                new Action.Mark(under),
                node(copy),
                detour(copy),
                "mark " + Words.count(under.size(), "block"),
                "The source lies on " + Words.count(under.size(), "block")
                        + " of this level, which must now never become "
                        + (under.size() == 1 ? "a pointer." : "pointers."));
        copies.add(copy);
        probe.structureChanged(this::treeSoFar);
        Link link = new Link(
                order.subdivision().nodeOver(copy.level(), source.firstRow(), source.firstColumn()),
                source.firstRow() % source.height(),
                source.firstColumn() % source.width());
        tell(
                "pointer",
                new Action.Note(),
                node(copy),
                detour(copy),
                "pointer " + link.offsets(),
                "The block loses its subtree and becomes a 0 in T and a 1 in N. It points to the node with the source's top left corner, with the offsets "
                        + link.offsets() + ".");
    }

    private BlockTree treeSoFar() {
        return BlockTreeBuilder.build(
                order,
                settings,
                draft -> copies.stream()
                        .filter(copy -> copy.level() == draft.level())
                        .forEach(draft::decide));
    }

    private NodeId node(LevelDraft.Copy copy) {
        return order.subdivision().nodeOver(copy.level(), copy.top(), copy.left());
    }

    private Detour detour(LevelDraft.Copy copy) {
        Region target = node(copy).region();
        return new Detour(target, Region.square(copy.sourceTop(), copy.sourceLeft(), target.height()));
    }

    private void tell(
            String tag, Action action, @Nullable NodeId node, @Nullable Detour detour, String brief, String caption) {
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        action,
                        brief,
                        caption,
                        CODE.line(tag),
                        List.of(Words.count(copies.size(), "pointer") + " so far"),
                        node,
                        detour));
    }
}
