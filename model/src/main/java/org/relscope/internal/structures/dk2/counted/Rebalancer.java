package org.relscope.internal.structures.dk2.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.relscope.internal.core.trace.Action;

/**
 * Repairs a {@link CountedTree} after a splice. A block that overflows moves to a larger class or, from the largest,
 * splits; one under half of B merges with a neighbour. Internal nodes follow as in a B-tree.
 */
public final class Rebalancer {
    private final CountedTree tree;
    private final Geometry geometry;
    private final Finger finger;
    private final LongPredicate mayCutAt;
    private final Listener listener;

    /** Hears each change once the tree is whole again. */
    @FunctionalInterface
    public interface Listener {
        /** The height is 0 for blocks, 1 for the nodes above them, and so on. */
        void reshaped(Action.Reshape.Change change, CountedTree.Extent extent, int height, List<? extends Node> result);
    }

    public Rebalancer(CountedTree tree, LongPredicate mayCutAt, Listener listener) {
        this.tree = tree;
        this.mayCutAt = mayCutAt;
        this.listener = listener;
        geometry = tree.geometry();
        finger = tree.finger();
    }

    /** Whether the block under the finger has left the bounds of its class. */
    public static boolean isNeeded(CountedTree tree, boolean shrank) {
        Block block = tree.finger().block();
        return block.length > block.capacity
                || (shrank
                        && (block.length < tree.geometry().base() / 2
                                || tree.geometry().capacityFor(block.length) < block.capacity));
    }

    public void run() {
        int parentDepth = tree.depth() - 1;
        Block block = finger.block();
        if (block.length < geometry.base() / 2 && finger.branch(parentDepth).children.length > 1) {
            merge(0);
        }
        fitBlock();
        for (int height = 1; height <= tree.depth(); height++) {
            fitBranch(height);
        }
        while (tree.depth() > 1 && tree.root().children.length == 1) {
            Branch child = (Branch) tree.root().children[0];
            tree.setRoot(child, tree.depth() - 1);
            finger.forget();
            listener.reshaped(
                    Action.Reshape.Change.SHRINK,
                    new CountedTree.Extent(0, 0, child.bits(), child.ones(geometry)),
                    tree.depth(),
                    List.of(child));
        }
    }

    private void fitBlock() {
        Block block = finger.block();
        if (block.length > geometry.largestCapacity()) {
            List<Block> parts = new ArrayList<>();
            cut(block, 0, block.length, parts);
            // A single codeword longer than any block has to stay whole.
            if (parts.size() > 1) {
                replace(Action.Reshape.Change.SPLIT, 0, entryAt(0), 1, parts);
            }
        } else if (geometry.capacityFor(block.length) != block.capacity) {
            Action.Reshape.Change change =
                    block.length > block.capacity ? Action.Reshape.Change.EXPAND : Action.Reshape.Change.SHRINK;
            replace(change, 0, entryAt(0), 1, List.of(block.slice(tree.owner(), geometry, 0, block.length)));
        }
    }

    /** Halves a stretch of a block, at the allowed position nearest its middle, until the parts fit. */
    private void cut(Block block, int from, int to, List<Block> parts) {
        int middle = (from + to) / 2;
        for (int distance = 0; to - from > geometry.largestCapacity() && middle + distance < to; distance++) {
            for (int at : new int[] {middle - distance, middle + distance}) {
                if (at > from && mayCutAt.test(finger.blockStart() + at)) {
                    cut(block, from, at, parts);
                    cut(block, at, to, parts);
                    return;
                }
            }
        }
        parts.add(block.slice(tree.owner(), geometry, from, to));
    }

    private void fitBranch(int height) {
        if (height < tree.depth() && branchAt(height).children.length < geometry.fewestEntries()) {
            merge(height);
        }
        List<Node> children = branchAt(height).childList();
        if (children.size() > geometry.fanout()) {
            if (height == tree.depth()) {
                growRoot();
            }
            int half = children.size() / 2;
            replace(
                    Action.Reshape.Change.SPLIT,
                    height,
                    entryAt(height),
                    1,
                    List.of(
                            Branch.of(tree.owner(), geometry, children.subList(0, half)),
                            Branch.of(tree.owner(), geometry, children.subList(half, children.size()))));
        }
    }

    private void growRoot() {
        long position = finger.blockStart();
        tree.setRoot(Branch.of(tree.owner(), geometry, List.of(tree.root())), tree.depth() + 1);
        finger.forget();
        finger.moveTo(position);
    }

    /** Joins the finger's node at a height with a sibling. The result may overflow, and is then split evenly. */
    private void merge(int height) {
        int first = Math.max(0, entryAt(height) - 1);
        Node[] siblings = branchAt(height + 1).children;
        Node merged;
        if (siblings[first] instanceof Block left) {
            merged = left.joinedWith(tree.owner(), geometry, (Block) siblings[first + 1]);
        } else {
            Branch left = (Branch) siblings[first];
            merged = left.replacing(
                    tree.owner(), geometry, left.children.length, 0, ((Branch) siblings[first + 1]).childList());
        }
        replace(Action.Reshape.Change.MERGE, height, first, 2, List.of(merged));
    }

    /** Replaces siblings of the finger's node at a height, and leaves the finger on the first of the new nodes. */
    private void replace(Action.Reshape.Change change, int height, int first, int count, List<? extends Node> result) {
        int parentDepth = tree.depth() - height - 1;
        CountedTree.Extent extent = finger.extent(parentDepth, first, count);
        finger.own(parentDepth);
        finger.put(parentDepth, finger.branch(parentDepth).replacing(tree.owner(), geometry, first, count, result));
        finger.forget();
        finger.moveTo(extent.bitsBefore());
        listener.reshaped(change, extent, height, result);
    }

    private Branch branchAt(int height) {
        return finger.branch(tree.depth() - height);
    }

    /** Which child of its parent the finger's node at a height is. */
    private int entryAt(int height) {
        return finger.entry(tree.depth() - height - 1);
    }
}
