package org.relscope.internal.structures.dk2.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.WordRun;

/**
 * A dynamic bit vector: the paper's Ttree or Ltree. Blocks of bits are the leaves of a balanced tree whose entries count
 * the bits and the ones below them. Changes apply to the block that {@link #finger()} last found.
 */
public final class CountedTree {
    private final Geometry geometry;
    private final Finger finger = new Finger(this);
    private Object owner;
    private Branch root;
    private int depth;
    /** 0 until it is asked for, and after a change. The window asks in every frame, and the answer visits every block. */
    private volatile long sizeBits;

    /** A stretch of the tree, in both of its counts. */
    public record Extent(long bitsBefore, long onesBefore, long bits, long ones) {}

    private CountedTree(Geometry geometry, Object owner, Branch root, int depth) {
        this.geometry = geometry;
        this.owner = owner;
        this.root = root;
        this.depth = depth;
    }

    /** Cuts bits into blocks of class 0, only at positions that {@code mayCutAt} allows. */
    public static CountedTree of(Geometry geometry, BitString bits, LongPredicate mayCutAt) {
        Object owner = new Object();
        List<Node> nodes = new ArrayList<>();
        for (long start = 0; start < bits.length() || nodes.isEmpty(); ) {
            long from = start;
            start = endOfBlock(from, bits.length(), geometry.base(), mayCutAt);
            int length = (int) (start - from);
            nodes.add(Block.of(owner, geometry, length, words -> bits.copyTo(from, words, length)));
        }
        for (int depth = 1; ; depth++) {
            int parents = (nodes.size() + geometry.fanout() - 1) / geometry.fanout();
            List<Node> above = new ArrayList<>();
            for (long i = 0; i < parents; i++) {
                above.add(Branch.of(owner, geometry, nodes.subList((int) (i * nodes.size() / parents), (int)
                        ((i + 1) * nodes.size() / parents))));
            }
            if (parents == 1) {
                return new CountedTree(geometry, owner, (Branch) above.get(0), depth);
            }
            nodes = above;
        }
    }

    private static long endOfBlock(long start, long length, int size, LongPredicate mayCutAt) {
        LongPredicate isEnd = position -> position >= length || mayCutAt.test(position);
        long end = Math.min(length, start + size);
        while (end > start + 1 && !isEnd.test(end)) {
            end--;
        }
        while (!isEnd.test(end)) {
            end++;
        }
        return end;
    }

    /**
     * Another version with the same bits. From now on each copies a node before changing it. Threads may race to fork a
     * version that they share: such a one is never changed again, so its owner is never read.
     */
    public CountedTree fork() {
        owner = new Object();
        return reader();
    }

    /** The same nodes with a finger of their own, good until this version next changes. */
    public CountedTree reader() {
        return new CountedTree(geometry, new Object(), root, depth);
    }

    public Geometry geometry() {
        return geometry;
    }

    public Branch root() {
        return root;
    }

    /** The number of internal levels. */
    public int depth() {
        return depth;
    }

    public Finger finger() {
        return finger;
    }

    /** A path of the caller's own to the block that holds a position. */
    public Finger fingerAt(long position) {
        Finger fresh = new Finger(this);
        fresh.moveTo(position);
        return fresh;
    }

    public Finger fingerAtOne(long j) {
        Finger fresh = new Finger(this);
        fresh.moveToOne(j);
        return fresh;
    }

    /** The paper's findLeaf: the block that holds a position, and the counts before it. It remembers nothing, so any thread may call it. */
    public WordRun findLeaf(long position) {
        Node node = root;
        long offset = position;
        long ones = 0;
        while (node instanceof Branch branch) {
            long[] bits = branch.bits;
            int entry = 0;
            for (; offset >= bits[entry]; entry++) {
                offset -= bits[entry];
                ones += branch.onesAt(entry);
            }
            node = branch.children[entry];
        }
        return ((Block) node).run(geometry, position - offset, ones);
    }

    public boolean get(long position) {
        WordRun run = findLeaf(position);
        return Bits.get(run.words, position - run.start);
    }

    public long sizeBits() {
        if (sizeBits == 0) {
            sizeBits = root.sizeBytes() * Byte.SIZE;
        }
        return sizeBits;
    }

    /** Returns the change in the o counters. */
    public int flip(long position) {
        finger.own(depth);
        int ones = finger.block().flip(geometry, finger.offset(position));
        finger.recount(0, ones);
        return ones;
    }

    /** As {@link Block#splice}. The block may be left too full or too empty, until it is rebalanced. */
    public void splice(long position, int removed, int inserted, long value) {
        finger.own(depth);
        finger.recount(
                inserted - removed, finger.block().splice(geometry, finger.offset(position), removed, inserted, value));
    }

    /** Every change begins by owning a path or by setting the root, and both call this. */
    void changes() {
        if (sizeBits != 0) {
            sizeBits = 0;
        }
    }

    Object owner() {
        return owner;
    }

    @SuppressWarnings("ReferenceEquality") // An owner is nothing but an identity.
    boolean owns(Node node) {
        return node.owner == owner;
    }

    void setRoot(Branch newRoot, int newDepth) {
        changes();
        root = newRoot;
        depth = newDepth;
    }
}
