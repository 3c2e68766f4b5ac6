package org.relscope.internal.core.layout;

/** Consecutive {@link Entries} of a node; possibly none. */
public record Stretch(NodeId node, long start, long length) {
    public long end() {
        return start + length;
    }

    /** Such as "[2, 5]", with both ends included. */
    @Override
    public String toString() {
        return length == 0 ? "empty" : length == 1 ? "[" + start + "]" : "[" + start + ", " + (end() - 1) + "]";
    }
}
