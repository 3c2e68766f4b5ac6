package org.relscope.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** The cells themselves: squares and digits when they are large enough, and a density image when they are not. */
final class CellLayer {
    private static final double SMALLEST_SQUARE = 7;
    private static final double SMALLEST_DIGIT_CELL = 13;
    private static final int MOST_ZEROS = 300;
    private static final int MOST_ONES = 600;

    /** So few pairs are drawn as dots, which stay whole even on the edge of the matrix. */
    private static final int FEW_PAIRS = 100;

    private static final double DOT = 5;

    /** In a thumbnail the dots shrink, so that this many fit. */
    private static final int DOTS_ACROSS = 16;

    private final DensityImage image = new DensityImage();

    static boolean isImage(Projection projection) {
        return projection.cell() < SMALLEST_SQUARE;
    }

    void paint(Surface surface, Picture picture, Projection projection) {
        if (isImage(projection)) {
            image.paint(surface, picture, projection);
            double dot = Math.min(DOT, projection.plot().width() / DOTS_ACROSS);
            if (picture.relation().pairs() <= FEW_PAIRS && projection.cell() < dot) {
                picture.relation()
                        .forEach((row, column) -> surface.fill(
                                projection.box(Region.cell(row, column), dot),
                                picture.palette().ink()));
            }
            return;
        }
        Palette palette = picture.palette();
        Region visible = projection.visible(picture.relation().bounds());
        paintGrid(surface, projection, visible, palette.paper().towards(palette.rule(), 0.45));

        List<Region> ones = new ArrayList<>();
        picture.relation().forEachIn(visible, (row, column) -> ones.add(Region.cell(row, column)));
        Colour solid = palette.ink().towards(palette.level(1), 0.3);
        ones.forEach(cell -> surface.fill(square(projection, cell), solid));
        if (projection.cell() >= SMALLEST_DIGIT_CELL && ones.size() <= MOST_ONES) {
            ones.forEach(cell -> digit(surface, projection, cell, "1", palette.paper()));
            if (visible.height() * visible.width() <= MOST_ZEROS) {
                paintZeros(
                        surface,
                        projection,
                        visible,
                        new HashSet<>(ones),
                        picture.markup().shadesMatrix()
                                ? palette.ink()
                                : palette.paper().towards(palette.muted(), 0.82));
            }
        }
    }

    /** The filled part of a cell. */
    static Box square(Projection projection, Region cell) {
        Box whole = projection.whole(cell);
        return Box.between(whole.x() + 1, whole.y() + 1, whole.right(), whole.bottom());
    }

    static void digit(Surface surface, Projection projection, Region cell, String digit, Colour colour) {
        if (projection.cell() >= SMALLEST_DIGIT_CELL) {
            Box box = square(projection, cell);
            TextStyle style = Typeface.SANS
                    .at(Math.min(18, Math.floor(projection.cell() * 0.55 + 2)), colour)
                    .centred();
            surface.scrolling(() -> surface.text(digit, box.centreX(), box.centreY(), style));
        }
    }

    private static void paintGrid(Surface surface, Projection projection, Region visible, Colour colour) {
        Box area = projection.box(visible, 0);
        for (long row = visible.firstRow(); row <= visible.lastRow() + 1; row++) {
            surface.fill(new Box(area.x(), projection.y((double) row), area.width(), 1), colour);
        }
        for (long column = visible.firstColumn(); column <= visible.lastColumn() + 1; column++) {
            surface.fill(new Box(projection.x((double) column), area.y(), 1, area.height()), colour);
        }
    }

    private static void paintZeros(
            Surface surface, Projection projection, Region visible, Set<Region> ones, Colour colour) {
        for (long row = visible.firstRow(); row <= visible.lastRow(); row++) {
            for (long column = visible.firstColumn(); column <= visible.lastColumn(); column++) {
                Region cell = Region.cell(row, column);
                if (!ones.contains(cell)) {
                    digit(surface, projection, cell, "0", colour);
                }
            }
        }
    }
}
