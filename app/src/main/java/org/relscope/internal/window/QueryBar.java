package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.query.Argument;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.support.InputException;
import org.relscope.internal.trace.Trace;

/** The form for an operation and its arguments. It also shows what was asked by pointing. */
final class QueryBar {
    private final Explorer explorer;
    private final Runnable done;
    private final ComboBox<Operation> operations =
            Pickers.of("operation", "Operation", List.of(Operation.values()), Operation::word, Operation::summary);
    private final HBox arguments = new HBox(5);
    private final HBox node = new HBox(8);

    /** One field per argument, so that a row typed for one operation is still there for the next. */
    private final Map<Argument, TextField> fields = new EnumMap<>(Argument.class);

    QueryBar(Explorer explorer, Runnable done) {
        this.explorer = explorer;
        this.done = done;
        Button run = new UserAction("run", "Run the operation and play its steps", this::run).labelledButton("Run");
        run.getStyleClass().add(Styles.ACCENT);
        arguments.setAlignment(Pos.CENTER_LEFT);
        node.setAlignment(Pos.CENTER_LEFT);
        node.getChildren().addAll(operations, arguments, run);
        operations.setValue(Operation.CELL);
        operations.valueProperty().subscribe(this::showFields);
        explorer.openingsProperty().subscribe(opened -> fields.values().forEach(field -> field.setText("0")));
        explorer.player()
                .playheadProperty()
                .map(playhead -> playhead.map(Playhead::trace))
                .subscribe(trace -> trace.map(Trace::query).ifPresent(this::show));
    }

    Node node() {
        return node;
    }

    void takeFocus() {
        operations.requestFocus();
    }

    private void run() {
        Operation operation = operations.getValue();
        try {
            Query query = QueryParser.parse(
                    operation,
                    operation.arguments().stream()
                            .map(argument -> field(argument).getText().strip())
                            .toList(),
                    explorer.document().relation());
            explorer.selectionProperty().set(Optional.empty());
            explorer.run(query, Explorer.Cue.PLAYING);
            done.run();
        } catch (InputException failure) {
            explorer.report(failure);
        }
    }

    private void show(Query query) {
        operations.setValue(query.operation());
        query.operation().arguments().forEach(argument -> field(argument).setText(Long.toString(query.get(argument))));
    }

    private void showFields(Operation operation) {
        arguments.getChildren().clear();
        for (Argument argument : operation.arguments()) {
            Label label = new Label(argument.label());
            label.setLabelFor(field(argument));
            label.getStyleClass().add("hint");
            label.setMinWidth(Label.USE_PREF_SIZE);
            arguments.getChildren().addAll(label, field(argument));
        }
    }

    private TextField field(Argument argument) {
        return fields.computeIfAbsent(argument, unmade -> {
            TextField field = new TextField("0");
            field.setId("argument-" + argument.symbol());
            field.prefColumnCountProperty()
                    .bind(field.textProperty().map(text -> Math.max(2, Math.min(9, (text.length() * 2 + 2) / 3))));
            field.setOnAction(event -> run());
            UserAction.describe(
                    field,
                    argument.axis()
                            .map(axis -> "The index or the label of a " + axis.noun())
                            .orElse("A number"));
            return field;
        });
    }
}
