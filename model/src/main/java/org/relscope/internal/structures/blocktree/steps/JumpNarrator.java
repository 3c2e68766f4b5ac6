package org.relscope.internal.structures.blocktree.steps;

import java.util.function.LongFunction;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.relation.Region;

/**
 * Words what a query does at a 0 of T: the look at N, the jump, and the climb.
 *
 * @param nodeAt the node at a position of T, which the query itself never works out
 */
public record JumpNarrator(K2Narrator narrator, RankedArray tree, Pointers pointers, LongFunction<NodeId> nodeAt)
        implements JumpObserver {
    @Override
    public void flag(int level, long position, long zero, boolean isPointer) {
        Position flag = new Position(Pointers.N, zero);
        narrator.tracer()
                .rank(
                        "zero",
                        this::tree,
                        Symbols.ZERO,
                        position,
                        zero + 1,
                        call -> call + ": N has a bit for each zero of T, so this node's is " + flag + ".");
        read(
                "flag",
                flag,
                isPointer ? 1 : 0,
                isPointer ? "the block is a copy, and a pointer says of what" : "the block is empty");
    }

    @Override
    public void pointer(int level, long position, long zero, long index, Pointers.Source source) {
        long above = pointers.above(level);
        long rank = above + index + 1;
        long distance = position - source.position();
        rankFlags("index", zero, rank, "it is the " + Words.ordinal(rank) + " pointer of the whole tree");
        read(
                "index",
                new Position(Pointers.D, level),
                above,
                "on this level it has index " + rank + " − " + above + " − 1 = " + index);
        read(
                "pointer",
                new Position(Pointers.distancesName(level), index),
                distance,
                "the source starts in the node at " + position + " − " + distance + " = " + source.position());
        read(
                "offsets",
                new Position(Pointers.offsetsName(level), 2 * index),
                source.columnOffset(),
                "it starts " + Words.count(source.columnOffset(), "column") + " into that node");
        read(
                "offsets",
                new Position(Pointers.offsetsName(level), 2 * index + 1),
                source.rowOffset(),
                "it starts " + Words.count(source.rowOffset(), "row") + " down in that node");
    }

    @Override
    public void jump(int level, long position, Pointers.Source source, long top, long left, Region part) {
        Link link = new Link(nodeAt.apply(source.position()), source.rowOffset(), source.columnOffset());
        Region node = link.to().region();
        Detour detour = narrator.beginDetour(part, node.firstRow() - top, node.firstColumn() - left);
        Position target = new Position(K2Bits.T, source.position());
        String formula = "− " + (position - source.position()) + ", then " + link.offsets();
        narrator.visit(level, source.position(), top, left);
        narrator.tracer()
                .tell(
                        "jump",
                        new Action.Jump(new Position(K2Bits.T, position), target.span(), formula),
                        "jump to " + target + " " + link.offsets(),
                        "The query jumps to " + target + " and shifts by " + link.offsets()
                                + ": what it wanted of the copy is now sought in "
                                + Numbering.FROM_ZERO.region(detour.shifted()) + ".");
    }

    @Override
    public void climb(int level, long group, long parent, long top, long left) {
        narrator.visit(level - 1, Math.max(0, parent), top, left);
        String reason = "The shifted region reaches beyond this node, so we climb. ";
        if (parent < 0) {
            narrator.tracer()
                    .note("climb", "up to the root", reason + "The parent is the root, which holds everything.");
        } else {
            narrator.tracer()
                    .select(
                            "climb",
                            this::tree,
                            Symbols.ONE,
                            group,
                            parent,
                            call -> reason + "The node is in group " + group + ", and " + call + " is its parent.");
        }
    }

    @Override
    public void jumpEnded() {
        narrator.endDetour();
    }

    @Override
    public void rankedFlags(long zero, long rank) {
        rankFlags(
                "inside",
                zero,
                rank,
                "the run has a copy only if this differs at its two ends, and then the block is searched after all");
    }

    @Override
    public void recalled(long pairs, long total) {
        narrator.tracer()
                .note(
                        "known",
                        "count = " + total,
                        "The copy lies inside the rectangle, and its source has already been counted: "
                                + Words.count(pairs, "pair") + ", which brings the count to " + total + ".");
    }

    private void rankFlags(String tag, long zero, long rank, String meaning) {
        narrator.tracer()
                .rank(
                        tag,
                        () -> Slice.all(Pointers.N, pointers.flags()),
                        Symbols.ONE,
                        zero,
                        rank,
                        call -> call + ": " + meaning + ".");
    }

    private void read(String tag, Position position, long value, String meaning) {
        narrator.tracer().read(tag, position, value, () -> position + " is " + value + ", so " + meaning + ".");
    }
}
