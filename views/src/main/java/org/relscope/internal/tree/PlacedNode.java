package org.relscope.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.TreeNode;

/** A node that is drawn, with its place along its level. */
final class PlacedNode {
    final TreeNode node;
    final @Nullable PlacedNode parent;
    final List<PlacedNode> children = new ArrayList<>();
    final double width;

    /** Null for a node that is one bit. */
    final @Nullable Plate plate;

    /** Its centre: relative to the parent's during layout, and from the tree's left edge afterwards. */
    double x;

    PlacedNode(TreeNode node, @Nullable PlacedNode parent, Optional<Plate> plate, double widthOfBit) {
        this.node = node;
        this.parent = parent;
        this.plate = plate.orElse(null);
        width = plate.map(Plate::width).orElse(widthOfBit);
    }

    /** Has children that are not drawn. */
    boolean folded;
}
