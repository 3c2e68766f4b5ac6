package org.relscope.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Counts;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.TimedTask;

/** The charts that suit a report. */
public final class Charts {
    private Charts() {}

    /**
     * An experiment has its own. Otherwise they are about size and one task.
     *
     * @param byLevel a chart of bars for each of these ways to split the sizes
     */
    public static List<Chart> of(Report report, TimedTask task, List<Boolean> byLevel) {
        Comparison comparison = report.comparison();
        Plan plan = comparison.plan();
        List<Measurement> measurements = comparison.measurements();
        List<Chart> charts = new ArrayList<>();
        if (!report.plots().isEmpty()) {
            report.plots().forEach(plot -> charts.add(new CurveChart(plot)));
            return charts;
        }
        if (plan.isSweep()) {
            charts.add(new CurveChart(Plot.ofSize(measurements)));
        } else {
            byLevel.forEach(split -> charts.add(new SizeChart(comparison, split)));
        }
        if (plan.tasks().contains(task)) {
            charts.add(
                    plan.isSweep() ? new CurveChart(Plot.ofTime(measurements, task)) : new TimeChart(comparison, task));
            if (plan.isSweep() && plan.counted().contains(task)) {
                charts.add(new CurveChart(Plot.ofCount(measurements, task, Counts.Kind.NODES)));
            }
            if (plan.isContest()) {
                charts.add(new TradeOffChart(comparison, task));
            }
        }
        return charts;
    }
}
