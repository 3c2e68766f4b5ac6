package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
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
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Joining;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.Triple;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.support.InputException;

/** The fields for one pattern or two, the strategy, and the buttons that run them or store the first as a triple. */
final class PatternForm {
    private static final List<String> PLACES = List.of("subject", "predicate", "object");

    private final Joining state;
    private final Explorer explorer;
    private final Runnable done;
    private final List<List<TextField>> fields;
    private final GridPane grid = new GridPane(6, 4);

    PatternForm(Joining state, Explorer explorer, BiConsumer<Triple, Boolean> update, Runnable done) {
        this.state = state;
        this.explorer = explorer;
        this.done = done;
        fields = Stream.of("A", "B").map(this::addRow).toList();
        ComboBox<Strategy> strategies = Pickers.of(
                "strategy", "The strategy of a join", List.of(Strategy.values()), Strategy::word, Strategy::summary);
        strategies.valueProperty().bindBidirectional(state.strategyProperty());
        Button run = new UserAction("run-patterns", "Search, and show the steps", this::run).labelledButton("Run");
        run.getStyleClass().add(Styles.ACCENT);
        Function<Boolean, Button> editing = inserts -> new UserAction(
                        inserts ? "insert-triple" : "delete-triple",
                        (inserts ? "Insert" : "Delete") + " A as a triple, and step through that in the main window",
                        () -> attempt(() -> update.accept(
                                state.parse(textOf(fields.get(0))).get(0).asTriple(), inserts)))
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
                                        ? state.store()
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
        Label label = new Label(name);
        label.getStyleClass().add(Styles.TEXT_BOLD);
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
                    Completer.install(field, typed -> state.completions(place, typed));
                    GridPane.setHgrow(field, Priority.ALWAYS);
                    grid.addRow(row, field);
                    return field;
                })
                .toList();
    }

    private void run() {
        attempt(() -> {
            state.run(fields.stream()
                    .map(PatternForm::textOf)
                    .filter(text -> !text.isEmpty())
                    .flatMap(text -> state.parse(text).stream())
                    .toList());
            done.run();
        });
    }

    private void attempt(Runnable action) {
        try {
            explorer.noticeProperty().set(Optional.empty());
            action.run();
        } catch (InputException failure) {
            explorer.report(failure);
        }
    }

    private static String textOf(List<TextField> row) {
        return row.stream()
                .map(TextField::getText)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
