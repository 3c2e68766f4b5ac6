package org.relscope.internal.matrix;

import org.relscope.internal.drawing.Box;
import org.relscope.relation.Region;

/**
 * Where cells fall on the surface.
 *
 * @param plot the part of the view that cells may cover
 * @param extent the cells that are drawn: the matrix, with its padding if that is small
 */
record Projection(Box plot, Region extent, Camera.Aim aim) {
    /** Boxes are cut this far outside the plot, so that no coordinate is huge and no false edge shows. */
    private static final double OVERHANG = 8;

    /** All of the extent, in the middle of a square box. */
    static Projection fitting(Box box, Region extent) {
        return new Projection(
                box,
                extent,
                new Camera.Aim(
                        (double) extent.height() / 2,
                        (double) extent.width() / 2,
                        box.width() / (double) Math.max(extent.height(), extent.width())));
    }

    /** The side of a cell in pixels. */
    double cell() {
        return aim.cell();
    }

    double x(double column) {
        return plot.centreX() + (column - aim.column()) * cell();
    }

    double y(double row) {
        return plot.centreY() + (row - aim.row()) * cell();
    }

    double columnAt(double x) {
        return aim.column() + (x - plot.centreX()) / cell();
    }

    double rowAt(double y) {
        return aim.row() + (y - plot.centreY()) / cell();
    }

    Box whole(Region region) {
        return Box.between(
                x((double) region.firstColumn()),
                y((double) region.firstRow()),
                x((double) region.lastColumn() + 1),
                y((double) region.lastRow() + 1));
    }

    /** A region at least this many pixels each way, so that it shows from any distance; empty when out of view. */
    Box box(Region region, double leastSide) {
        return whole(region).atLeast(leastSide).within(plot.grown(OVERHANG));
    }

    /** The part of the plot that the extent covers. */
    Box sheet() {
        return whole(extent).atLeast(2).within(plot);
    }

    /** The cell of a region that is nearest to a point. */
    Region nearestCell(double x, double y, Region within) {
        return Region.cell(
                clamp(rowAt(y), within.firstRow(), within.lastRow()),
                clamp(columnAt(x), within.firstColumn(), within.lastColumn()));
    }

    /** The cells of a region that are in view, or the nearest ones if none is. */
    Region visible(Region wanted) {
        Region within = wanted.overlaps(extent) ? wanted.intersection(extent) : wanted;
        Region first = nearestCell(plot.x(), plot.y(), within);
        Region last = nearestCell(plot.right(), plot.bottom(), within);
        return new Region(first.firstRow(), last.lastRow(), first.firstColumn(), last.lastColumn());
    }

    private static long clamp(double index, long first, long last) {
        return Math.max(first, Math.min(last, (long) Math.floor(index)));
    }
}
