package org.relscope.internal.rdf;

import org.relscope.internal.core.trace.Probe;

/** Hears what a search does. Side 0 is the first pattern, and side 1 the second. */
@FunctionalInterface
interface Watcher {
    Watcher NONE = (side, predicate) -> Probe.NONE;

    /** The probe for the next steps on the tree of a predicate. */
    Probe on(int side, String predicate);

    /** The probe for the steps of the strategy itself. */
    default Probe ofStrategy() {
        return Probe.NONE;
    }

    static String nameOf(int side) {
        return side == 0 ? "A" : "B";
    }
}
