package org.relscope.internal.core.layout;

import java.util.List;
import java.util.Optional;
import org.relscope.relation.Region;

/** Arrays that are not yet a structure. Their tree is a bare root, under which any cells can stand as a node. */
public record Sketch(List<StoredArray> arrays, Region bounds, Numbering numbering) implements Snapshot, TreeShape {
    public Sketch(List<StoredArray> arrays, Region bounds) {
        this(arrays, bounds, Numbering.FROM_ZERO);
    }

    @Override
    public Layout layout() {
        long bits = StoredArray.bitsOf(arrays);
        return new Layout(arrays, List.of(), bits, bits);
    }

    @Override
    public TreeShape tree() {
        return this;
    }

    @Override
    public TreeNode root() {
        return new TreeNode(new NodeId(0, bounds), TreeNode.Kind.EMPTY, "", List.of());
    }

    @Override
    public int height() {
        return 0;
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return List.of();
    }

    @Override
    public List<TreeNode> pathTo(NodeId target) {
        return List.of(root(), new TreeNode(target, TreeNode.Kind.EMPTY, "", List.of()));
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.empty();
    }

    @Override
    public String levelNote(int level) {
        return "";
    }
}
