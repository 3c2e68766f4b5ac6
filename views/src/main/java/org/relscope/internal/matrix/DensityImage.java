package org.relscope.internal.matrix;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Raster;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The matrix as an image in which darker means more pairs. It is redrawn only when what it shows has changed. */
final class DensityImage {
    private static final int SHADES = 64;
    private static final int FEW_BLOCKS = 100;

    /** How far even a single pair is from the paper colour. */
    private static final double FAINTEST = 0.42;

    private @Nullable Key key;
    private Raster raster = new Raster(1, 1);

    private record Key(Relation relation, Projection projection, Palette palette, double pixelScale) {}

    void paint(Surface surface, Picture picture, Projection projection) {
        Box sheet = projection.sheet();
        double scale = surface.pixelScale();
        int width = (int) Math.round(sheet.width() * scale);
        int height = (int) Math.round(sheet.height() * scale);
        if (width <= 0 || height <= 0) {
            return;
        }
        Key wanted = new Key(picture.relation(), projection, picture.palette(), scale);
        if (!wanted.equals(key)) {
            key = wanted;
            raster = new Raster(width, height);
            render(picture, projection, sheet, scale);
        }
        surface.raster(raster, new Box(sheet.x(), sheet.y(), width / scale, height / scale));
    }

    private void render(Picture picture, Projection projection, Box sheet, double scale) {
        // Blocks are aligned to the matrix and at least a pixel wide, so the image neither shimmers nor drops a pair.
        int shift =
                Math.min(Integer.SIZE - 1, Math.max(0, (int) Math.ceil(-Math.log(projection.cell()) / Math.log(2))));
        Region cells = projection.visible(picture.relation().bounds());
        Region blocks = new Region(
                cells.firstRow() >> shift,
                cells.lastRow() >> shift,
                cells.firstColumn() >> shift,
                cells.lastColumn() >> shift);
        // A border of one block spares the bounds checks when neighbours are looked at.
        int stride = (int) blocks.width() + 2;
        int top = (int) blocks.firstRow() - 1;
        int left = (int) blocks.firstColumn() - 1;
        int[] counts = new int[stride * ((int) blocks.height() + 2)];
        picture.density()
                .forEachBlock(
                        picture.relation(),
                        shift,
                        blocks,
                        (row, column, pairs) -> counts[(row - top) * stride + column - left] += pairs);
        int[] colours = shade(counts, stride, picture.palette(), projection.cell() * (1L << shift) < 2.5);

        boolean isThin = picture.relation().rows() * projection.cell() < 2;
        boolean isNarrow = picture.relation().columns() * projection.cell() < 2;
        int[] blockColumns = blockIndices(
                raster.width(),
                pixel -> isNarrow ? 0 : projection.columnAt(sheet.x() + pixel / scale),
                shift,
                left,
                stride);
        int[] blockRows = blockIndices(
                raster.height(),
                pixel -> isThin ? 0 : projection.rowAt(sheet.y() + pixel / scale),
                shift,
                top,
                counts.length / stride);
        int[] pixels = raster.pixels();
        for (int y = 0, next = 0; y < blockRows.length; y++) {
            for (int blockColumn : blockColumns) {
                pixels[next++] = colours[blockRows[y] * stride + blockColumn];
            }
        }
    }

    /** The block under the middle of each pixel along one axis. */
    private static int[] blockIndices(int pixels, DoubleUnaryOperator cellAt, int shift, int first, int count) {
        int[] indices = new int[pixels];
        Arrays.setAll(indices, pixel -> (int) Math.max(
                0, Math.min(count - 1, ((long) Math.floor(cellAt.applyAsDouble(pixel + 0.5)) >> shift) - first)));
        return indices;
    }

    /** Colours on a logarithmic scale. A small block with no neighbour gets a halo, so that a lone pair shows. */
    private static int[] shade(int[] counts, int stride, Palette palette, boolean halos) {
        int most = 1;
        int filled = 0;
        for (int count : counts) {
            filled += Integer.signum(count);
            most = Math.max(most, count);
        }
        int[] ramp = new int[SHADES + 1];
        Colour hue = palette.level(1);
        Arrays.setAll(
                ramp,
                i -> i < SHADES / 2
                        ? palette.paper()
                                .towards(hue, FAINTEST + (1 - FAINTEST) * 2 * i / SHADES)
                                .argb()
                        : hue.towards(palette.ink(), 2.0 * i / SHADES - 1).argb());
        int[] around = {-stride - 1, -stride, -stride + 1, -1, 1, stride - 1, stride, stride + 1};
        // Among many, a full halo would make the matrix look denser than it is.
        int[] halo = filled <= FEW_BLOCKS ? around : new int[] {1, stride, stride + 1};
        int[] colours = new int[counts.length];
        float logMost = roughLog(most);
        for (int i = stride + 1; i < counts.length - stride - 1; i++) {
            if (counts[i] > 0) {
                int shade = most == 1 ? SHADES : (int) (SHADES * roughLog(counts[i]) / logMost);
                colours[i] = ramp[shade];
                if (halos && isAlone(counts, i, around)) {
                    for (int offset : halo) {
                        colours[i + offset] = ramp[filled <= FEW_BLOCKS ? shade : shade / 2];
                    }
                }
            }
        }
        return colours;
    }

    private static boolean isAlone(int[] counts, int index, int[] around) {
        for (int offset : around) {
            if (counts[index + offset] > 0) {
                return false;
            }
        }
        return true;
    }

    /** A float's bits grow almost as its logarithm does, which is close enough for a shade and far quicker. */
    private static float roughLog(int count) {
        return (float) (Float.floatToRawIntBits((float) count) - Float.floatToRawIntBits(1));
    }
}
