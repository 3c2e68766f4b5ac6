package org.relscope.internal.charts;

import java.util.List;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Measurement;
import org.relscope.internal.compare.Task;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.support.Words;

/** The time of one task on every structure, on a logarithmic scale. */
public record TimeChart(Comparison comparison, Task task) implements Chart {
    @Override
    public String title() {
        return "Time of " + task.title();
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        List<Measurement> measurements = comparison.measurements();
        BarFrame frame = new BarFrame(surface, size, palette, measurements);
        Scale scale = Scale.logarithmic(comparison.timesOf(task).summaryStatistics(), BarFrame.LEFT, frame.right());
        frame.paint(scale, nanos -> Words.duration(nanos).replace(".0", ""));
        for (int i = 0; i < measurements.size(); i++) {
            Double nanos = measurements.get(i).nanos().get(task);
            double end = nanos == null ? BarFrame.LEFT : scale.at(nanos);
            surface.fill(frame.bar(i, BarFrame.LEFT, end), palette.level(1));
            frame.label(i, end, nanos == null ? "not timed" : Words.duration(nanos), nanos != null);
        }
    }
}
