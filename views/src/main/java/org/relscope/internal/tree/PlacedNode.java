package org.relscope.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.TreeNode;

/** A node that is drawn, with its place along its level. */
final class PlacedNode {
    final TreeNode node;
    final @Nullable PlacedNode parent;
    final List<PlacedNode> children = new ArrayList<>();
    final double width;

    /** Its centre: relative to the parent's during layout, and from the tree's left edge afterwards. */
    double x;

    PlacedNode(TreeNode node, @Nullable PlacedNode parent, double width) {
        this.node = node;
        this.parent = parent;
        this.width = width;
    }

    /** Has children that are not drawn. */
    boolean folded;
}
