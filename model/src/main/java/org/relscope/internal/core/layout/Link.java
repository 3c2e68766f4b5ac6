package org.relscope.internal.core.layout;

import org.relscope.relation.Region;

/**
 * Where a node that is a copy has its cells from: the block of its own size at these offsets from another node.
 */
public record Link(NodeId to, long rowOffset, long columnOffset, boolean isInString) {
    public Link(NodeId to, long rowOffset, long columnOffset) {
        this(to, rowOffset, columnOffset, false);
    }

    /** A piece of a string has only one offset. */
    public static Link inString(NodeId to, long offset) {
        return new Link(to, 0, offset, true);
    }

    public Region source() {
        Region block = to.region();
        return new Region(
                block.firstRow() + rowOffset,
                block.lastRow() + rowOffset,
                block.firstColumn() + columnOffset,
                block.lastColumn() + columnOffset);
    }

    /** As the paper writes them, x first. */
    public String offsets() {
        return "⟨" + columnOffset + (isInString ? "" : ", " + rowOffset) + "⟩";
    }
}
