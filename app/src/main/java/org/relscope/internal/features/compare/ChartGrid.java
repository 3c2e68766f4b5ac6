package org.relscope.internal.features.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.charts.Charts;
import org.relscope.internal.charts.SizeChart;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.parts.canvas.ChartPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.windows.Theme;

/** The charts of the report, side by side and in two rows if they are many. */
final class ChartGrid {
    private static final int MOST_IN_ONE_ROW = 4;

    private final CompareModel model;
    private final Theme theme;
    private final GridPane grid = new GridPane(1, 1);
    private final List<Panel> panels = new ArrayList<>();
    private final List<ChartPane> panes = new ArrayList<>();
    private final CheckBox byLevel = new CheckBox("by level");
    private final ComboBox<TimedTask> task = Nodes.styled(
            Pickers.plain("task", "The task that is charted", List.of(TimedTask.values()), TimedTask::title),
            Styles.SMALL,
            "in-header");
    private List<Chart> charts = List.of();

    ChartGrid(CompareModel model, Theme theme) {
        this.model = model;
        this.theme = theme;
        byLevel.setId("by-level");
        byLevel.setPadding(new Insets(0, 8, 0, 0));
        task.valueProperty().subscribe((before, chosen) -> {
            if (task.getItems().contains(chosen)) {
                model.chartedProperty().set(chosen);
            }
        });
        Stream.of(model.reportProperty(), model.chartedProperty(), byLevel.selectedProperty(), theme.darkProperty())
                .forEach(input -> input.subscribe(value -> refresh()));
    }

    Node node() {
        return grid;
    }

    private void refresh() {
        Report report = model.reportProperty().getValue();
        TimedTask charted = model.chartedProperty().get();
        List<TimedTask> tasks = report.comparison().plan().tasks();
        charts = Charts.of(report, charted, List.of(byLevel.isSelected()));
        if (charts.size() != panels.size()) {
            layOut();
        }
        for (int i = 0; i < charts.size(); i++) {
            panels.get(i).showOnly(charts.get(i).title(), panes.get(i));
            panes.get(i).requestLayout();
        }
        if (!tasks.isEmpty() && tasks.contains(charted)) {
            if (!tasks.equals(task.getItems())) {
                task.getItems().setAll(tasks);
            }
            task.setValue(charted);
        }
        show(byLevel, charts.get(0) instanceof SizeChart);
        show(task, report.plots().isEmpty() && tasks.size() > 1);
    }

    private static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    private void layOut() {
        int rows = charts.size() > MOST_IN_ONE_ROW ? 2 : 1;
        int columns = (charts.size() + rows - 1) / rows;
        panels.clear();
        panes.clear();
        grid.getChildren().clear();
        ColumnConstraints even = new ColumnConstraints();
        even.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, even));
        for (int i = 0; i < charts.size(); i++) {
            int index = i;
            Panel panel = new Panel();
            panel.setPrefHeight(0);
            GridPane.setVgrow(panel, Priority.ALWAYS);
            grid.add(panel, i % columns, i / columns);
            panels.add(panel);
            panes.add(new ChartPane(() -> charts.get(index), theme));
        }
        panels.get(0).addTools(byLevel);
        panels.get(Math.min(1, panels.size() - 1)).addTools(task);
    }
}
