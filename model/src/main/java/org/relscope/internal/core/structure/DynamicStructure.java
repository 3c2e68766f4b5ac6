package org.relscope.internal.core.structure;

import org.relscope.internal.core.trace.Probe;

/** A structure that takes updates without being rebuilt. */
public interface DynamicStructure extends Structure {
    /** A copy to update, made in time independent of the number of pairs: the two share all that neither changes. */
    DynamicStructure fork();

    /** Sets or clears a cell, and says whether that changed it. */
    boolean set(int row, int column, boolean related, Probe probe);

    /** Makes room for a matrix of this size. */
    void cover(int rows, int columns, Probe probe);
}
