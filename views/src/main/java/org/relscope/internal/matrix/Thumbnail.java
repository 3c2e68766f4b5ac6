package org.relscope.internal.matrix;

import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** A whole matrix in a small square. */
public final class Thumbnail {
    private final DensityImage image = new DensityImage();

    public void paint(Surface surface, Picture picture, Box box) {
        Region all = picture.relation().bounds();
        Projection projection = Projection.fitting(box, all);
        image.paint(surface, picture, projection);
        surface.stroke(
                projection.sheet().grown(1), 0, Pen.solid(picture.palette().rule(), 1));
    }
}
