package org.relscope.internal.matrix;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Density;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The pairs that a dump lacks, drawn as rings, and those that it has too many, drawn as crosses. */
public final class Mismatch {
    private static final double LEAST_MARK = 9;
    private static final double SMALLEST_SHAPED = 7;

    private final Relation missing;
    private final Relation extra;
    private final Density missingDensity;
    private final Density extraDensity;

    public Mismatch(Relation missing, Relation extra, Progress progress) {
        this.missing = missing;
        this.extra = extra;
        missingDensity = new Density(missing, progress);
        extraDensity = new Density(extra, progress);
    }

    void paint(Surface surface, Projection projection, Palette palette) {
        forEachMark(extra, extraDensity, projection, box -> {
            surface.fill(box, palette.wrong());
            Box cross = box.grown(-box.width() * 0.27);
            if (box.width() >= SMALLEST_SHAPED) {
                surface.polyline(Pen.solid(palette.paper(), 1.6), cross.x(), cross.y(), cross.right(), cross.bottom());
                surface.polyline(Pen.solid(palette.paper(), 1.6), cross.right(), cross.y(), cross.x(), cross.bottom());
            }
        });
        forEachMark(missing, missingDensity, projection, box -> {
            surface.fill(box, box.width() >= SMALLEST_SHAPED ? palette.paper() : palette.level(2));
            if (box.width() >= SMALLEST_SHAPED) {
                surface.stroke(
                        box.grown(-box.width() * 0.08),
                        box.width() / 2,
                        Pen.solid(palette.level(2), Math.max(2, box.width() / 8)));
            }
        });
    }

    /** From afar, one mark stands for all pairs of a block; a few stay large enough to be found. */
    private static void forEachMark(Relation pairs, Density density, Projection projection, Consumer<Box> painter) {
        if (pairs.pairs() == 0) {
            return;
        }
        double least = pairs.pairs() > 1000 ? 3 : LEAST_MARK;
        int shift = Math.min(Integer.SIZE - 1, Math.max(0, (int)
                Math.ceil(Math.log(least / 2 / projection.cell()) / Math.log(2))));
        Region cells = projection.visible(projection.extent());
        Set<Long> painted = new HashSet<>();
        density.forEachBlock(
                pairs,
                shift,
                new Region(
                        cells.firstRow() >> shift,
                        cells.lastRow() >> shift,
                        cells.firstColumn() >> shift,
                        cells.lastColumn() >> shift),
                (row, column, count) -> {
                    if (painted.add((long) row * (cells.lastColumn() + 1) + column)) {
                        painter.accept(CellLayer.square(
                                        projection,
                                        Region.square((long) row << shift, (long) column << shift, 1L << shift))
                                .atLeast(least));
                    }
                });
    }
}
