package org.relscope.internal.features.compare;

import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Counts;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Timing;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Tables;
import org.relscope.internal.parts.controls.UserAction;

/** A sortable row for each trial: its size, each task's time with its spread, and the counts beside the charted task. */
final class MeasurementTable {
    private static final double LETTER = 6.3;

    private final CompareModel model;
    private final TableView<Measurement> table = Nodes.styled(Tables.of("comparison", "Measuring…"), "measurements");
    private final TableColumn<Measurement, String> names =
            Tables.column("Set-up", each -> each.trial().title(), same -> same);
    private final TableColumn<Measurement, String> notes = Tables.column("Note", Measurement::note, same -> same);
    private final TableColumn<Measurement, Figure> sizes = figures("bits/pair", 68, MeasurementTable::size);
    private final Map<TimedTask, TableColumn<Measurement, Figure>> times = new EnumMap<>(TimedTask.class);
    private final List<TableColumn<Measurement, Figure>> counts;

    /** A cell: what it sorts by, what it shows, and all that is known of it. What is missing sorts as the largest. */
    private record Figure(double value, String text, String aside, String description) {
        static final Figure MISSING = new Figure(Double.POSITIVE_INFINITY, "", "", "");
    }

    MeasurementTable(CompareModel model) {
        this.model = model;
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.setMinWidth(0);
        for (TimedTask task : TimedTask.values()) {
            TableColumn<Measurement, Figure> column = figures(task.heading(), 78, each -> time(each, task));
            column.setUserData(task);
            times.put(task, column);
        }
        counts = Counts.Kind.SHOWN.stream()
                .map(kind -> figures(kind.word(), 54, each -> count(each, kind)))
                .toList();
        table.setRowFactory(unused -> {
            TableRow<Measurement> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    model.open(row.getItem().trial().setup());
                }
            });
            return row;
        });
        table.setOnKeyPressed(event -> {
            Measurement selected = table.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && selected != null) {
                model.open(selected.trial().setup());
            }
        });
        model.reportProperty().subscribe(report -> show(report.comparison()));
        model.chartedProperty().subscribe((before, after) -> {
            arrangeColumns(model.reportProperty().getValue().comparison());
            table.refresh();
        });
    }

    Node node() {
        return table;
    }

    private void show(Comparison comparison) {
        arrangeColumns(comparison);
        Optional<Trial> selected =
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(Measurement::trial);
        table.getItems().setAll(comparison.measurements());
        table.sort();
        table.getItems().stream()
                .filter(each -> selected.equals(Optional.of(each.trial())))
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
    }

    private void arrangeColumns(Comparison comparison) {
        TimedTask charted = model.chartedProperty().get();
        sizes.setText("bits/" + comparison.unit());
        sizes.setPrefWidth(12 + LETTER * sizes.getText().length());
        List<TableColumn<Measurement, ?>> columns = new ArrayList<>(List.of(names, sizes));
        times.forEach((task, column) -> {
            if (comparison.plan().tasks().contains(task)) {
                columns.add(column);
                columns.addAll(task == charted && comparison.plan().counted().contains(task) ? counts : List.of());
            }
        });
        if (comparison.measurements().stream().anyMatch(each -> !each.note().isEmpty())) {
            columns.add(notes);
        }
        if (!columns.equals(table.getColumns())) {
            List<TableColumn<Measurement, ?>> order =
                    table.getSortOrder().stream().filter(columns::contains).toList();
            table.getColumns().setAll(columns);
            table.getSortOrder().setAll(order);
        }
        fit(names, comparison, each -> each.trial().title());
        fit(notes, comparison, Measurement::note);
    }

    private static void fit(
            TableColumn<Measurement, String> column, Comparison comparison, Function<Measurement, String> text) {
        column.setPrefWidth(16
                + LETTER
                        * Math.max(
                                10,
                                comparison.measurements().stream()
                                        .map(text)
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0)));
    }

    private TableColumn<Measurement, Figure> figures(
            String heading, double width, Function<Measurement, Figure> figure) {
        TableColumn<Measurement, Figure> column = Tables.column(heading, figure, Figure::text);
        column.setComparator(Comparator.comparingDouble(Figure::value));
        column.setCellFactory(unused -> new FigureCell());
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setPrefWidth(width);
        return column;
    }

    private static Figure size(Measurement each) {
        return each.wasBuilt()
                ? new Figure(
                        each.bitsPerUnit(),
                        Words.decimal(each.bitsPerUnit(), 2),
                        "",
                        Words.bytes(each.sizeBits()) + " for "
                                + Words.count(
                                        each.trial().subject().units(),
                                        each.trial().subject().unit()))
                : missing(each);
    }

    private static Figure time(Measurement each, TimedTask task) {
        Timing timing = each.timings().get(task);
        if (timing == null) {
            return each.wasBuilt() && task.setOperation().isEmpty() ? Figure.MISSING : missing(each);
        }
        Counts counted = each.counts().get(task);
        return new Figure(
                timing.nanos(),
                Words.duration(timing.nanos()),
                timing.spread(),
                task.title() + ": " + Words.duration(timing.least()) + " to " + Words.duration(timing.most())
                        + " in the faster half of " + Words.count(timing.rounds(), "round")
                        + (counted == null
                                ? ""
                                : Arrays.stream(Counts.Kind.values())
                                        .map(kind -> Counts.text(kind.of(counted)) + " " + kind.word())
                                        .collect(Collectors.joining(", ", "\n", ""))));
    }

    private Figure count(Measurement each, Counts.Kind kind) {
        TimedTask task = model.chartedProperty().get();
        return Optional.ofNullable(each.counts().get(task))
                .map(kind::of)
                .map(mean -> new Figure(
                        mean,
                        Counts.text(mean),
                        "",
                        "The mean " + kind.word() + " of " + task.title() + ", the same on every machine"))
                .orElse(Figure.MISSING);
    }

    private static Figure missing(Measurement each) {
        return new Figure(Double.POSITIVE_INFINITY, each.note().isEmpty() ? "" : "–", "", each.note());
    }

    /** A number, with its spread in small type. Those about the charted task are tinted. */
    private final class FigureCell extends TableCell<Measurement, Figure> {
        private static final PseudoClass CHARTED = PseudoClass.getPseudoClass("charted");

        private final Text aside = Nodes.styled(new Text(), "spread");

        FigureCell() {
            setContentDisplay(ContentDisplay.RIGHT);
            setGraphicTextGap(1);
            aside.setWrappingWidth(28);
            setOnMouseClicked(event -> {
                if (getTableColumn().getUserData() instanceof TimedTask task) {
                    model.chartedProperty().set(task);
                }
            });
        }

        @Override
        protected void updateItem(Figure item, boolean empty) {
            super.updateItem(item, empty);
            Figure shown = empty || item == null ? Figure.MISSING : item;
            Object task = getTableColumn().getUserData();
            setText(shown.text());
            aside.setText(shown.aside());
            setGraphic(task == null ? null : aside);
            pseudoClassStateChanged(
                    CHARTED, !empty && (task == model.chartedProperty().get() || counts.contains(getTableColumn())));
            UserAction.describe(this, shown.description());
        }
    }
}
