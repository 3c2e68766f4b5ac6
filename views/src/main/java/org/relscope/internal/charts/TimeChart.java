package org.relscope.internal.charts;

import java.util.List;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Timing;

/** The time of one task on every set-up, with its spread, on a logarithmic scale. */
public record TimeChart(Comparison comparison, TimedTask task) implements Chart {
    @Override
    public String title() {
        return "Time of " + task.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        List<Measurement> measurements = comparison.measurements();
        BarFrame frame = BarFrame.of(surface, size, palette, measurements);
        Scale scale = Scale.logarithmic(
                comparison.timed(task).stream()
                        .mapToDouble(each -> each.nanos(task))
                        .summaryStatistics(),
                frame.left(),
                frame.right());
        frame.paint(scale, Scale::time);
        for (int i = 0; i < measurements.size(); i++) {
            Timing timing = measurements.get(i).timings().get(task);
            if (timing == null) {
                frame.label(i, frame.left(), "not timed", false);
            } else {
                surface.fill(frame.bar(i, frame.left(), scale.at(timing.nanos())), palette.level(1));
                Box spread = frame.bar(i, scale.at(timing.least()), scale.at(Math.min(scale.most(), timing.most())));
                surface.fill(Box.around(spread.centreX(), spread.centreY(), spread.width(), 1.5), palette.ink());
                frame.label(i, spread.right(), Words.duration(timing.nanos()), true);
            }
        }
    }
}
