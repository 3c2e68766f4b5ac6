package org.relscope.internal.charts;

import java.util.List;
import java.util.function.DoubleFunction;
import org.relscope.internal.compare.Measurement;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;

/** What both bar charts share: a line for each structure with its name, and a grid. */
record BarFrame(Surface surface, Size size, Palette palette, List<Measurement> measurements) {
    static final double LEFT = 104;
    static final double TOP = 20;

    private static final double RIGHT = 52;
    private static final double BOTTOM = 22;

    double right() {
        return Math.max(LEFT + 1, size.width() - RIGHT);
    }

    double bottom() {
        return size.height() - BOTTOM;
    }

    /** The bar of one structure, from one x to another. */
    Box bar(int index, double from, double to) {
        double pitch = Math.min(34, (bottom() - TOP) / Math.max(1, measurements.size()));
        return Box.between(from, TOP + (index + 0.14) * pitch, to, TOP + (index + 0.86) * pitch);
    }

    void paint(Scale scale, DoubleFunction<String> tickText) {
        for (double tick : scale.ticks(52)) {
            surface.fill(
                    new Box(scale.at(tick), TOP, 1, bottom() - TOP),
                    palette.rule().faded(0.6));
            surface.text(
                    tickText.apply(tick),
                    scale.at(tick),
                    bottom() + 10,
                    Typeface.SANS.at(10, palette.muted()).centred());
        }
        for (int i = 0; i < measurements.size(); i++) {
            surface.text(
                    measurements.get(i).type().title(),
                    LEFT - 7,
                    bar(i, 0, 0).centreY(),
                    Typeface.SANS.at(11.5, palette.ink()).ending());
        }
    }

    void label(int index, double x, String text, boolean isValue) {
        TextStyle style = Typeface.SANS.at(10.5, isValue ? palette.ink() : palette.muted());
        Box box = bar(index, x + 3, x + 7 + surface.textWidth(text, style));
        surface.fill(box, palette.paper());
        surface.text(text, x + 5, box.centreY(), style);
    }
}
