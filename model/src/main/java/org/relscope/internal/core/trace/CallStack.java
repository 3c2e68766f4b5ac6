package org.relscope.internal.core.trace;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;

/**
 * Follows the calls of a run. Routines announce themselves; recursion is read off the nodes at which the steps stand, so
 * that no algorithm needs to tell of it.
 */
final class CallStack {
    private @Nullable Call innermost;
    private int topNodes;
    private boolean branches;
    private boolean hasRoutines;

    @Nullable
    Call innermost() {
        return innermost;
    }

    /** Whether the search has gone more than one way from some node. A single path is a loop, and is not folded. */
    boolean branches() {
        return branches;
    }

    boolean hasRoutines() {
        return hasRoutines;
    }

    boolean liesBelow(NodeId node) {
        return innermost != null
                && innermost.node().filter(node::isAncestorOrSelfOf).isPresent();
    }

    /** Before a step at a node. The cost and the reports are those of the steps before. */
    void moveTo(NodeId node, int index, Supplier<Cost> cost, int reports) {
        while (innermost != null && innermost.isLeftBy(node)) {
            leave(innermost, index - 1, cost.get(), reports);
        }
        if (node.level() > 0 && (innermost == null || !innermost.isAt(node))) {
            branches |= (innermost == null ? ++topNodes : innermost.enterNode()) > 1;
            innermost = new Call(innermost, node, null, index, cost.get(), reports);
        }
    }

    void call(Step opening, int index, Cost cost, int reports) {
        hasRoutines = true;
        innermost = new Call(innermost, null, opening, index, cost, reports);
    }

    /** Leaves the nodes that the innermost routine has entered. */
    void leaveNodes(int last, Cost cost, int reports) {
        while (innermost != null && innermost.node().isPresent()) {
            leave(innermost, last, cost, reports);
        }
    }

    /** Returns false if no call was open. */
    boolean leaveInnermost(int last, Cost cost, int reports) {
        Call open = innermost;
        if (open != null) {
            leave(open, last, cost, reports);
        }
        return open != null;
    }

    private void leave(Call call, int last, Cost cost, int reports) {
        call.close(last, cost, reports);
        innermost = call.caller();
    }
}
