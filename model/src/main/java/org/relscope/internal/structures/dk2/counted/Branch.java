package org.relscope.internal.structures.dk2.counted;

import java.util.Arrays;
import java.util.List;

/** An internal node of Ttree or Ltree: entries ⟨b, o, P⟩, kept as three arrays. */
public final class Branch extends Node {
    private static final long[] NO_COUNTERS = {};

    public final Node[] children;
    public final long[] bits;
    /** Empty in a plain Ltree, whose entries are only ⟨b, P⟩. */
    private final long[] ones;

    private Branch(Object owner, Node[] children, long[] bits, long[] ones) {
        super(owner);
        this.children = children;
        this.bits = bits;
        this.ones = ones;
    }

    static Branch of(Object owner, Geometry geometry, List<? extends Node> children) {
        return new Branch(
                owner,
                children.toArray(Node[]::new),
                children.stream().mapToLong(Node::bits).toArray(),
                geometry.marks() == 0
                        ? NO_COUNTERS
                        : children.stream()
                                .mapToLong(child -> child.ones(geometry))
                                .toArray());
    }

    public long onesAt(int entry) {
        return entry < ones.length ? ones[entry] : 0;
    }

    void recount(int entry, int moreBits, int moreOnes) {
        bits[entry] += moreBits;
        if (moreOnes != 0) {
            ones[entry] += moreOnes;
        }
    }

    public List<Node> childList() {
        return List.of(children);
    }

    /** A copy in which {@code count} entries from {@code first} give way to others. */
    Branch replacing(Object newOwner, Geometry geometry, int first, int count, List<? extends Node> replacements) {
        int size = children.length - count + replacements.size();
        Branch copy =
                new Branch(newOwner, new Node[size], new long[size], ones.length == 0 ? NO_COUNTERS : new long[size]);
        copyEntries(0, copy, 0, first);
        of(newOwner, geometry, replacements).copyEntries(0, copy, first, replacements.size());
        copyEntries(first + count, copy, first + replacements.size(), children.length - first - count);
        return copy;
    }

    private void copyEntries(int from, Branch target, int to, int count) {
        System.arraycopy(children, from, target.children, to, count);
        System.arraycopy(bits, from, target.bits, to, count);
        if (ones.length > 0) {
            System.arraycopy(ones, from, target.ones, to, count);
        }
    }

    @Override
    Branch copyFor(Object newOwner) {
        return new Branch(newOwner, children.clone(), bits.clone(), ones.length == 0 ? NO_COUNTERS : ones.clone());
    }

    @Override
    public long bits() {
        return Arrays.stream(bits).sum();
    }

    @Override
    public long ones(Geometry geometry) {
        return Arrays.stream(ones).sum();
    }

    @Override
    long sizeBytes() {
        return OBJECT_BYTES
                + 3 * ARRAY_BYTES
                + (long) children.length * Integer.BYTES
                + (long) (bits.length + ones.length) * Long.BYTES
                + Arrays.stream(children).mapToLong(Node::sizeBytes).sum();
    }
}
