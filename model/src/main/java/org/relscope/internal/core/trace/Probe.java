package org.relscope.internal.core.trace;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.relation.Relation;

/** Listens to an algorithm as it runs. Wordings are passed unevaluated, as a long run's steps are only counted. */
public interface Probe {
    Probe NONE = (cost, wording) -> {};

    void step(Cost.Unit cost, Supplier<Step> wording);

    /**
     * A step at a node that neither calls, returns nor follows a pointer. That is all that a long run needs to know of a
     * step that it does not keep, so it need not word it.
     */
    default void stepAt(NodeId node, Cost.Unit cost, boolean isReport, Supplier<Step> wording) {
        step(cost, wording);
    }

    /** Work that has no step of its own. It is added to the cost of the next one. */
    default void count(Cost.Unit cost) {}

    /** False for {@link #NONE}, which lets an algorithm run with no narrator at all. */
    default boolean isListening() {
        return this != NONE;
    }

    /** From the next step on, the structure looks like this. */
    default void structureChanged(Supplier<Snapshot> snapshot) {}

    /** From the next step on, the relation has had this change. */
    default void relationChanged(UnaryOperator<Relation> change) {}
}
