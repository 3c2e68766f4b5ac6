package org.relscope.internal.structures.k2.levels;

import java.util.List;
import java.util.OptionalLong;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;

/** The arrays that a variant has beside T and L, and how their entries belong to the nodes. */
public interface SideArrays {
    SideArrays NONE = new SideArrays() {};

    /** The entries that belong to the node at a position of T:L. */
    default List<Span> spansOf(int level, long position) {
        return List.of();
    }

    /** The position of T:L that an entry belongs to. */
    default OptionalLong ownerOf(Position entry) {
        return OptionalLong.empty();
    }
}
