package org.relscope.internal.charts;

import java.util.List;
import java.util.function.DoubleFunction;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Measurement;

/** What both bar charts share: a line for each set-up with its name, and a grid. */
record BarFrame(Surface surface, Size size, Palette palette, List<Measurement> measurements, double left) {
    static final double TOP = 20;

    private static final double RIGHT = 52;
    private static final double BOTTOM = 22;

    /** The names get the room that they need, up to a share of the width. */
    static BarFrame of(Surface surface, Size size, Palette palette, List<Measurement> measurements) {
        double widest = measurements.stream()
                .mapToDouble(each -> surface.textWidth(each.trial().title(), nameStyle(palette)))
                .max()
                .orElse(0);
        return new BarFrame(surface, size, palette, measurements, Math.min(widest + 16, 0.45 * size.width()));
    }

    private static TextStyle nameStyle(Palette palette) {
        return Typeface.SANS.at(11.5, palette.ink()).ending();
    }

    double right() {
        return Math.max(left + 1, size.width() - RIGHT);
    }

    double bottom() {
        return size.height() - BOTTOM;
    }

    /** The bar of one set-up, from one x to another. */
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
                    palette.aside(10).centred());
        }
        for (int i = 0; i < measurements.size(); i++) {
            surface.text(
                    Marks.shortened(surface, measurements.get(i).trial().title(), nameStyle(palette), left - 10),
                    left - 7,
                    bar(i, 0, 0).centreY(),
                    nameStyle(palette));
        }
    }

    void label(int index, double x, String text, boolean isValue) {
        TextStyle style = Typeface.SANS.at(10.5, isValue ? palette.ink() : palette.muted());
        Box box = bar(index, x + 3, x + 7 + surface.textWidth(text, style));
        surface.fill(box, palette.paper());
        surface.text(text, x + 5, box.centreY(), style);
    }
}
