package org.relscope.internal.core.trace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;

/** A stretch of steps that belong together: a call of a routine, or the search below one node of the tree. */
public final class Call {
    private final @Nullable Call caller;
    private final @Nullable NodeId node;
    private final @Nullable Step opening;
    private final int start;
    private final Cost costBefore;
    private final int reportsBefore;
    private int end;
    private Cost cost;
    private int found;
    private int innerNodes;

    /** Exactly one of the node and the opening step is given. */
    Call(
            @Nullable Call caller,
            @Nullable NodeId node,
            @Nullable Step opening,
            int start,
            Cost costBefore,
            int reportsBefore) {
        this.caller = caller;
        this.node = node;
        this.opening = opening;
        this.start = start;
        this.costBefore = costBefore;
        this.reportsBefore = reportsBefore;
        cost = costBefore;
    }

    /** Empty for a routine. */
    public Optional<NodeId> node() {
        return Optional.ofNullable(node);
    }

    /** The step that calls a routine, which is the first of the call. */
    public Optional<Step> opening() {
        return Optional.ofNullable(opening);
    }

    public int start() {
        return start;
    }

    /** The last step, which for a routine is its return. */
    public int end() {
        return end;
    }

    /** Of all its steps, those of inner calls too. */
    public Cost cost() {
        return cost;
    }

    /** How many of its steps report pairs. */
    public int found() {
        return found;
    }

    @Nullable
    Call caller() {
        return caller;
    }

    boolean isLeftBy(NodeId next) {
        return node != null && !node.isAncestorOrSelfOf(next);
    }

    boolean isAt(NodeId other) {
        return other.equals(node);
    }

    /** Returns how many nodes have been entered from here. */
    int enterNode() {
        return ++innerNodes;
    }

    boolean hasInnerNodes() {
        return innerNodes > 0;
    }

    void close(int last, Cost costAfter, int reportsAfter) {
        end = last;
        cost = costAfter.minus(costBefore);
        found = reportsAfter - reportsBefore;
    }
}
