package org.relscope.internal.matrix;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.relation.Region;

/** What lies over the cells: the query's region, the current block, the results so far, and the selection. */
final class MarkLayer {
    private static final double LEAST_MARK = 9;
    private static final double LEAST_RESULT = 4;

    private MarkLayer() {}

    /** Goes under the cells, so that they keep their colour. */
    static void paintWashes(Surface surface, Picture picture, Projection projection) {
        Palette palette = picture.palette();
        picture.markup()
                .sharedArea()
                .ifPresent(area -> surface.fill(
                        projection.box(area, 0).within(projection.sheet()),
                        palette.copy().faded(0.2)));
        Colour shade = palette.accent().faded(picture.proposed().isPresent() ? 0.22 : 0.09);
        if (!picture.markup().shadesMatrix()) {
            picture.queried().forEach(region -> surface.fill(projection.box(region, 3), shade));
        }
        currentBlock(picture)
                .ifPresent(node -> picture.tree()
                        .entries(node)
                        .filter(entries -> !picture.tree().isFlat())
                        .ifPresentOrElse(
                                entries -> BandLayer.paint(
                                        surface,
                                        projection,
                                        node,
                                        entries,
                                        palette.level(node.level()).faded(0.3)),
                                () -> surface.fill(
                                        projection.box(node.region(), 0).within(projection.sheet()), palette.wash())));
        picture.hovered()
                .or(picture::selected)
                .flatMap(Focus::node)
                .filter(node -> node.level() > 0
                        && currentBlock(picture).filter(node::equals).isEmpty())
                .ifPresent(node -> picture.tree()
                        .entries(node)
                        .ifPresent(entries -> BandLayer.paint(
                                surface,
                                projection,
                                node,
                                entries,
                                palette.level(node.level()).faded(0.2))));
    }

    static void paint(Surface surface, Picture picture, Projection projection) {
        Palette palette = picture.palette();
        Optional<Playhead> shown =
                picture.playhead().filter(playhead -> picture.proposed().isEmpty());
        shown.ifPresent(playhead -> paintResults(surface, playhead, projection, palette));
        // Within an inner call, the wash still shows the whole query and the outline moves to the call's own cells.
        shown.map(playhead -> playhead.trace().queryAt(playhead.index()).regions(picture.relation()))
                .orElseGet(picture::queried)
                .forEach(region -> outline(
                        surface,
                        projection,
                        region,
                        Pen.dashed(palette.accent(), 1.5),
                        region.isCell() ? LEAST_MARK : 4));
        currentBlock(picture)
                .ifPresent(node ->
                        outline(surface, projection, node.region(), Pen.solid(palette.accent(), 2.5), LEAST_MARK));
        // A step may be about only a part of its node, such as one column of a band of rows.
        shown.map(playhead -> playhead.step().node())
                .filter(part -> currentBlock(picture)
                        .filter(node -> !node.id().equals(part) && node.kind() != TreeNode.Kind.EMPTY)
                        .isPresent())
                .ifPresent(part ->
                        outline(surface, projection, part.region(), Pen.solid(palette.accent(), 2.5), LEAST_MARK));
        picture.forEachFocus((focus, pen) -> {
            focus.node().ifPresent(node -> outline(surface, projection, node.region(), Pen.dashed(pen.colour(), 1), 0));
            // A selected row or column that is also the query's region is outlined already.
            focus.region()
                    .filter(region -> region.isCell() || !picture.queried().contains(region))
                    .ifPresent(region -> outline(
                            surface, projection, region, pen, focus.node().isPresent() ? LEAST_MARK : 4));
        });
    }

    static void outline(Surface surface, Projection projection, Region region, Pen pen, double leastSide) {
        Box box = projection.box(region, leastSide);
        if (!box.isEmpty()) {
            surface.stroke(new Box(box.x() - 1, box.y() - 1, box.width() + 3, box.height() + 3), 0, pen);
        }
    }

    private static Optional<TreeNode> currentBlock(Picture picture) {
        return picture.stepNode()
                .filter(node -> node.level() > 0 && picture.proposed().isEmpty());
    }

    private static void paintResults(Surface surface, Playhead playhead, Projection projection, Palette palette) {
        Set<Box> painted = new HashSet<>();
        for (Region cells : playhead.trace().reportedBy(playhead.index())) {
            Box box = projection.box(cells, LEAST_RESULT);
            // From afar, thousands of results fall on the same spot.
            if (!box.isEmpty()
                    && painted.add(new Box(
                            Math.rint(box.x() / 2),
                            Math.rint(box.y() / 2),
                            Math.rint(box.width()),
                            Math.rint(box.height())))) {
                if (cells.isCell()) {
                    surface.fill(
                            box.width() > LEAST_RESULT ? CellLayer.square(projection, cells) : box, palette.accent());
                    CellLayer.digit(surface, projection, cells, "1", palette.paper());
                } else {
                    surface.fill(box, palette.accent().faded(0.75));
                }
            }
        }
    }
}
