package org.relscope.internal.matrix;

import java.util.Optional;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** A thumbnail of the whole matrix in the plot's corner, with the part in view marked. */
final class OverviewMap {
    private static final double SHARE_OF_PLOT = 0.24;
    private static final double LARGEST = 140;
    private static final double INSET = 7;
    private static final double PADDING = 3;

    private final DensityImage image = new DensityImage();

    /** Empty while nearly all of the matrix is in view. */
    static Optional<Projection> projection(Projection main) {
        Box plot = main.plot();
        Box whole = main.whole(main.extent());
        if (whole.width() < 1.5 * plot.width() && whole.height() < 1.5 * plot.height()) {
            return Optional.empty();
        }
        Region extent = main.extent();
        double side = Math.floor(Math.min(LARGEST, SHARE_OF_PLOT * Math.min(plot.width(), plot.height())));
        Box box = new Box(plot.right() - side - INSET, plot.bottom() - side - INSET, side, side);
        return Optional.of(Projection.fitting(box, extent));
    }

    void paint(Surface surface, Picture picture, Projection main) {
        projection(main).ifPresent(map -> {
            Palette palette = picture.palette();
            surface.fill(map.plot().grown(PADDING), palette.paper());
            surface.stroke(map.plot().grown(PADDING), 0, Pen.solid(palette.muted(), 1));
            image.paint(surface, picture, map);
            surface.stroke(map.box(main.visible(main.extent()), 7), 0, Pen.solid(palette.accent(), 1.5));
        });
    }
}
