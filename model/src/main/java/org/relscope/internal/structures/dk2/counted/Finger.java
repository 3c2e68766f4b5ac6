package org.relscope.internal.structures.dk2.counted;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A path from the root of a {@link CountedTree} to a block: the paper's levelData. Depth 0 is the root, and the block
 * lies at the tree's depth.
 */
public final class Finger {
    private final CountedTree tree;
    private boolean placed;

    /** The node at each depth, the entry followed from it, and the counts before it and after it. */
    private Node[] nodes = {};

    private int[] entries = {};
    private long[] bitsBefore = {};
    private long[] onesBefore = {};
    private long[] bitsEnd = {};
    private long[] onesEnd = {};

    /** What a search counts on its way. */
    public enum By {
        BITS,
        ONES,
        ZEROS;

        public static By value(boolean bit) {
            return bit ? ONES : ZEROS;
        }

        public long of(long bits, long ones) {
            return this == BITS ? bits : this == ONES ? ones : bits - ones;
        }
    }

    /** Hears of a search, unless its target lies in the block used last. Counts are those of one entry of a node. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void started(boolean fromLastBlock) {}

        /** The node that this entry leads to does not cover the target. */
        default void climbed(int depth, long bitsBefore, long onesBefore, long bits, long ones) {}

        default void looked(int depth, long bitsBefore, long onesBefore, long bits, long ones, boolean follows) {}

        default void found(int climbed) {}
    }

    Finger(CountedTree tree) {
        this.tree = tree;
    }

    /** Makes the next search start at the root. */
    public void forget() {
        placed = false;
    }

    public void moveTo(long position) {
        findLeafStar(position, By.BITS, Listener.NONE);
    }

    void moveToOne(long j) {
        findLeafStar(j - 1, By.ONES, Listener.NONE);
    }

    /**
     * The paper's findLeaf*: climbs from the last block until a node covers the target, then descends as findLeaf does. The
     * tree's length leads to the last block.
     *
     * @param by whether the target is a position, or the number of a one or a zero, from 0
     */
    public void findLeafStar(long target, By by, Listener listener) {
        boolean wasPlaced = placed;
        int depth = start();
        if (wasPlaced && covers(depth, target, by)) {
            return;
        }
        listener.started(wasPlaced);
        for (; depth > 0 && !covers(depth, target, by); depth--) {
            listener.climbed(
                    depth - 1,
                    bitsBefore[depth],
                    onesBefore[depth],
                    bitsEnd[depth] - bitsBefore[depth],
                    onesEnd[depth] - onesBefore[depth]);
        }
        descend(
                depth,
                target,
                by,
                wasPlaced && target >= by.of(bitsBefore[depth + 1], onesBefore[depth + 1]),
                listener);
        listener.found(tree.depth() - depth);
    }

    private boolean covers(int depth, long target, By by) {
        return target >= by.of(bitsBefore[depth], onesBefore[depth]) && target < by.of(bitsEnd[depth], onesEnd[depth]);
    }

    private int start() {
        if (placed) {
            return tree.depth();
        }
        if (nodes.length <= tree.depth()) {
            int size = tree.depth() + 1;
            nodes = new Node[size];
            entries = new int[size];
            bitsBefore = new long[size];
            onesBefore = new long[size];
            bitsEnd = new long[size];
            onesEnd = new long[size];
        }
        nodes[0] = tree.root();
        placed = true;
        return 0;
    }

    /** @param onwards whether the search of the first node may go on from the entry that was followed last */
    private void descend(int from, long target, By by, boolean onwards, Listener listener) {
        for (int depth = from; depth < tree.depth(); depth++) {
            Branch branch = (Branch) nodes[depth];
            boolean resumes = onwards && depth == from;
            long bits = bitsBefore[resumes ? depth + 1 : depth];
            long ones = onesBefore[resumes ? depth + 1 : depth];
            int entry = resumes ? entries[depth] : 0;
            int last = branch.children.length - 1;
            while (entry < last && by.of(bits + branch.bits[entry], ones + branch.onesAt(entry)) <= target) {
                listener.looked(depth, bits, ones, branch.bits[entry], branch.onesAt(entry), false);
                bits += branch.bits[entry];
                ones += branch.onesAt(entry);
                entry++;
            }
            listener.looked(depth, bits, ones, branch.bits[entry], branch.onesAt(entry), true);
            entries[depth] = entry;
            nodes[depth + 1] = branch.children[entry];
            bitsBefore[depth + 1] = bits;
            onesBefore[depth + 1] = ones;
            bitsEnd[depth + 1] = bits + branch.bits[entry];
            onesEnd[depth + 1] = ones + branch.onesAt(entry);
        }
    }

    public Block block() {
        return (Block) nodes[tree.depth()];
    }

    /** The position of the block's first bit. */
    public long blockStart() {
        return bitsBefore[tree.depth()];
    }

    public long onesBeforeBlock() {
        return onesBefore[tree.depth()];
    }

    /** Where a position falls in the block. */
    public int offset(long position) {
        return (int) (position - blockStart());
    }

    public long rank(long position) {
        return onesBeforeBlock() + block().rank(tree.geometry(), offset(position));
    }

    public long select(long j) {
        return select(true, j);
    }

    public long select(boolean bit, long j) {
        long before = By.value(bit).of(blockStart(), onesBeforeBlock());
        return blockStart() + block().select(tree.geometry(), bit, (int) (j - before));
    }

    public Branch branch(int depth) {
        return (Branch) nodes[depth];
    }

    public int entry(int depth) {
        return entries[depth];
    }

    /** The counts that lie before one entry of the branch at a depth, and within {@code count} entries from it. */
    public CountedTree.Extent extent(int depth, int first, int count) {
        Branch branch = branch(depth);
        return new CountedTree.Extent(
                bitsBefore[depth] + Arrays.stream(branch.bits, 0, first).sum(),
                onesBefore[depth]
                        + IntStream.range(0, first).mapToLong(branch::onesAt).sum(),
                Arrays.stream(branch.bits, first, first + count).sum(),
                IntStream.range(first, first + count).mapToLong(branch::onesAt).sum());
    }

    /** Copies the nodes from the root to this depth that the tree shares with another version, so they can change. */
    void own(int deepest) {
        tree.changes();
        for (int depth = 0; depth <= deepest; depth++) {
            if (!tree.owns(nodes[depth])) {
                put(depth, nodes[depth].copyFor(tree.owner()));
            }
        }
    }

    /** Puts another node with the same counts in the place of the one at a depth, whose parent must be owned. */
    void put(int depth, Node node) {
        nodes[depth] = node;
        if (depth == 0) {
            tree.setRoot((Branch) node, tree.depth());
        } else {
            branch(depth - 1).children[entries[depth - 1]] = node;
        }
    }

    /** Changes the counters of every entry on the path, which must be owned. */
    void recount(int bits, int ones) {
        for (int depth = 0; depth < tree.depth(); depth++) {
            Branch branch = branch(depth);
            branch.recount(entries[depth], bits, ones);
            bitsEnd[depth + 1] += bits;
            onesEnd[depth + 1] += ones;
        }
    }
}
