package org.relscope.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A structure's conceptual tree, whose nodes are worked out from the stored bits when they are asked for. */
public interface TreeShape {
    TreeNode root();

    /** The deepest level. */
    int height();

    /** In stored order; empty for a leaf. */
    List<TreeNode> children(TreeNode node);

    /** The node that an array entry belongs to, if there is one. */
    Optional<TreeNode> nodeAt(Position position);

    /** What the nodes of a level cover, such as "4×4". */
    String levelNote(int level);

    /** What only the structure can say of a node: its rank, and where its parent and children are stored. */
    List<Fact> describe(TreeNode node);

    /** From the root down to the target or, if the tree has no such node, to the deepest node above it. */
    default List<TreeNode> pathTo(NodeId target) {
        List<TreeNode> path = new ArrayList<>();
        Optional<TreeNode> next = Optional.of(root());
        while (next.isPresent()) {
            path.add(next.get());
            next = children(next.get()).stream()
                    .filter(child -> child.id().isAncestorOrSelfOf(target))
                    .findFirst();
        }
        return path;
    }

    /** The deepest node that covers the target. */
    default TreeNode nearest(NodeId target) {
        List<TreeNode> path = pathTo(target);
        return path.get(path.size() - 1);
    }
}
