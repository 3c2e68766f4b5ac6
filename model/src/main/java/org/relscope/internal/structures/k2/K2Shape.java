package org.relscope.internal.structures.k2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.K2Observer;

/** The conceptual tree, read from the bitmaps by rank on the way down and by select on the way up. */
public class K2Shape implements TreeShape {
    private final K2Bits structure;
    private final SideArrays others;
    private final Levels levels;
    private final Subdivision subdivision;

    /** A 1 of T that an unfinished update has left without children; rank and select must pass over it. */
    private final long childless;

    public K2Shape(K2Bits structure, SideArrays others) {
        this(structure, others, OptionalLong.empty());
    }

    public K2Shape(K2Bits structure, SideArrays others, OptionalLong childless) {
        this.others = others;
        this.structure = structure;
        this.childless = childless.orElse(Long.MAX_VALUE);
        levels = structure.levels();
        subdivision = levels.subdivision();
    }

    @Override
    public TreeNode root() {
        return new TreeNode(subdivision.nodeOver(0, 0, 0), TreeNode.Kind.BRANCH, "", List.of());
    }

    @Override
    public int height() {
        return levels.height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        if (!hasChildren(node)) {
            return List.of();
        }
        K2Cursor bits = cursor();
        long first = firstChild(node, bits);
        return IntStream.range(0, subdivision.groupSize(node.level() + 1))
                .mapToObj(child -> node(subdivision.childOf(node.id(), child), first + child, bits))
                .toList();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position entry) {
        OptionalLong owner = switch (entry.array()) {
            case K2Bits.T -> OptionalLong.of(entry.index());
            case K2Bits.L -> OptionalLong.of(levels.treeLength() + entry.index());
            default -> others.ownerOf(entry);
        };
        K2Cursor bits = cursor();
        return owner.stream()
                .mapToObj(position -> node(new K2Walk(levels, bits, K2Observer.NONE).locate(position), position, bits))
                .findFirst();
    }

    @Override
    public String levelNote(int level) {
        long side = subdivision.side(level);
        if (side < 1000) {
            return side == 1 ? "cells" : side + "×" + side;
        }
        return (side < 10_000_000 ? Words.number(side) : "(" + Math.round((double) side / 1e6) + "M)") + "²";
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        K2Cursor bits = cursor();
        List<Fact> facts = new ArrayList<>();
        if (node.level() > 0) {
            long position = positionOf(node);
            if (node.level() < height()) {
                facts.add(new Fact(
                        "Rank",
                        Symbols.ONE.rank(K2Bits.T, position) + " = "
                                + structure.cursor().rank(node.level(), position)));
            }
            long group = levels.groupOf(node.level(), position);
            String parent = node.level() == 1
                    ? "the root"
                    : K2Bits.T + "[" + bits.select(group) + "], by " + Symbols.ONE.select(K2Bits.T, group);
            facts.add(new Fact("Parent", parent));
        }
        if (node.level() < height()) {
            facts.add(new Fact(
                    "Children",
                    hasChildren(node)
                            ? levels.siblings(node.level() + 1, firstChild(node, bits))
                                    .toString()
                            : "none"));
        }
        return facts;
    }

    protected TreeNode node(NodeId id, long position, K2Cursor bits) {
        boolean isCell = id.level() == height();
        boolean bit = isCell ? bits.leaf(position - levels.treeLength()) : bits.node(id.level(), position);
        boolean full = isCell ? bit : !bit && bits.isFull(position);
        List<Span> spans = new ArrayList<>();
        spans.add(levels.name(id.level(), position).span());
        spans.addAll(others.spansOf(id.level(), position));
        return new TreeNode(
                id,
                full ? TreeNode.Kind.FULL : bit ? TreeNode.Kind.BRANCH : TreeNode.Kind.EMPTY,
                bit ? "1" : "0",
                spans);
    }

    private boolean hasChildren(TreeNode node) {
        return node.kind() == TreeNode.Kind.BRANCH && (node.level() == 0 || positionOf(node) != childless);
    }

    private long firstChild(TreeNode node, K2Cursor bits) {
        return node.level() == 0 ? 0 : levels.firstChild(node.level(), bits.rank(node.level(), positionOf(node)));
    }

    protected final long positionOf(TreeNode node) {
        return node.spans().get(0).start() + (node.level() == height() ? levels.treeLength() : 0);
    }

    private K2Cursor cursor() {
        K2Cursor bits = structure.cursor();
        return childless == Long.MAX_VALUE ? bits : new PassingOver(bits, childless);
    }

    /** Counts the ones of T as if one of them were still 0. */
    private record PassingOver(K2Cursor bits, long skipped) implements K2Cursor {
        @Override
        public boolean node(int level, long position) {
            return bits.node(level, position);
        }

        @Override
        public long rank(int level, long position) {
            return bits.rank(level, position) - (position >= skipped ? 1 : 0);
        }

        @Override
        public long select(long j) {
            long position = bits.select(j);
            return position < skipped ? position : bits.select(j + 1);
        }

        @Override
        public boolean leaf(long position) {
            return bits.leaf(position);
        }
    }
}
