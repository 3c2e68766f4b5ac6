package org.relscope.internal.core.structure;

import org.relscope.internal.core.trace.Pseudocode;

/**
 * The way down a tree that cuts the matrix into k×k blocks, one node at a time, for an algorithm that walks several such
 * trees together. A node is a position in level order, and the root's children start at 0.
 */
public interface Descent {
    /** The caller's listing, with the lines that this tree adds to it. */
    Pseudocode listing();

    int height();

    int k(int level);

    /** Of the block that a node of this level covers. */
    long side(int level);

    /** Whether the node's block, which starts at this cell, has a pair. */
    boolean read(int level, long position, long top, long left);

    /** For a node above the last level that has a pair. */
    long firstChild(int level, long position, long top, long left);
}
