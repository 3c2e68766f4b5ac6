package org.relscope.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A selection as all views see it.
 *
 * @param path from the root to the node that it belongs to; empty if there is none
 * @param region the cells pointed at, which for an empty cell are fewer than its node covers
 * @param spans the array entries to light, the main one first
 */
public record Focus(Selection selection, List<TreeNode> path, Optional<Region> region, List<Span> spans) {
    static Focus of(Selection selection, Relation relation, Layout layout, TreeShape tree) {
        if (selection instanceof Selection.OfLine line) {
            return new Focus(selection, List.of(), Optional.of(line.axis().line(relation, line.index())), List.of());
        }
        if (selection instanceof Selection.OfEntry entry) {
            boolean exists = layout.holds(entry.position());
            List<TreeNode> path = Optional.of(entry.position())
                    .filter(layout::holds)
                    .flatMap(tree::nodeAt)
                    .map(node -> tree.pathTo(node.id()))
                    .orElse(List.of());
            List<Span> spans = new ArrayList<>(exists ? List.of(entry.position().span()) : List.of());
            Optional<Region> cells = exists ? tree.cellsOf(entry.position()) : Optional.empty();
            cells.map(tree::spansOver).or(() -> last(path).map(TreeNode::spans)).ifPresent(spans::addAll);
            return new Focus(selection, path, cells.or(() -> last(path).map(TreeNode::region)), spans);
        }
        NodeId target = selection instanceof Selection.OfCell cell
                ? new NodeId(Integer.MAX_VALUE, cell.region())
                : ((Selection.OfNode) selection).id();
        List<TreeNode> path = tree.pathTo(target);
        List<Span> spans = selection instanceof Selection.OfCell ? tree.spansOver(target.region()) : List.of();
        return new Focus(
                selection,
                path,
                Optional.of(target.region()),
                spans.isEmpty() ? last(path).orElseThrow().spans() : spans);
    }

    /** The cell, line or entry alone, without its node and without what stands for it in the other views. */
    Focus unlinked() {
        boolean isInMatrix = selection instanceof Selection.OfCell || selection instanceof Selection.OfLine;
        return new Focus(
                selection,
                List.of(),
                region.filter(cells -> isInMatrix),
                spans.stream()
                        .limit(selection instanceof Selection.OfEntry ? 1 : 0)
                        .toList());
    }

    public Optional<TreeNode> node() {
        return last(path);
    }

    private static Optional<TreeNode> last(List<TreeNode> path) {
        return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
    }
}
