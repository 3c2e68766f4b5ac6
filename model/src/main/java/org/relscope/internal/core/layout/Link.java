package org.relscope.internal.core.layout;

import org.relscope.relation.Region;

/**
 * Where a node that is a copy has its cells from: the block of its own size at these offsets from another node.
 */
public record Link(NodeId to, long rowOffset, long columnOffset) {
    public Region source() {
        return Region.square(
                to.region().firstRow() + rowOffset,
                to.region().firstColumn() + columnOffset,
                to.region().height());
    }

    /** As the paper writes them, x first. */
    public String offsets() {
        return "⟨" + columnOffset + ", " + rowOffset + "⟩";
    }
}
