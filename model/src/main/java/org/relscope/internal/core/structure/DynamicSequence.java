package org.relscope.internal.core.structure;

import org.relscope.internal.core.trace.Probe;

/** A bitmap or a string that takes insertions and deletions without being rebuilt. */
public interface DynamicSequence extends SequenceStructure, DynamicStructure {
    /** The position may be the length. */
    void insertAt(int position, int symbol, Probe probe);

    void deleteAt(int position, Probe probe);

    @Override
    default void cover(int rows, int columns, Probe probe) {
        throw new UnsupportedOperationException("a sequence grows by insertAt");
    }
}
