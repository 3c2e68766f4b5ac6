package org.relscope.relation;

/** Receives pairs without boxing them. */
@FunctionalInterface
public interface PairConsumer {
    /** Takes one pair. */
    void accept(int row, int column);
}
