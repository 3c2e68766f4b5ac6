package org.relscope.internal.matrix;

import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Visit;
import org.relscope.relation.Region;

/** Shades all that the query has visited so far, darker the deeper it went, and strikes out what it has pruned. */
record VisitLayer(Surface surface, Picture picture, Projection projection) {
    private static final double SMALLEST_BLOCK = 3;
    private static final double SMALLEST_STRUCK = 9;

    void paint() {
        if (!picture.tree().isFlat()) {
            paintBelow(picture.tree().root(), projection.visible(projection.extent()));
        }
    }

    static Colour visited(Palette palette) {
        return palette.level(2).faded(0.16);
    }

    static Colour pruned(Palette palette) {
        return palette.paper().towards(palette.muted(), 0.16);
    }

    private void paintBelow(TreeNode parent, Region visible) {
        for (TreeNode node : picture.tree().children(parent)) {
            Visit visit = node.region().overlaps(visible) ? Visit.of(picture, parent, node) : Visit.NONE;
            if (visit == Visit.NONE) {
                continue;
            }
            Region cells = partAsked(node);
            Box whole = projection.whole(cells);
            Box box = projection.box(cells, 1.5).within(projection.sheet());
            if (visit == Visit.PRUNED) {
                surface.fill(box, pruned(picture.palette()));
            } else if (node.level() == 1 || whole.height() < projection.plot().height()) {
                // Blocks that are larger than the view would only darken all of it.
                surface.fill(box, visited(picture.palette()));
            }
            if (visit == Visit.PRUNED && Math.min(box.width(), box.height()) >= SMALLEST_STRUCK) {
                surface.polyline(
                        Pen.solid(picture.palette().muted().faded(0.4), 1),
                        box.x(),
                        box.bottom(),
                        box.right(),
                        box.y());
            } else if (visit == Visit.VISITED
                    && node.kind() == TreeNode.Kind.BRANCH
                    && whole.height() >= SMALLEST_BLOCK) {
                paintBelow(node, visible);
            }
        }
    }

    /** A band of rows spans the whole matrix, and only the columns asked about are searched in it. */
    private Region partAsked(TreeNode node) {
        return picture.queried().stream()
                .reduce(Regions::around)
                .filter(asked -> picture.tree().entries(node).isPresent())
                .map(asked -> Axis.COLUMNS.slice(node.region(), asked.firstColumn(), asked.lastColumn()))
                .orElse(node.region());
    }
}
