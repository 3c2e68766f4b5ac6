package org.relscope.internal.structures.strings.stored;

import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Stretch;

/** Entries {@code first} to {@code last} of a node or a level. There are none if {@code last} is one less. */
public record EntryRange(int first, int last) {
    public static EntryRange at(int entry) {
        return new EntryRange(entry, entry);
    }

    public int length() {
        return last - first + 1;
    }

    public boolean isEmpty() {
        return last < first;
    }

    public EntryRange moved(int distance) {
        return new EntryRange(first + distance, last + distance);
    }

    public Stretch in(NodeId node) {
        return new Stretch(node, first, length());
    }
}
