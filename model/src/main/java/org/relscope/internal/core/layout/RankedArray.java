package org.relscope.internal.core.layout;

import java.util.List;

/** An array on which steps take ranks and selects, and which can show how it finds them. */
public interface RankedArray {
    /** As the layout has it. */
    String name();

    /** As captions write it. */
    default String title() {
        return name();
    }

    /** What stands between "rank" or "select" and its arguments. */
    default String subscript(Symbols sought, Numbering numbering) {
        return numbering.of(sought).subscript();
    }

    List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering);

    List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering);
}
