package org.relscope.internal.structures.blocktree.steps;

import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.relation.Region;

/** Hears of the steps that a k²-tree does not have. */
public interface JumpObserver {
    JumpObserver NONE = new JumpObserver() {};

    /** The current node is this zero of T, from 0. */
    default void flag(int level, long position, long zero, boolean isPointer) {}

    /** The pointer has this index on its level, and its distance and offsets have been read. */
    default void pointer(int level, long position, long zero, long index, Pointers.Source source) {}

    /** The part of the query within the pointer's block is now sought at its source, whose node has this corner. */
    default void jump(int level, long position, Pointers.Source source, long top, long left, Region part) {}

    /** The part does not fit in the current node, whose parent is at a position of T, or is the root if that is negative. */
    default void climb(int level, long group, long parent, long top, long left) {}

    default void jumpEnded() {}

    /** N has been ranked at one end of the zeros that lie below the current node on some level. */
    default void rankedFlags(long zero, long rank) {}

    /** The pointer's source has been counted before, and its pairs bring the count to this total. */
    default void recalled(long pairs, long total) {}
}
