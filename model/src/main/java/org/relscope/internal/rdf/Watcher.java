package org.relscope.internal.rdf;

import java.util.function.Supplier;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Step;

/** Hears what a search does. Side 0 is the first pattern, and side 1 the second. */
interface Watcher {
    Watcher NONE = new Watcher() {};

    /** The probe for the next steps on the tree of a predicate. */
    default Probe on(int side, String predicate) {
        return Probe.NONE;
    }

    /** A step of the strategy itself. */
    default void tell(Supplier<Step> wording) {}
}
