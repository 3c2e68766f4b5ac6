package org.relscope.internal.structures.blocktree;

import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.structures.k2.K2Narrator;
import org.relscope.internal.structures.k2.K2Structure;
import org.relscope.relation.Region;

/** Words what a query does at a 0 of T: the look at N, the jump, and the climb. */
final class JumpNarrator implements BlockWalk.JumpObserver {
    private final BlockTree structure;
    private final Pointers pointers;
    private final K2Narrator narrator;

    JumpNarrator(BlockTree structure, K2Narrator narrator) {
        this.structure = structure;
        this.narrator = narrator;
        pointers = structure.pointers();
    }

    @Override
    public void flag(int level, long position, long zero, boolean isPointer) {
        Position flag = new Position(Pointers.N, zero);
        rank(
                "zero",
                new Position(K2Structure.T, position),
                structure.nodes(),
                Symbols.ZERO,
                zero + 1,
                "N has a bit for each zero of T, so this node's is " + flag);
        read(
                "flag",
                flag,
                isPointer ? 1 : 0,
                isPointer ? "the block is a copy, and a pointer says of what" : "the block is empty");
    }

    @Override
    public void pointer(int level, long position, long index) {
        long source = sourceOf(level, position);
        long rank = pointers.above(level) + index + 1;
        Position flag = new Position(Pointers.N, structure.nodes().rank(false, position) - 1);
        rank(
                "index",
                flag,
                pointers.flags(),
                Symbols.ONE,
                rank,
                "it is the " + Words.ordinal(rank) + " pointer of the whole tree");
        read(
                "index",
                new Position(Pointers.D, level),
                pointers.above(level),
                "on this level it has index " + rank + " − " + pointers.above(level) + " − 1 = " + index);
        Link link = structure.linkOf(level, position);
        read(
                "pointer",
                new Position(Pointers.distancesName(level), index),
                position - source,
                "the source starts in the node at " + position + " − " + (position - source) + " = " + source);
        read(
                "offsets",
                new Position(Pointers.offsetsName(level), 2 * index),
                link.columnOffset(),
                "it starts " + Words.count(link.columnOffset(), "column") + " into that node");
        read(
                "offsets",
                new Position(Pointers.offsetsName(level), 2 * index + 1),
                link.rowOffset(),
                "it starts " + Words.count(link.rowOffset(), "row") + " down in that node");
    }

    @Override
    public void jump(int level, long position, long top, long left, Region part) {
        long source = sourceOf(level, position);
        Link link = structure.linkOf(level, position);
        Region node = link.to().region();
        Detour detour = narrator.beginDetour(part, node.firstRow() - top, node.firstColumn() - left);
        narrator.visit(level, source, top, left);
        narrator.tell(
                Cost.Unit.FREE,
                "jump",
                () -> Step.plain(
                        new Action.Jump(
                                new Position(K2Structure.T, position),
                                new Span(K2Structure.T, source, 1),
                                "− " + (position - source) + ", then " + link.offsets()),
                        "jump to T[" + source + "] " + link.offsets(),
                        "The query jumps to T[" + source + "] and shifts by " + link.offsets()
                                + ": what it wanted of the copy is now sought in " + describe(detour.shifted()) + "."));
    }

    @Override
    public void climb(int level, long group, long parent, long top, long left) {
        narrator.visit(level - 1, Math.max(0, parent), top, left);
        String reason = "The shifted region reaches beyond this node, so we climb. ";
        if (parent < 0) {
            narrator.tell(
                    Cost.Unit.FREE,
                    "climb",
                    () -> Step.plain(
                            new Action.Note(),
                            "up to the root",
                            reason + "The parent is the root, which holds everything."));
            return;
        }
        narrator.tell(Cost.Unit.SELECT, "climb", () -> {
            String call = Lookups.selectCall(K2Structure.T, Symbols.ONE, group) + " = " + parent;
            return Step.plain(
                    new Action.Select(
                            new Position(K2Structure.T, parent),
                            Symbols.ONE,
                            group,
                            () -> Lookups.ofSelect(K2Structure.T, structure.nodes(), Symbols.ONE, group)),
                    call,
                    reason + "The node is in group " + group + ", and " + call + " is its parent.");
        });
    }

    @Override
    public void jumpEnded() {
        narrator.endDetour();
    }

    @Override
    public void rankedFlags(long zero, long rank) {
        rank(
                "inside",
                new Position(Pointers.N, zero),
                pointers.flags(),
                Symbols.ONE,
                rank,
                "the run has a copy only if this differs at its two ends, and then the block is searched after all");
    }

    @Override
    public void recalled(long pairs, long total) {
        narrator.tell(
                Cost.Unit.FREE,
                "known",
                () -> Step.plain(
                        new Action.Note(),
                        "count = " + total,
                        "The copy lies inside the rectangle, and its source has already been counted: "
                                + Words.count(pairs, "pair") + ", which brings the count to " + total + "."));
    }

    private long sourceOf(int level, long position) {
        return position
                - pointers.at(level)
                        .distances()
                        .get(pointers.indexOf(
                                level, structure.pointerFlag(level, position).orElseThrow()));
    }

    private void rank(String tag, Position position, Bitmap bits, Symbols sought, long rank, String meaning) {
        narrator.tell(Cost.Unit.RANK, tag, () -> {
            String call = Lookups.rankCall(position.array(), sought, position.index()) + " = " + rank;
            return Step.plain(
                    new Action.Rank(
                            position,
                            sought,
                            rank,
                            () -> Lookups.ofRank(position.array(), bits, sought, position.index())),
                    call,
                    call + ": " + meaning + ".");
        });
    }

    private void read(String tag, Position position, long value, String meaning) {
        narrator.tell(
                Cost.Unit.READ,
                tag,
                () -> Step.plain(
                        new Action.Read(position, value),
                        position + " = " + value,
                        position + " is " + value + ", so " + meaning + "."));
    }

    private static String describe(Region cells) {
        return Words.region(cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn());
    }
}
