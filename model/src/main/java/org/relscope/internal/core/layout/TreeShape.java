package org.relscope.internal.core.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.relation.Region;

/** A structure's conceptual tree, whose nodes are worked out from the stored bits when they are asked for. */
public interface TreeShape {
    TreeNode root();

    /** The deepest level. */
    int height();

    /** In stored order; empty for a leaf. */
    List<TreeNode> children(TreeNode node);

    /** The node that an array entry belongs to, if there is one. */
    Optional<TreeNode> nodeAt(Position position);

    default String levelName(int level) {
        return level == 0 ? "root" : "level " + level;
    }

    /** What the nodes of a level cover, such as "4×4". */
    String levelNote(int level);

    /** What only the structure can say of a node: its rank, and where its parent and children are stored. */
    default List<Fact> describe(TreeNode node) {
        return List.of();
    }

    /** What a node holds, in a tree whose nodes are arrays and not single bits. */
    default Optional<Entries> entries(TreeNode node) {
        return Optional.empty();
    }

    /** Whether the root's children, of which there may be millions, are the rows and have no children themselves. */
    default boolean isFlat() {
        return false;
    }

    /** Present for a node that is a copy. */
    default Optional<Link> link(TreeNode node) {
        return Optional.empty();
    }

    /** Gives the cells of every node that is a copy. This may take a pass over the whole tree. */
    default void forEachCopy(Consumer<Region> action) {}

    /** The cells that an entry speaks of, if they are fewer than its node covers. */
    default Optional<Region> cellsOf(Position position) {
        return Optional.empty();
    }

    /** The entries that speak of some cells, from the deepest up, if they are not simply those of a node. */
    default List<Span> spansOver(Region cells) {
        return List.of();
    }

    /** What only the structure can say of one entry, beyond what it says of the entry's node. */
    default List<Fact> describe(Position position) {
        return List.of();
    }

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
