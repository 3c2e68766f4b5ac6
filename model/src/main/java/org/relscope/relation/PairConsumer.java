package org.relscope.relation;

/** Receives pairs without boxing them. */
@FunctionalInterface
public interface PairConsumer {
    void accept(int row, int column);
}
