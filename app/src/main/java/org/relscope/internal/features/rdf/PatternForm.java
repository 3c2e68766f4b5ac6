package org.relscope.internal.features.rdf;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.Triple;
import org.relscope.internal.rdf.TriplePattern;

/** The fields for one pattern or two, the strategy, and the buttons that run them or store the first as a triple. */
final class PatternForm {
    private static final List<String> PLACES = List.of("subject", "predicate", "object");

    private final JoinModel model;

    private final Runnable done;
    private final List<List<TextField>> fields;
    private final GridPane grid = new GridPane(6, 4);

    PatternForm(JoinModel model, BiConsumer<Triple, Boolean> update, Runnable done) {
        this.model = model;

        this.done = done;
        fields = Stream.of("A", "B").map(this::addRow).toList();
        ComboBox<Strategy> strategies = Pickers.of(
                "strategy", "The strategy of a join", List.of(Strategy.values()), Strategy::word, Strategy::summary);
        strategies.valueProperty().bindBidirectional(model.strategyProperty());
        Button run = new UserAction("run-patterns", "Search, and show the steps", this::run).accentButton("Run");
        Function<Boolean, Button> editing = inserts -> new UserAction(
                        inserts ? "insert-triple" : "delete-triple",
                        (inserts ? "Insert" : "Delete") + " A as a triple, and step through that in the main window",
                        () -> attempt(() -> update.accept(
                                model.parse(textOf(fields.get(0))).get(0).asTriple(), inserts)))
                .labelledButton(inserts ? "Insert A" : "Delete A");
        grid.addRow(0, new HBox(6, editing.apply(true), editing.apply(false)));
        grid.addRow(1, new HBox(6, strategies, run));
        grid.getStyleClass().add("tool-bar");
    }

    Node node() {
        return grid;
    }

    void fill(List<TriplePattern> patterns) {
        for (int row = 0; row < fields.size(); row++) {
            for (int place = 0; place < PLACES.size(); place++) {
                fields.get(row)
                        .get(place)
                        .setText(
                                row < patterns.size()
                                        ? model.store()
                                                .prefixes()
                                                .shorten(patterns.get(row)
                                                        .terms()
                                                        .get(place))
                                        : "");
            }
        }
    }

    private List<TextField> addRow(String name) {
        int row = grid.getRowCount();
        Label label = Nodes.bold(name);
        grid.addRow(row, label);
        return IntStream.range(0, PLACES.size())
                .mapToObj(place -> {
                    TextField field = new TextField();
                    field.setId(PLACES.get(place) + "-" + name);
                    field.setPromptText(PLACES.get(place) + (row == 0 ? "" : ", to join"));
                    field.setOnAction(event -> run());
                    UserAction.describe(
                            field,
                            "The " + PLACES.get(place) + " of " + name + ": ?variable, prefix:name, <iri> or \"text\"");
                    Completions.offer(field, typed -> JoinModel.completions(model.store(), place, typed));
                    GridPane.setHgrow(field, Priority.ALWAYS);
                    grid.addRow(row, field);
                    return field;
                })
                .toList();
    }

    private void run() {
        attempt(() -> {
            model.run(fields.stream()
                    .map(PatternForm::textOf)
                    .filter(text -> !text.isEmpty())
                    .flatMap(text -> model.parse(text).stream())
                    .toList());
            done.run();
        });
    }

    private void attempt(Runnable action) {
        try {
            model.notices().clear();
            action.run();
        } catch (InputException failure) {
            model.notices().report(failure);
        }
    }

    private static String textOf(List<TextField> row) {
        return row.stream()
                .map(TextField::getText)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
