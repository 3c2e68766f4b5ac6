package org.relscope.internal.features.compare;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.charts.SizeChart;
import org.relscope.internal.charts.TimeChart;
import org.relscope.internal.charts.TradeOffChart;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Measurement;
import org.relscope.internal.compare.Task;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.canvas.ChartPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.Tables;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.support.Words;

/** Every structure on the open relation: a sortable table, and charts of size, time and one against the other. */
public final class CompareWindow {

    private final CompareModel model;
    private final TableView<Measurement> table = Tables.of("comparison", "Measuring…");
    private final ComboBox<Task> task =
            Pickers.of("task", "The task whose time is charted", List.of(Task.values()), Task::title, Task::summary);
    private final CheckBox byLevel = new CheckBox("Split sizes by level");

    private CompareWindow(CompareModel model) {
        this.model = model;
    }

    public static Stage open(Document document, Dialogs dialogs) {
        return new CompareWindow(new CompareModel(document)).show(dialogs.theme(), dialogs);
    }

    private Stage show(Theme theme, Dialogs dialogs) {
        task.setValue(Task.SUCCESSORS);
        byLevel.setId("by-level");
        Label method = Nodes.styled(Nodes.wrapping("compare-method"), "hint", "method");
        method.textProperty().bind(model.comparisonProperty().map(Comparison::method));
        BorderPane content = new BorderPane(charts(theme));
        content.setTop(new VBox(
                new ToolBar(
                        new UserAction("measure", "Measure the open relation again", model::measure)
                                .icon(Feather.REFRESH_CW)
                                .labelledButton("Measure again"),
                        new Separator(Orientation.VERTICAL),
                        new Label("Chart"),
                        task,
                        byLevel,
                        new Separator(Orientation.VERTICAL),
                        export("Table", List.of(new FilePicker.Kind("CSV", "csv")), theme, dialogs),
                        export(
                                "Charts",
                                List.of(
                                        new FilePicker.Kind("SVG", "svg"),
                                        new FilePicker.Kind("PNG", "png"),
                                        new FilePicker.Kind("TikZ", "tex")),
                                theme,
                                dialogs)),
                table()));
        content.setBottom(method);
        Stage stage = SideWindow.open(
                dialogs,
                content,
                model.jobs(),
                model.comparisonProperty()
                        .map(comparison -> Words.size(
                                        comparison.relation().rows(),
                                        comparison.relation().columns()) + "  ·  "
                                + Words.count(comparison.relation().pairs(), "pair")));
        stage.titleProperty().bind(model.nameProperty().map(name -> "Compare – " + name + " – " + About.NAME));

        model.measure();
        return stage;
    }

    private Button export(String label, List<FilePicker.Kind> kinds, Theme theme, Dialogs dialogs) {
        String title = "Export the " + label.toLowerCase(Locale.ROOT);
        return new UserAction(
                        "export-" + kinds.get(0).extension(),
                        title,
                        () -> dialogs.chooseFileToSave(title, "comparison", kinds)
                                .ifPresent(file -> model.export(file, task.getValue(), theme.palette())))
                .icon(Feather.DOWNLOAD)
                .labelledButton(label);
    }

    private Node table() {
        table.setMinHeight((Catalogue.all().size() + 1) * Tables.ROW_HEIGHT + 8);
        table.setPrefHeight(table.getMinHeight());
        addText("Structure", 112, each -> each.type().title());
        addNumber(
                "bits/pair",
                each -> Optional.of(each)
                        .filter(Measurement::wasBuilt)
                        .map(built -> comparison().perPair((double) built.sizeBits())),
                bits -> Words.decimal(bits, 2));
        for (Task timed : Task.values()) {
            addNumber(timed.heading(), each -> Optional.ofNullable(each.nanos().get(timed)), Words::duration);
        }
        addText("Note", 230, Measurement::note);
        model.comparisonProperty().subscribe(comparison -> {
            table.getItems().setAll(comparison.measurements());
            table.sort();
        });
        return table;
    }

    private void addText(String heading, double width, Function<Measurement, String> text) {
        TableColumn<Measurement, String> column = Tables.column(heading, text, same -> same);
        column.setMinWidth(width);
        table.getColumns().add(column);
    }

    /** What is missing sorts as the largest. */
    private void addNumber(
            String heading, Function<Measurement, Optional<Double>> number, DoubleFunction<String> text) {
        TableColumn<Measurement, Double> column = Tables.column(
                heading,
                row -> number.apply(row).orElse(Double.POSITIVE_INFINITY),
                value -> value.isInfinite() ? "–" : text.apply(value));
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        table.getColumns().add(column);
    }

    private Node charts(Theme theme) {
        HBox row = new HBox(1);
        for (Supplier<Chart> chart : List.<Supplier<Chart>>of(
                () -> new SizeChart(comparison(), byLevel.isSelected()),
                () -> new TimeChart(comparison(), task.getValue()),
                () -> new TradeOffChart(comparison(), task.getValue()))) {
            ChartPane pane = new ChartPane(chart, theme);
            Panel panel = new Panel();
            panel.setPrefWidth(row.getChildren().isEmpty() ? 480 : 400);
            HBox.setHgrow(panel, Priority.ALWAYS);
            for (ObservableValue<?> input : List.of(
                    model.comparisonProperty(),
                    task.valueProperty(),
                    byLevel.selectedProperty(),
                    theme.darkProperty())) {
                input.subscribe(value -> {
                    panel.showOnly(pane.title(), pane);
                    pane.requestLayout();
                });
            }
            row.getChildren().add(panel);
        }
        return row;
    }

    private Comparison comparison() {
        return model.comparisonProperty().get();
    }
}
