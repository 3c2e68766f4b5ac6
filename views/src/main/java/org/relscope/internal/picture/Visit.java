package org.relscope.internal.picture;

import org.relscope.internal.core.layout.TreeNode;

/** What a query has done with a node so far. */
public enum Visit {
    /** It has not come to the node, and may never. */
    NONE,
    VISITED,
    /** It has learnt that nothing below the node is wanted. */
    PRUNED;

    /** Of a node whose parent has been visited, or is the root. */
    public static Visit of(Picture picture, TreeNode parent, TreeNode node) {
        Playhead now = picture.playhead().orElse(null);
        if (now == null) {
            return NONE;
        }
        if (now.trace().hasVisited(node.id(), now.index())) {
            return node.kind() == TreeNode.Kind.EMPTY ? PRUNED : VISITED;
        }
        // A wavelet tree prunes a child from within its parent, which shows only once the search has left that.
        boolean isPassedOver = picture.tree().entries(parent).isPresent()
                && now.trace().knowsVisitsOn(node.level(), now.index())
                && picture.stepPath().stream().noneMatch(parent::equals)
                && now.trace().hasVisited(parent.id(), now.index())
                && picture.queried().stream().anyMatch(node.region()::overlaps);
        return isPassedOver ? PRUNED : NONE;
    }
}
