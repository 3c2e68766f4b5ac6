package org.relscope.internal.core.structure;

import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.relation.Relation;

/** How a kind of structure computes a Boolean product on its compressed form. */
@FunctionalInterface
public interface Multiplier {

    /** Both factors are built by the spec for the frame, which is square. So is the result. */
    record Task(Structure first, Structure second, StructureSpec spec, Relation frame, ResultLimit limit) {}

    Structure multiply(Task task, JointProbe probe, Progress progress);
}
