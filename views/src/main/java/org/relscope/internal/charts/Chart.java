package org.relscope.internal.charts;

import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;

/** A chart that fills whatever box it is given. */
public interface Chart {
    String title();

    /** Draws from the surface's origin, on the paper colour. */
    void paint(Surface surface, Size size, Palette palette);
}
