package org.relscope.internal.structures.blocktree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.K2Shape;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** The conceptual tree: that of a k²-tree, in which some of the zeros are pointers. */
final class BlockShape extends K2Shape {
    private final BlockTree structure;

    BlockShape(BlockTree structure) {
        super(structure, structure);
        this.structure = structure;
    }

    @Override
    protected TreeNode node(NodeId id, long position, K2Cursor bits) {
        TreeNode plain = super.node(id, position, bits);
        return structure.pointerFlag(id.level(), position).isPresent()
                ? new TreeNode(id, TreeNode.Kind.COPY, plain.text(), plain.spans())
                : plain;
    }

    @Override
    public Optional<Link> link(TreeNode node) {
        return node.kind() == TreeNode.Kind.COPY
                ? Optional.of(structure.linkOf(node.level(), positionOf(node)))
                : Optional.empty();
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        Link link = link(node).orElse(null);
        if (link == null) {
            return super.describe(node);
        }
        long subtree = subtreeBits(node);
        int pointer = structure.pointers().at(node.level()).bits();
        return List.of(
                new Fact(
                        subtree >= pointer ? "Saves" : "Wastes",
                        Words.count(Math.abs(subtree - pointer), "bit") + ": " + pointer + " in place of "
                                + Words.number(subtree) + (structure.hasVocabulary() ? " uncoded" : "")),
                new Fact(
                        "Copy of",
                        "the block at "
                                + Words.cell(
                                        link.source().firstRow(), link.source().firstColumn()) + ", which is "
                                + nearest(link.to()).spans().get(0) + " + " + link.offsets()));
    }

    @Override
    public void forEachCopy(Consumer<Region> action) {
        forEachCopy(1, 0, 0, 0, action);
    }

    private void forEachCopy(int level, long first, long top, long left, Consumer<Region> action) {
        Levels levels = structure.levels();
        Pointers pointers = structure.pointers();
        int k = levels.subdivision().k(level);
        long side = levels.subdivision().side(level);
        for (int child = 0;
                level < height() && pointers.above(level) < pointers.above(height()) && child < k * k;
                child++) {
            long position = first + child;
            long row = top + child / k * side;
            long column = left + child % k * side;
            if (structure.nodes().get(position)) {
                forEachCopy(
                        level + 1, levels.firstChild(level, structure.nodes().rank1(position)), row, column, action);
            } else if (structure.pointerFlag(level, position).isPresent()) {
                action.accept(Region.square(row, column, side));
            }
        }
    }

    /** What a plain k²-tree has below the block: a group of bits for each block within it, itself included, that holds a pair. */
    private long subtreeBits(TreeNode node) {
        Subdivision subdivision = structure.levels().subdivision();
        LongList pairs = new LongList();
        structure.walk(null).range(node.region(), (row, column) -> pairs.add(PairKeys.of(row, column)));
        long[] keys = pairs.toArray();
        return IntStream.range(node.level(), height())
                .mapToLong(level -> subdivision.groupSize(level + 1)
                        * Arrays.stream(keys)
                                .map(key -> PairKeys.of((int) (PairKeys.row(key) / subdivision.side(level)), (int)
                                        (PairKeys.column(key) / subdivision.side(level))))
                                .distinct()
                                .count())
                .sum();
    }
}
