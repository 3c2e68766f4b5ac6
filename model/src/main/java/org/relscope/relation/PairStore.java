package org.relscope.relation;

/** How a relation holds its pairs. A store never changes. */
sealed interface PairStore permits SortedPairs, SequencePairs {
    long pairs();

    boolean contains(int row, int column);

    /** In row-major order. The region lies within the relation's matrix. */
    void forEachIn(Region region, PairConsumer action);

    /** The cells that are a pair in exactly one of two stores, in row-major order. */
    void forEachDifference(PairStore other, PairConsumer action);

    PairStore flipped(int row, int column);

    /** The same pairs in the store that can hold any. */
    SortedPairs sorted();
}
