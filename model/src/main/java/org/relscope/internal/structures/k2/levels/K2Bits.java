package org.relscope.internal.structures.k2.levels;

import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Snapshot;

/** A k²-tree of any variant, as the algorithms and the narrators that all variants share see it. */
public interface K2Bits extends Snapshot {
    String T = "T";
    String L = "L";

    /** What a 0 of T can stand for. */
    enum Zeros {
        EMPTY,
        EMPTY_OR_FULL,
        EMPTY_OR_COPY
    }

    Levels levels();

    Zeros zeros();

    /** For one query on the calling thread. */
    K2Cursor cursor();

    /** T as it stands now, whatever an update does to it later. */
    RankedArray rankedT();

    default boolean foldsOnes() {
        return zeros() == Zeros.EMPTY_OR_FULL;
    }
}
