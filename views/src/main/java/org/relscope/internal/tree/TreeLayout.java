package org.relscope.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;

/**
 * Places the unfolded part of a tree after Reingold and Tilford: each subtree is set as close to its left neighbours
 * as their outlines allow, and each parent is centred over its children.
 */
final class TreeLayout {
    private static final double LEAF_WIDTH = 13;
    private static final double NODE_WIDTH = 17;
    private static final double COUSIN_GAP = 9;

    /** The last two levels have the most nodes, and so decide the width; above them there is room to spare. */
    private static final double SIBLING_GAP = 1;

    private static final double WIDE_SIBLING_GAP = 5;

    private static final double PLATE_GAP = 8;

    private final TreeShape tree;
    private final Predicate<TreeNode> unfolded;
    private final Map<NodeId, PlacedNode> nodes = new LinkedHashMap<>();
    private final double room;
    private double width;
    private int depth;
    private double tallestPlate;
    private double deepestPlate;

    /** The leftmost and rightmost edge of a subtree on each level from its root down, relative to its root's centre. */
    private record Outline(List<Double> left, List<Double> right) {}

    TreeLayout(TreeShape tree, Predicate<TreeNode> unfolded) {
        this(tree, unfolded, Double.POSITIVE_INFINITY);
    }

    /** A tree that would be wider than its room gives up centring each parent, if that makes it fit. */
    TreeLayout(TreeShape tree, Predicate<TreeNode> unfolded, double room) {
        this.room = room;
        this.tree = tree;
        this.unfolded = unfolded;
        PlacedNode root = new PlacedNode(tree.root(), null, Plate.of(tree, tree.root(), room), NODE_WIDTH);
        Outline outline = place(root);
        root.x = -Collections.min(outline.left());
        width = root.x + Collections.max(outline.right());
        nodes.values().forEach(placed -> placed.x += placed.parent == null ? 0 : placed.parent.x);
        Collection<List<PlacedNode>> levels = nodes.values().stream()
                .collect(Collectors.groupingBy(placed -> placed.node.level(), TreeMap::new, Collectors.toList()))
                .values();
        if (width > room
                && levels.stream()
                        .allMatch(level -> level.stream()
                                        .mapToDouble(node -> node.width + SIBLING_GAP)
                                        .sum()
                                <= room + SIBLING_GAP)) {
            levels.forEach(this::squeeze);
            width = room;
        }
    }

    /** Moves a level into the room and under its parents. Its nodes keep their distances if there is space for that. */
    private void squeeze(List<PlacedNode> level) {
        level.sort(Comparator.comparingDouble(node -> node.x));
        PlacedNode first = level.get(0);
        PlacedNode last = level.get(level.size() - 1);
        double taken = level.stream().mapToDouble(node -> node.width).sum();
        double gaps = last.x + last.width / 2 - (first.x - first.width / 2) - taken;
        double shrink = gaps > 0 ? Math.min(1, (room - taken) / gaps) : 1;
        double oldEdge = first.x - first.width / 2;
        double edge = 0;
        double towardsParents = 0;
        for (PlacedNode node : level) {
            edge += (node.x - node.width / 2 - oldEdge) * shrink + node.width;
            oldEdge = node.x + node.width / 2;
            node.x = edge - node.width / 2;
            towardsParents += (node.parent == null ? room / 2 : node.parent.x) - node.x;
        }
        double shift = Math.max(0, Math.min(room - edge, towardsParents / level.size()));
        level.forEach(node -> node.x += shift);
    }

    double width() {
        return width;
    }

    /** The deepest level that is drawn. */
    int depth() {
        return depth;
    }

    boolean hasPlates() {
        return tallestPlate > 0;
    }

    /** How much taller than a node of one bit the tallest is. */
    double extraHeight() {
        return Math.max(0, tallestPlate - TreeGeometry.NODE_HEIGHT);
    }

    /** The same on the deepest level, with room for a label beneath. */
    double extraHeightAtBottom() {
        return hasPlates() ? deepestPlate - TreeGeometry.NODE_HEIGHT + 8 : 0;
    }

    /** Parents before their children. */
    Collection<PlacedNode> nodes() {
        return nodes.values();
    }

    Optional<PlacedNode> find(NodeId id) {
        return Optional.ofNullable(nodes.get(id));
    }

    private Outline place(PlacedNode placed) {
        TreeNode node = placed.node;
        nodes.put(node.id(), placed);
        if (placed.plate != null) {
            tallestPlate = Math.max(tallestPlate, placed.plate.height());
            deepestPlate = node.level() < depth
                    ? deepestPlate
                    : Math.max(node.level() > depth ? 0 : deepestPlate, placed.plate.height());
        }
        depth = Math.max(depth, node.level());
        Outline row = new Outline(new ArrayList<>(), new ArrayList<>());
        if (node.kind() == TreeNode.Kind.BRANCH) {
            placed.folded = !unfolded.test(node);
            List<TreeNode> children = placed.folded ? List.of() : tree.children(node);
            for (TreeNode child : children) {
                PlacedNode next = new PlacedNode(
                        child,
                        placed,
                        Plate.of(tree, child, (room - PLATE_GAP * (children.size() - 1)) / children.size()),
                        child.level() == tree.height() ? LEAF_WIDTH : NODE_WIDTH);
                placed.children.add(next);
                next.x = append(
                        row,
                        place(next),
                        next.plate != null
                                ? PLATE_GAP
                                : child.level() < tree.height() - 1 ? WIDE_SIBLING_GAP : SIBLING_GAP);
            }
        }
        double centre = 0;
        if (!placed.children.isEmpty()) {
            spreadLeaves(placed.children);
            centre = (placed.children.get(0).x + placed.children.get(placed.children.size() - 1).x) / 2;
        }
        double shift = centre;
        placed.children.forEach(child -> child.x -= shift);
        row.left().replaceAll(edge -> edge - shift);
        row.right().replaceAll(edge -> edge - shift);
        row.left().add(0, -placed.width / 2);
        row.right().add(0, placed.width / 2);
        return row;
    }

    /** Sets a subtree to the right of a row of them, and returns where its root lands. */
    private static double append(Outline row, Outline subtree, double siblingGap) {
        double x = 0;
        for (int level = 0; level < Math.min(row.right().size(), subtree.left().size()); level++) {
            x = Math.max(
                    x,
                    row.right().get(level)
                            + (level == 0 ? siblingGap : COUSIN_GAP)
                            - subtree.left().get(level));
        }
        for (int level = 0; level < subtree.left().size(); level++) {
            if (level < row.right().size()) {
                row.right().set(level, x + subtree.right().get(level));
            } else {
                row.left().add(x + subtree.left().get(level));
                row.right().add(x + subtree.right().get(level));
            }
        }
        return x;
    }

    /** Childless nodes between two subtrees would cling to the left one; this spaces them evenly. */
    private static void spreadLeaves(List<PlacedNode> siblings) {
        int anchor = 0;
        for (int i = 1; i < siblings.size(); i++) {
            if (!siblings.get(i).children.isEmpty() || i == siblings.size() - 1) {
                List<PlacedNode> run = siblings.subList(anchor, i + 1);
                double taken = run.stream().mapToDouble(node -> node.width).sum()
                        - (run.get(0).width + siblings.get(i).width) / 2;
                double gap = (siblings.get(i).x - run.get(0).x - taken) / (i - anchor);
                for (int between = 1; between < run.size() - 1; between++) {
                    PlacedNode before = run.get(between - 1);
                    run.get(between).x = before.x + (before.width + run.get(between).width) / 2 + gap;
                }
                anchor = i;
            }
        }
    }
}
