package org.relscope.internal.structures.strings.stored;

import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Stretch;

/** Entries {@code first} to {@code last} of a node or a level. There are none if {@code last} is one less. */
public record Interval(int first, int last) {
    public static Interval at(int entry) {
        return new Interval(entry, entry);
    }

    public int length() {
        return last - first + 1;
    }

    public boolean isEmpty() {
        return last < first;
    }

    public Interval moved(int distance) {
        return new Interval(first + distance, last + distance);
    }

    public Stretch in(NodeId node) {
        return new Stretch(node, first, length());
    }
}
