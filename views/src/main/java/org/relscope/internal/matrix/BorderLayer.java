package org.relscope.internal.matrix;

import java.util.List;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** The lines along which the tree cuts the matrix, each in its level's hue. A block without children is not cut. */
final class BorderLayer {
    /** Over a density image the lines would hide the data, so there they need more room. */
    private static final double SMALLEST_BLOCK_OVER_CELLS = 13;

    private static final double SMALLEST_BLOCK_OVER_IMAGE = 30;
    private static final double SMALLEST_PLAIN_CELL = 3;

    private final Surface surface;
    private final Picture picture;
    private final Projection projection;
    private final Region visible;
    private final boolean overImage;

    private BorderLayer(Surface surface, Picture picture, Projection projection) {
        this.surface = surface;
        this.picture = picture;
        this.projection = projection;
        visible = projection.visible(projection.extent());
        overImage = projection.cell() < SMALLEST_PLAIN_CELL;
    }

    static void paint(Surface surface, Picture picture, Projection projection) {
        if (!picture.tree().isFlat()) {
            new BorderLayer(surface, picture, projection).cut(picture.tree().root());
        }
    }

    private void cut(TreeNode node) {
        double smallest = overImage ? SMALLEST_BLOCK_OVER_IMAGE : SMALLEST_BLOCK_OVER_CELLS;
        if (node.kind() != TreeNode.Kind.BRANCH
                || pixels(node.region()) < 2 * smallest
                || !node.region().overlaps(visible)) {
            return;
        }
        List<TreeNode> children = picture.tree().children(node);
        if (children.isEmpty()
                || children.get(0).region().isCell()
                || pixels(children.get(0).region()) < smallest / 2) {
            return;
        }
        // Deeper lines first, so that those of higher levels lie on top.
        children.forEach(this::cut);
        Region region = node.region();
        Box area = projection.whole(region).within(projection.sheet());
        double side = pixels(children.get(0).region());
        double thickness = !overImage && side > 90 ? 2 : 1;
        Colour colour = picture.palette().level(node.level() + 1).faded(overImage ? 0.3 : 0.8);
        for (TreeNode child : children) {
            Region part = child.region();
            if (part.firstColumn() == region.firstColumn() && part.firstRow() > region.firstRow()) {
                surface.fill(
                        new Box(area.x(), projection.y((double) part.firstRow()), area.width(), thickness).within(area),
                        colour);
            } else if (part.firstRow() == region.firstRow() && part.firstColumn() > region.firstColumn()) {
                surface.fill(
                        new Box(projection.x((double) part.firstColumn()), area.y(), thickness, area.height())
                                .within(area),
                        colour);
            }
        }
    }

    private double pixels(Region region) {
        return (double) Math.min(region.height(), region.width()) * projection.cell();
    }
}
