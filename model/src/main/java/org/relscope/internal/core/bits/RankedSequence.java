package org.relscope.internal.core.bits;

import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/** A sequence with access, rank and select, which can also show how it finds them. */
public interface RankedSequence {
    long length();

    long symbolAt(long position);

    /** The sought entries in positions 0 to {@code end} − 1; {@code end} may be the length. */
    long countBefore(Symbols sought, long end);

    /** The position of the j-th sought entry, counting j from 1. The caller knows it to be in {@code from} to {@code end} − 1. */
    long select(Symbols sought, long j, long from, long end);

    /** The stages of counting the sought entries up to a position, inclusive. */
    List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering);

    List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering);
}
