package org.relscope.internal.structures.blocktree;

import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.blocktree.steps.JumpObserver;
import org.relscope.internal.structures.k2.K2Search;
import org.relscope.relation.Region;

/**
 * The paper's algorithms 1 (access) and 2 (back).
 *
 * <p>A source's place in the matrix is never worked out. Instead every node is given by where its top left corner falls
 * in the coordinates of the answer, so a jump only moves that corner by the offsets.
 */
class BlockAccess extends K2Search {
    private final Bitmap tree;
    private final Pointers pointers;
    private final JumpObserver jumps;

    /** The root has level 0, and no position. */
    record Node(int level, long position, long top, long left) {}

    BlockAccess(BlockWalk walk, Axis major, Visitor visitor) {
        super(walk, major, visitor);
        tree = walk.tree.nodes();
        pointers = walk.tree.pointers();
        jumps = walk.jumps;
    }

    /** Algorithm 1. */
    @Override
    protected final void access(Region region, int level, long position, long top, long left) {
        if (walk.read(level, position, top, left)) {
            accessOne(region, level, position, top, left);
        } else if (pointers.existAt(level)) {
            long zero = position - tree.rank1(position);
            boolean isPointer = pointers.flags().get(zero);
            jumps.flag(level, position, zero, isPointer);
            if (isPointer) {
                long index = pointers.indexOf(level, zero);
                Pointers.Source source = pointers.sourceOf(level, position, index);
                jumps.pointer(level, position, zero, index, source);
                Node copy = new Node(level, position, top, left);
                follow(partIn(copy, region), copy, source);
            }
        }
    }

    /** Seeks a part of a copy at its source. */
    void follow(Region part, Node copy, Pointers.Source source) {
        Node target = new Node(
                copy.level(), source.position(), copy.top() - source.rowOffset(), copy.left() - source.columnOffset());
        jumps.jump(copy.level(), copy.position(), source, target.top(), target.left(), part);
        Node node = back(part, target);
        if (node.level() == 0) {
            accessChildren(part, 1, 0, node.top(), node.left());
        } else {
            access(part, node.level(), node.position(), node.top(), node.left());
        }
        jumps.jumpEnded();
    }

    /** Algorithm 2: climbs until a node holds all of the part. The part never starts before the node. */
    private Node back(Region part, Node from) {
        Node node = from;
        while (part.lastRow() >= node.top() + sideOf(node) || part.lastColumn() >= node.left() + sideOf(node)) {
            node = parentOf(node);
        }
        return node;
    }

    private Node parentOf(Node node) {
        int level = node.level();
        int k = levels.subdivision().k(level);
        int child = levels.childOf(level, node.position());
        long group = levels.groupOf(level, node.position());
        long position = level == 1 ? -1 : tree.select(Symbols.ONE, group, levels.start(level - 1), levels.start(level));
        Node parent = new Node(
                level - 1, position, node.top() - child / k * sideOf(node), node.left() - child % k * sideOf(node));
        jumps.climb(level, group, position, parent.top(), parent.left());
        return parent;
    }

    /** Behind a pointer, a node's corner may be negative. */
    private Region partIn(Node node, Region region) {
        long side = sideOf(node);
        return region.intersection(new Region(
                Math.max(0, node.top()), node.top() + side - 1, Math.max(0, node.left()), node.left() + side - 1));
    }

    final long sideOf(Node node) {
        return levels.subdivision().side(node.level());
    }
}
