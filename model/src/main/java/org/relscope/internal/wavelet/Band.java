package org.relscope.internal.wavelet;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.NodeId;
import org.relscope.relation.Region;

/**
 * A node of a wavelet tree, worked out on the way down and never stored.
 *
 * @param place which child of its parent it is
 * @param start where its entries begin in the joined levels
 */
record Band(@Nullable Band parent, int place, int level, Rows rows, long start, long length) {
    static Band root(Rows rows, long length) {
        return new Band(null, 0, 0, rows, 0, length);
    }

    NodeId id(int columns) {
        return new NodeId(level, new Region(rows.first(), rows.last(), 0, columns - 1L));
    }
}
