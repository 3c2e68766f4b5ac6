package org.relscope.internal.core.structure;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A compact representation of one relation. Callers have checked that indices lie within the matrix. Results may come
 * in any order, each once. Any number of queries may run at once, on many threads or one inside another's callback.
 */
public interface Structure extends Snapshot {
    boolean cell(int row, int column, Probe probe);

    /** The columns related to a row, or the rows related to a column. */
    void neighbours(Axis axis, int index, IntConsumer found, Probe probe);

    void range(Region region, PairConsumer found, Probe probe);

    /** One of the 27 operations that the repertoire of its type does not reduce. It is about at least one cell. */
    Answer answer(Query query, Calls calls);

    /** Runs the builder again on the structure's relation, which is small, and tells its steps. */
    void retraceBuild(Relation relation, StructureSpec spec, Probe probe);

    /**
     * Present for a tree of square blocks in which a 0 always means an empty block.
     *
     * @param listing the caller's pseudocode, with the tags read, leaf, rank and descend
     */
    default Optional<Descent> descent(Probe probe, String listing) {
        return Optional.empty();
    }

    /** The array whose positions {@link #locate} takes. */
    String leafArray();

    /** The cell that a position of the leaf array stands for, if any; it may lie in the padding. */
    Optional<Region> locate(long position, Probe probe);
}
