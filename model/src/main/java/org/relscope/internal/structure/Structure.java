package org.relscope.internal.structure;

import java.util.function.IntConsumer;
import org.relscope.internal.layout.Snapshot;
import org.relscope.internal.query.Axis;
import org.relscope.internal.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/**
 * A compact representation of one relation. Callers have checked that indices lie within the matrix. Results may come
 * in any order, each once. Run one query at a time on a structure; its {@link Snapshot} side is safe from any thread.
 */
public interface Structure extends Snapshot {
    boolean cell(int row, int column, Probe probe);

    /** The columns related to a row, or the rows related to a column. */
    void neighbours(Axis axis, int index, IntConsumer found, Probe probe);

    void range(Region region, PairConsumer found, Probe probe);

    /** The array whose positions {@link #locate} takes. */
    String leafArray();

    /** The cell that a position of the leaf array stands for; it may lie in the padding. */
    Region locate(long position, Probe probe);
}
