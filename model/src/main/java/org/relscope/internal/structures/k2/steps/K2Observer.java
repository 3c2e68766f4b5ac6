package org.relscope.internal.structures.k2.steps;

/** What the algorithms say as they go. With {@link #NONE} the calls compile away. */
public interface K2Observer {
    K2Observer NONE = new K2Observer() {};

    /** Stands on the node at a position of T:L; the cell is any that the node covers. */
    default void visit(int level, long position, long row, long column) {}

    /** The node's bit has been read. */
    default void read(boolean bit) {}

    /** The node is the {@code rank}-th one of T, which puts its children at a position of T:L. */
    default void descend(long rank, long firstChild) {}

    /** The node's cells within the query belong to the answer. */
    default void report() {}

    /** The node's cells within the query, which are all pairs, bring the count to this total. */
    default void count(long total) {}

    /** The node lies inside the query, and its descendants of this level are a run of T. One end has been ranked. */
    default void narrow(int level, long first, long last, long end, long rank) {}

    /** The last such run, which is in L, has been read in pieces and has this many ones. */
    default void popcount(long first, long last, long pieces, long ones, long total) {}

    /** A cell of the node is the first pair so far. */
    default void improve(long row, long column) {}

    /** A position's place among its siblings has brought the offsets of the sought cell to these values. */
    default void ascend(int level, long position, long rowOffset, long columnOffset) {}

    /** The parent of a group is at a position of T. */
    default void select(long group, long parent) {}
}
