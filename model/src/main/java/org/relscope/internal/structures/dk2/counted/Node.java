package org.relscope.internal.structures.dk2.counted;

/**
 * A node of a {@link CountedTree}. Versions of a tree share nodes, and a version changes a node in place only if it is
 * that node's owner; any other it copies first.
 */
public abstract sealed class Node permits Block, Branch {
    /** The header of an object, and of an array, on a 64-bit JVM with compressed references. */
    static final int OBJECT_BYTES = 32;

    public static final int ARRAY_BYTES = 16;

    final Object owner;

    Node(Object owner) {
        this.owner = owner;
    }

    abstract Node copyFor(Object newOwner);

    /** The b counter of the entry that points here. */
    public abstract long bits();

    /** The o counter of the entry that points here. */
    abstract long ones(Geometry geometry);

    /** The memory that this node and all below it take. */
    abstract long sizeBytes();
}
