package org.relscope.internal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Measurement;

/** Bits per pair or symbol as stacked bars, split by array or by level, against the baselines. */
public record SizeChart(Comparison comparison, boolean byLevel) implements Chart {
    private static final double LABEL_GAP = 10;

    @Override
    public String title() {
        return "Bits per " + comparison.unit() + ", by " + (byLevel ? "level" : "array");
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        List<Measurement> measurements = comparison.measurements();
        BarFrame frame = BarFrame.of(surface, size, palette, measurements);
        double largest = measurements.stream()
                .mapToDouble(Measurement::bitsPerUnit)
                .max()
                .orElse(1);
        Scale scale = Scale.linear(largest == 0 ? 1 : largest, frame.left(), frame.right());
        frame.paint(scale, Scale::number);
        paintBaselines(frame, scale);
        for (int i = 0; i < measurements.size(); i++) {
            Measurement each = measurements.get(i);
            double bits = 0;
            for (Part part : parts(each, palette)) {
                Box box = frame.bar(
                        i,
                        scale.at(each.trial().subject().perUnit(bits)),
                        scale.at(each.trial().subject().perUnit(bits + (double) part.bits())));
                bits += (double) part.bits();
                surface.fill(box, part.colour());
                TextStyle style = Typeface.SANS_BOLD
                        .at(9.5, part.colour().equals(palette.rule()) ? palette.ink() : palette.paper())
                        .centred();
                if (surface.textWidth(part.name(), style) + 3 < box.width()) {
                    surface.text(part.name(), box.centreX(), box.centreY(), style);
                }
            }
            frame.label(
                    i,
                    scale.at(each.trial().subject().perUnit(bits)),
                    each.wasBuilt()
                            ? Scale.number(each.trial().subject().perUnit(bits))
                            : each.note().isEmpty() ? "…" : "not built",
                    each.wasBuilt());
        }
    }

    private record Part(String name, long bits, Colour colour) {}

    private List<Part> parts(Measurement measurement, Palette palette) {
        List<Part> parts = new ArrayList<>();
        if (byLevel) {
            measurement
                    .bitsByLevel()
                    .tailMap(1)
                    .forEach((level, bits) -> parts.add(new Part(level.toString(), bits, palette.level(level))));
            parts.add(new Part("other", measurement.bitsByLevel().getOrDefault(0, 0L), palette.rule()));
        } else {
            measurement
                    .bitsByArray()
                    .forEach((name, bits) -> parts.add(
                            name.equals(Measurement.DIRECTORIES)
                                    ? new Part("dir.", bits, palette.rule())
                                    : new Part(name, bits, palette.level(parts.size() + 1))));
        }
        return parts;
    }

    /** One that lies beyond the bars is only named, at the right. */
    private void paintBaselines(BarFrame frame, Scale scale) {
        TextStyle style = Typeface.SANS.at(10, frame.palette().accent());
        double limit = frame.size().width() - 4;
        List<Comparison.Baseline> fromTheRight = comparison.baselines().stream()
                .sorted(Comparator.comparingDouble(Comparison.Baseline::bits).reversed())
                .toList();
        ToDoubleFunction<Comparison.Baseline> room =
                baseline -> frame.surface().textWidth(labelOf(baseline, scale), style) + LABEL_GAP;
        // Over short bars the labels move right, so that those still to come have room.
        double leastRight = fromTheRight.stream().mapToDouble(room).sum();
        for (Comparison.Baseline baseline : fromTheRight) {
            double value = comparison.perUnit(baseline);
            boolean shows = value <= scale.most();
            double width = room.applyAsDouble(baseline);
            double right =
                    Math.min(limit, shows ? Math.max(leastRight, scale.at(value) + (width - LABEL_GAP) / 2) : limit);
            frame.surface().text(labelOf(baseline, scale), right, BarFrame.TOP - 10, style.ending());
            limit = right - width;
            leastRight -= width;
            if (shows) {
                frame.surface()
                        .polyline(
                                Pen.dashed(style.colour(), 1),
                                scale.at(value),
                                BarFrame.TOP - 3,
                                scale.at(value),
                                frame.bottom());
            }
        }
    }

    private String labelOf(Comparison.Baseline baseline, Scale scale) {
        double value = comparison.perUnit(baseline);
        return baseline.title() + " " + Scale.number(value) + (value <= scale.most() ? "" : " →");
    }
}
