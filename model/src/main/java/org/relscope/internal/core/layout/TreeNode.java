package org.relscope.internal.core.layout;

import java.util.List;
import org.relscope.relation.Region;

/**
 * A node of the conceptual tree.
 *
 * @param text what the node shows, usually its bit
 * @param spans where it is stored, its own bit first; empty for the root
 */
public record TreeNode(NodeId id, Kind kind, String text, List<Span> spans) {
    public enum Kind {
        /** Has children. */
        BRANCH,
        /** Covers no pair. */
        EMPTY,
        /** Every cell it covers is a pair. */
        FULL,
        /** Has no children, and its {@link Entries} say which of its cells are pairs. */
        LISTED,
        /** Has no children, but a {@link Link} to cells that are the same as its own. */
        COPY
    }

    public int level() {
        return id.level();
    }

    public Region region() {
        return id.region();
    }
}
