package org.relscope.internal.structures.bitmaps;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.relation.Region;

/** A bitmap has no tree. This bare root ties B, and the counters that stand over it, to the matrix's one row. */
record BitmapShape(Layout layout) implements TreeShape {
    @Override
    public TreeNode root() {
        Region row = new Region(0, 0, 0, Math.max(1, length()) - 1);
        return new TreeNode(new NodeId(0, row), TreeNode.Kind.BRANCH, "", List.of());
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
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.empty();
    }

    @Override
    public String levelNote(int level) {
        return "";
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        return List.of();
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        if (position.array().equals(BitmapArrays.B)) {
            return Optional.of(Region.cell(0, position.index()));
        }
        return layout.array(position.array()).flatMap(StoredArray::over).map(over -> {
            long start = position.index() * over.stride();
            return new Region(0, 0, start, Math.min(length(), start + over.stride()) - 1);
        });
    }

    @Override
    public List<Span> spansOver(Region cells) {
        long end = Math.min(length(), cells.lastColumn() + 1);
        return cells.firstColumn() < end
                ? List.of(new Span(BitmapArrays.B, cells.firstColumn(), end - cells.firstColumn()))
                : List.of();
    }

    private long length() {
        return layout.arrays().get(0).length();
    }
}
