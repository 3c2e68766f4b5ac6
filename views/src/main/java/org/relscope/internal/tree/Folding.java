package org.relscope.internal.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** Decides which nodes show their children: the top levels, the way to what is looked at, and the user's own choices. */
final class Folding {
    private static final int MOST_NODES = 600;

    private final Map<NodeId, Boolean> chosen = new HashMap<>();

    /** The deepest level down to which everything fits in a width. */
    static int levelsThatFit(TreeShape tree, double width) {
        List<TreeNode> level = List.of(tree.root());
        int nodes = 0;
        for (int depth = 0; depth < tree.height(); depth++) {
            level = level.stream()
                    .flatMap(node -> tree.children(node).stream())
                    .limit(MOST_NODES + 1)
                    .toList();
            nodes += level.size();
            int next = depth + 1;
            if (depth > 0
                    && (nodes > MOST_NODES || new TreeLayout(tree, node -> node.level() < next).width() > width)) {
                return depth;
            }
        }
        return tree.height();
    }

    /** The nodes that must be unfolded for a picture's step and selection to be seen. */
    static Set<NodeId> needed(Picture picture, List<TreeNode> revealed) {
        Set<NodeId> needed = new HashSet<>();
        for (List<TreeNode> path : List.of(
                picture.stepPath(),
                ahead(picture),
                revealed,
                picture.selected().map(Focus::path).orElse(List.of()))) {
            path.stream().limit(Math.max(0, path.size() - 1)).forEach(node -> needed.add(node.id()));
        }
        if (picture.playhead().isEmpty() && revealed.isEmpty()) {
            // With nothing to look at, the first branch shows how deep the tree goes.
            Optional<TreeNode> branch = Optional.of(picture.tree().root());
            while (branch.isPresent()) {
                needed.add(branch.get().id());
                branch = picture.tree().children(branch.get()).stream()
                        .filter(child -> child.kind() == TreeNode.Kind.BRANCH)
                        .findFirst();
            }
        }
        Stream.concat(picture.stepNode().stream(), picture.selected().flatMap(Focus::node).stream())
                .flatMap(node -> picture.tree().link(node).stream())
                .flatMap(link -> picture.tree().pathTo(link.to()).stream()
                        .limit(link.to().level()))
                .forEach(node -> needed.add(node.id()));
        // A select on a node's own array climbs from one of its children.
        if (picture.action().orElse(null) instanceof Action.Descend
                || (picture.action().orElse(null) instanceof Action.Select
                        && picture.stepNode().flatMap(picture.tree()::entries).isPresent())) {
            picture.stepNode().ifPresent(node -> needed.add(node.id()));
        }
        return needed;
    }

    /** The way to the leaf that a climb started from or, at the root, to the first cell that is asked about. */
    private static List<TreeNode> ahead(Picture picture) {
        return picture.playhead()
                .flatMap(now -> now.excerpt().searchedAt(now.index()))
                .or(() -> picture.queried().stream()
                        .filter(cells -> picture.stepPath().size() <= 1
                                && !picture.markup().hidesFuture())
                        .findFirst()
                        .map(cells ->
                                new NodeId(Integer.MAX_VALUE, Region.cell(cells.firstRow(), cells.firstColumn()))))
                .filter(node -> !picture.stepNode().map(TreeNode::id).equals(Optional.of(node)))
                .map(picture.tree()::pathTo)
                .orElse(List.of());
    }

    Predicate<TreeNode> rule(int openLevels, Set<NodeId> needed) {
        return node -> chosen.getOrDefault(node.id(), node.level() < openLevels || needed.contains(node.id()));
    }

    void choose(NodeId node, boolean unfolded) {
        chosen.put(node, unfolded);
    }

    /** Undoes the user's folding of these nodes; returns whether there was any. */
    boolean reopen(Set<NodeId> nodes) {
        return chosen.entrySet().removeIf(choice -> !choice.getValue() && nodes.contains(choice.getKey()));
    }

    void forgetChoices() {
        chosen.clear();
    }
}
