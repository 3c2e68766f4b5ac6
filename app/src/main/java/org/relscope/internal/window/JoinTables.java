package org.relscope.internal.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.explorer.Joining;
import org.relscope.internal.rdf.Solutions;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Cost;

/** The solutions of a search, beside the costs of the three strategies. */
final class JoinTables {
    private static final double COSTS_WIDTH = 310;
    private static final double ROW_HEIGHT = 22;

    private final TableView<List<String>> solutions = new TableView<>();
    private final GridPane costs = new GridPane(18, 6);
    private final Label count = Hints.of("");
    private final Node node;

    JoinTables(Joining state, Dialogs dialogs) {
        solutions.setId("solutions");
        solutions.getStyleClass().addAll(Styles.STRIPED, Tweaks.EDGE_TO_EDGE, PlainKeys.KEEPS_KEYS, "compact-table");
        solutions.setFixedCellSize(ROW_HEIGHT);
        solutions.setPlaceholder(new Label());
        solutions.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        count.setId("solution-count");
        Panel left = new Panel();
        left.addPage("Solutions", solutions);
        left.addTools(
                count,
                new UserAction(
                                "export-solutions",
                                "Export the solutions",
                                () -> dialogs.chooseFileToSave(
                                                "Export the solutions",
                                                "solutions",
                                                List.of(
                                                        new FilePicker.Kind("CSV", "csv"),
                                                        new FilePicker.Kind("Tab-separated", "tsv")))
                                        .ifPresent(state::export))
                        .icon(Feather.DOWNLOAD)
                        .button());
        costs.setId("strategy-costs");
        costs.getStyleClass().add("inspector");
        Panel right = new Panel();
        right.addPage("Strategies", costs);
        node = new Split(Orientation.HORIZONTAL, width -> width - COSTS_WIDTH, left, right);
        state.outcomeProperty().subscribe(outcome -> outcome.ifPresent(this::show));
    }

    Node node() {
        return node;
    }

    private void show(Joining.Outcome outcome) {
        Solutions found = outcome.trace().solutions();
        count.setText(Words.count(found.rows().size(), "solution") + " ");
        solutions.setItems(FXCollections.observableList(found.rows()));
        solutions
                .getColumns()
                .setAll(IntStream.range(0, found.variables().size())
                        .mapToObj(index -> {
                            TableColumn<List<String>, String> column =
                                    new TableColumn<>(found.variables().get(index));
                            column.setSortable(false);
                            column.setCellValueFactory(cell -> new SimpleStringProperty(
                                    index < cell.getValue().size()
                                            ? outcome.graph()
                                                    .store()
                                                    .prefixes()
                                                    .shorten(cell.getValue().get(index))
                                            : ""));
                            return column;
                        })
                        .toList());
        costs.getChildren().clear();
        addCosts(0, "hint", "", "ranks", "nodes visited");
        if (outcome.patterns().size() == 1) {
            Cost cost = requireNonNull(outcome.trace().costs().get(outcome.strategy()));
            addCosts(1, Styles.TEXT_BOLD, "one pattern", Words.number(cost.ranks()), Words.number(cost.reads()));
            return;
        }
        outcome.trace()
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
