package org.relscope.internal.dk2;

import java.util.Arrays;
import java.util.List;

/** An internal node of Ttree or Ltree: entries ⟨b, o, P⟩, kept as three arrays. */
final class Branch extends Node {
    private static final int BYTES_PER_ENTRY = 2 * Long.BYTES + Integer.BYTES;

    final Node[] children;
    final long[] bits;
    final long[] ones;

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
                children.stream().mapToLong(child -> child.ones(geometry)).toArray());
    }

    List<Node> childList() {
        return List.of(children);
    }

    /** A copy in which {@code count} entries from {@code first} give way to others. */
    Branch replacing(Object newOwner, Geometry geometry, int first, int count, List<? extends Node> replacements) {
        int size = children.length - count + replacements.size();
        Branch copy = new Branch(newOwner, new Node[size], new long[size], new long[size]);
        copyEntries(0, copy, 0, first);
        of(newOwner, geometry, replacements).copyEntries(0, copy, first, replacements.size());
        copyEntries(first + count, copy, first + replacements.size(), children.length - first - count);
        return copy;
    }

    private void copyEntries(int from, Branch target, int to, int count) {
        System.arraycopy(children, from, target.children, to, count);
        System.arraycopy(bits, from, target.bits, to, count);
        System.arraycopy(ones, from, target.ones, to, count);
    }

    @Override
    Branch copyFor(Object newOwner) {
        return new Branch(newOwner, children.clone(), bits.clone(), ones.clone());
    }

    @Override
    long bits() {
        return Arrays.stream(bits).sum();
    }

    @Override
    long ones(Geometry geometry) {
        return Arrays.stream(ones).sum();
    }

    @Override
    long sizeBytes() {
        return OBJECT_BYTES
                + 3 * ARRAY_BYTES
                + (long) children.length * BYTES_PER_ENTRY
                + Arrays.stream(children).mapToLong(Node::sizeBytes).sum();
    }
}
