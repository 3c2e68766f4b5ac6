package org.relscope.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Raster;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;

/** Marks the blocks that the structure stores as copies of others: with a tint up close, and in their own colour from afar. */
final class CopyLayer {
    /** Smaller blocks go into an image, as there may be a hundred thousand in view. */
    private static final double SMALLEST_TINTED = 7;

    private @Nullable Snapshot listed;
    private long[] corners = {};
    private long[] sides = {};
    private @Nullable Key key;
    private Raster raster = new Raster(1, 1);
    private List<Box> tinted = List.of();
    private boolean hasImage;

    private record Key(Snapshot structure, Projection projection, Palette palette, double pixelScale) {}

    /** Paints the tints, then the cells, and then the image, which would not show under them. */
    void paint(Surface surface, Picture picture, Projection projection, Runnable paintCells) {
        list(picture);
        Box sheet = projection.sheet();
        if (corners.length == 0 || sheet.isEmpty()) {
            paintCells.run();
            return;
        }
        Key wanted = new Key(picture.structure(), projection, picture.palette(), surface.pixelScale());
        if (!wanted.equals(key)) {
            key = wanted;
            render(wanted, sheet);
        }
        tinted.forEach(box -> surface.fill(box, picture.palette().copy().faded(0.24)));
        paintCells.run();
        tinted.forEach(box ->
                surface.stroke(box.grown(-0.5), 0, Pen.solid(picture.palette().copy(), 1)));
        if (hasImage) {
            surface.raster(
                    raster,
                    new Box(
                            sheet.x(),
                            sheet.y(),
                            raster.width() / wanted.pixelScale(),
                            raster.height() / wanted.pixelScale()));
        }
    }

    void paintLegend(Surface surface, Palette palette, Projection projection, Box bounds) {
        if (corners.length > 0) {
            new Legend(palette.copy(), Words.count(corners.length, "block is a copy", "blocks are copies"))
                    .paint(surface, palette, projection, bounds, 0);
        }
    }

    private void list(Picture picture) {
        if (!picture.structure().equals(listed)) {
            listed = picture.structure();
            LongList foundCorners = new LongList();
            LongList foundSides = new LongList();
            picture.tree().forEachCopy(block -> {
                foundCorners.add(PairKeys.of((int) block.firstRow(), (int) block.firstColumn()));
                foundSides.add(PairKeys.of((int) block.height(), (int) block.width()));
            });
            corners = foundCorners.toArray();
            sides = foundSides.toArray();
        }
    }

    private void render(Key wanted, Box sheet) {
        Projection projection = wanted.projection();
        double scale = wanted.pixelScale();
        raster = new Raster((int) Math.ceil(sheet.width() * scale), (int) Math.ceil(sheet.height() * scale));
        tinted = new ArrayList<>();
        hasImage = false;
        for (int i = 0; i < corners.length; i++) {
            double x = projection.x(PairKeys.column(corners[i]));
            double y = projection.y(PairKeys.row(corners[i]));
            double height = PairKeys.row(sides[i]) * projection.cell();
            double width = PairKeys.column(sides[i]) * projection.cell();
            if (x >= sheet.right() || y >= sheet.bottom() || x + width <= sheet.x() || y + height <= sheet.y()) {
                continue;
            }
            if (Math.min(width, height) >= SMALLEST_TINTED) {
                tinted.add(new Box(x, y, width + 1, height + 1).within(sheet.grown(4)));
            } else {
                fill(
                        (x - sheet.x()) * scale,
                        (y - sheet.y()) * scale,
                        width * scale,
                        height * scale,
                        wanted.palette().copy());
            }
        }
    }

    private void fill(double x, double y, double width, double height, Colour colour) {
        hasImage = true;
        int left = (int) Math.max(0, x);
        int top = (int) Math.max(0, y);
        int right = Math.min(raster.width(), Math.max(left + 1, (int) (x + width)));
        for (int row = top; row < Math.min(raster.height(), Math.max(top + 1, (int) (y + height))); row++) {
            Arrays.fill(raster.pixels(), row * raster.width() + left, row * raster.width() + right, colour.argb());
        }
    }
}
