package org.relscope.internal.core.structure;

import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.Relation;

/** How a kind of structure computes a Boolean product on its compressed form. */
@FunctionalInterface
public interface Multiplier {

    /** Both factors are built by the spec for the frame, which is square. So is the result. */
    record Task(Structure first, Structure second, StructureSpec spec, Relation frame, ResultLimit limit) {}

    /** A listener for each of the three relations. All get every step, and the result's has the captions. */
    record Probes(Probe first, Probe second, Probe result) {
        public static final Probes NONE = new Probes(Probe.NONE, Probe.NONE, Probe.NONE);
    }

    Structure multiply(Task task, Probes probes, Progress progress);
}
