package org.relscope.internal.core.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;

/**
 * One thing that an algorithm did.
 *
 * @param brief a few words or a formula, for the list of steps
 * @param caption a plain sentence with the real numbers in it
 * @param line null to stay in the listing of the step before
 * @param variables such as "p = 13"
 * @param node where in the conceptual tree the algorithm stands
 * @param detour the cells that it is looking at in place of others, if it is
 */
public record Step(
        Action action,
        String brief,
        String caption,
        Pseudocode.@Nullable Line line,
        List<String> variables,
        @Nullable NodeId node,
        @Nullable Detour detour) {
    /** A step outside any listing and any node. A {@link Tracer} puts it in both. */
    public static Step plain(Action action, String brief, String caption) {
        return new Step(action, brief, caption, null, List.of(), null, null);
    }

    /** The same step in other words. */
    public Step reworded(String newBrief, String newCaption) {
        return new Step(action, newBrief, newCaption, line, variables, node, detour);
    }

    /** The same words, for a picture in which the step does something else, or somewhere else. */
    public Step shownAs(Action other, @Nullable NodeId place) {
        return new Step(other, brief, caption, line, variables, place, null);
    }
}
