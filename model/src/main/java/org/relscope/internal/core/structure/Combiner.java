package org.relscope.internal.core.structure;

import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.relation.Relation;

/**
 * One way in which a kind of structure computes set operations on its compressed form.
 *
 * @param name its name on the command line
 * @param summary what completes "computed by"
 */
public record Combiner(String name, String summary, Algorithm algorithm) {
    /** Both operands, built by the same spec for matrices of the same size. The frame has that size and the labels. */
    public record Task(SetOperation operation, Structure first, Structure second, StructureSpec spec, Relation frame) {}

    @FunctionalInterface
    public interface Algorithm {
        Structure combine(Task task, JointProbe probe, Progress progress);
    }
}
