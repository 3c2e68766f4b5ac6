package org.relscope.internal.features.rdf;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.Tables;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.rdf.Prefixes;
import org.relscope.internal.rdf.Solutions;

/** The solutions of a search, beside the costs of the three strategies. */
final class JoinTables {
    private static final double COSTS_WIDTH = 310;

    private final TableView<List<String>> solutions = Tables.of("solutions", "");
    private final GridPane costs = new GridPane(18, 6);
    private final Label count = Nodes.hint("");
    private final Node node;

    JoinTables(JoinModel model, Dialogs dialogs) {
        count.setId("solution-count");
        Panel left = new Panel(
                "Solutions",
                solutions,
                count,
                UserAction.iconButton(
                        "export-solutions",
                        "Export the solutions",
                        Feather.DOWNLOAD,
                        () -> dialogs.chooseFileToSave(
                                        "Export the solutions",
                                        "solutions",
                                        List.of(
                                                new FilePicker.Kind("CSV", "csv"),
                                                new FilePicker.Kind("Tab-separated", "tsv")))
                                .ifPresent(model::export)));
        costs.setId("strategy-costs");
        costs.getStyleClass().add("inspector");
        Panel right = new Panel("Strategies", costs);
        Node tables = new Split(Orientation.HORIZONTAL, width -> width - COSTS_WIDTH, left, right);
        Label hidden = Nodes.hint("The solutions are hidden while their steps are being predicted.");
        hidden.visibleProperty().bind(model.player().hidesFutureProperty());
        tables.visibleProperty().bind(hidden.visibleProperty().not());
        node = new StackPane(tables, hidden);
        model.outcomeProperty().subscribe(outcome -> outcome.ifPresent(this::show));
    }

    Node node() {
        return node;
    }

    private void show(JoinModel.Outcome outcome) {
        Solutions found = outcome.search().solutions();
        count.setText(Words.count(found.rows().size(), "solution") + " ");
        solutions.setItems(FXCollections.observableList(found.rows()));
        solutions.getColumns().clear();
        Prefixes prefixes = outcome.graph().store().prefixes();
        IntStream.range(0, found.variables().size()).forEach(index -> {
            TableColumn<List<String>, String> column = Tables.column(
                    found.variables().get(index), row -> index < row.size() ? row.get(index) : "", prefixes::shorten);
            column.setSortable(false);
            solutions.getColumns().add(column);
        });
        costs.getChildren().clear();
        addCosts(0, "hint", "", "ranks", "nodes visited");
        if (outcome.patterns().size() == 1) {
            Cost cost = requireNonNull(outcome.search().costs().get(outcome.strategy()));
            addCosts(1, Styles.TEXT_BOLD, "one pattern", Words.number(cost.ranks()), Words.number(cost.reads()));
            return;
        }
        outcome.search()
                .costs()
                .forEach((strategy, cost) -> addCosts(
                        costs.getRowCount(),
                        strategy == outcome.strategy() ? Styles.TEXT_BOLD : Styles.TEXT_NORMAL,
                        strategy.word(),
                        Words.number(cost.ranks()),
                        Words.number(cost.reads())));
    }

    private void addCosts(int row, String style, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            Label label = new Label(texts[column]);
            label.getStyleClass().add(style);
            GridPane.setHalignment(label, column == 0 ? HPos.LEFT : HPos.RIGHT);
            costs.add(label, column, row);
        }
    }
}
