package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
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
import org.relscope.internal.explorer.Comparing;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.support.Words;

/** Every structure on the open relation: a sortable table, and charts of size, time and one against the other. */
final class CompareWindow {
    private static final double ROW_HEIGHT = 22;

    private final Comparing state;
    private final TableView<Measurement> table = new TableView<>();
    private final ComboBox<Task> task =
            Pickers.of("task", "The task whose time is charted", List.of(Task.values()), Task::title, Task::summary);
    private final CheckBox byLevel = new CheckBox("Split sizes by level");

    private CompareWindow(Comparing state) {
        this.state = state;
    }

    static Stage open(Stage owner, Explorer explorer, Theme theme, Dialogs dialogs) {
        return new CompareWindow(new Comparing(explorer)).showOver(owner, theme, dialogs);
    }

    private Stage showOver(Stage owner, Theme theme, Dialogs dialogs) {
        task.setValue(Task.SUCCESSORS);
        byLevel.setId("by-level");
        Label method = new Label();
        method.setId("compare-method");
        method.setWrapText(true);
        method.setMinHeight(Label.USE_PREF_SIZE);
        method.getStyleClass().addAll("hint", "method");
        method.textProperty().bind(state.comparisonProperty().map(Comparison::method));
        BorderPane content = new BorderPane(charts(theme));
        content.setTop(new VBox(
                new ToolBar(
                        new UserAction("measure", "Measure the open relation again", state::measure)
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
                owner,
                theme,
                content,
                state.noticeProperty(),
                state.worker(),
                state.comparisonProperty()
                        .map(comparison -> Words.size(
                                        comparison.relation().rows(),
                                        comparison.relation().columns()) + "  ·  "
                                + Words.count(comparison.relation().pairs(), "pair")));
        stage.titleProperty().bind(state.nameProperty().map(name -> "Compare – " + name + " – " + About.NAME));
        stage.setOnHidden(event -> state.worker().cancel());
        state.measure();
        return stage;
    }

    private Button export(String label, List<FilePicker.Kind> kinds, Theme theme, Dialogs dialogs) {
        String title = "Export the " + label.toLowerCase(Locale.ROOT);
        return new UserAction(
                        "export-" + kinds.get(0).extension(),
                        title,
                        () -> dialogs.chooseFileToSave(title, "comparison", kinds)
                                .ifPresent(file -> state.export(file, task.getValue(), theme.palette())))
                .icon(Feather.DOWNLOAD)
                .labelledButton(label);
    }

    private Node table() {
        table.setId("comparison");
        table.getStyleClass().addAll(Styles.STRIPED, Tweaks.EDGE_TO_EDGE, "compact-table");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setMinHeight((Catalogue.all().size() + 1) * ROW_HEIGHT + 8);
        table.setPrefHeight(table.getMinHeight());
        table.setPlaceholder(new Label("Measuring…"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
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
        state.comparisonProperty().subscribe(comparison -> {
            table.getItems().setAll(comparison.measurements());
            table.sort();
        });
        return table;
    }

    private void addText(String heading, double width, Function<Measurement, String> text) {
        TableColumn<Measurement, String> column = new TableColumn<>(heading);
        column.setMinWidth(width);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(String value, boolean empty) {
                super.updateItem(value, empty);
                setText(value);
                setTooltip(empty || value.isEmpty() ? null : new Tooltip(value));
            }
        });
        table.getColumns().add(column);
    }

    /** What is missing sorts as the largest. */
    private void addNumber(
            String heading, Function<Measurement, Optional<Double>> number, DoubleFunction<String> text) {
        TableColumn<Measurement, Double> column = new TableColumn<>(heading);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setCellValueFactory(
                cell -> new SimpleObjectProperty<>(number.apply(cell.getValue()).orElse(Double.POSITIVE_INFINITY)));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(Double value, boolean empty) {
                super.updateItem(value, empty);
                setText(empty ? null : value.isInfinite() ? "–" : text.apply(value));
            }
        });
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
                    state.comparisonProperty(),
                    task.valueProperty(),
                    byLevel.selectedProperty(),
                    theme.darkProperty())) {
                input.subscribe(value -> {
                    panel.clearPages();
                    panel.addPage(pane.title(), pane);
                    pane.requestLayout();
                });
            }
            row.getChildren().add(panel);
        }
        return row;
    }

    private Comparison comparison() {
        return state.comparisonProperty().get();
    }
}
