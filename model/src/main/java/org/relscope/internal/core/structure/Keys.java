package org.relscope.internal.core.structure;

import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.Relation;

/** A relation's pairs as one array, which is what most builders start from. */
public final class Keys {
    private Keys() {}

    /** As {@link PairKeys}, in row-major order. */
    public static long[] of(Relation relation) {
        long[] keys = new long[Math.toIntExact(relation.pairs())];
        int[] filled = {0};
        relation.forEach((row, column) -> keys[filled[0]++] = PairKeys.of(row, column));
        return keys;
    }
}
