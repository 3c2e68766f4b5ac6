package org.relscope.internal.structures.lists.steps;

/** Hears of each move. */
public interface MergeObserver {
    MergeObserver NONE = new MergeObserver() {};

    default void decoded(int row, int inA, int inB) {}

    default void merged(int row, int column, boolean inA, boolean inB) {}

    default void encoded(int row, int columns) {}
}
