package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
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

/** The form for an operation and its arguments. It shades what it is about to ask, and shows what was asked by pointing. */
final class QueryBar {
    private final Explorer explorer;
    private final Runnable done;
    private final OperationPicker operations;
    private final HBox arguments = new HBox(5);
    private final HBox node = new HBox(8);

    /** One field per argument, so that a row typed for one operation is still there for the next. */
    private final Map<Argument, TextField> fields = new EnumMap<>(Argument.class);

    QueryBar(Explorer explorer, Runnable done) {
        this.explorer = explorer;
        this.done = done;

        Button run = new UserAction("run", "Run the operation and play its steps", this::run).labelledButton("Run");
        run.getStyleClass().add(Styles.ACCENT);
        operations = new OperationPicker(
                () -> explorer.spec().type(),
                this::preview,
                () -> firstFieldOr(run).requestFocus());
        arguments.setAlignment(Pos.CENTER_LEFT);
        node.setAlignment(Pos.CENTER_LEFT);
        node.getChildren().addAll(operations.node(), arguments, run);
        operations.chosenProperty().subscribe(this::showFields);
        explorer.openingsProperty()
                .subscribe(opened -> Arrays.stream(Argument.values()).forEach(this::reset));
        explorer.player()
                .playheadProperty()
                .map(playhead -> playhead.map(Playhead::trace))
                .subscribe(trace -> trace.map(Trace::query).ifPresent(this::show));
    }

    Node node() {
        return node;
    }

    void showOperations() {
        operations.node().requestFocus();
        operations.show();
    }

    private Node firstFieldOr(Node other) {
        return arguments.getChildren().stream()
                .filter(TextField.class::isInstance)
                .findFirst()
                .orElse(other);
    }

    private void run() {
        try {
            Query query = read(operations.chosenProperty().get());
            explorer.selectionProperty().set(Optional.empty());
            explorer.run(query, Explorer.Cue.PLAYING);
            done.run();
        } catch (InputException failure) {
            explorer.report(failure);
        }
    }

    private void preview(Operation operation) {
        try {
            explorer.preview(Optional.of(read(operation)));
        } catch (InputException unfinished) {
            explorer.preview(Optional.empty());
        }
    }

    private Query read(Operation operation) {
        return QueryParser.parse(
                operation,
                operation.arguments().stream()
                        .map(argument -> field(argument).getText().strip())
                        .toList(),
                explorer.document().relation());
    }

    private void show(Query query) {
        operations.chosenProperty().set(query.operation());
        query.operation().arguments().forEach(argument -> field(argument).setText(Long.toString(query.get(argument))));
    }

    /** Values within the matrix, so that the region of any operation shows its shape before anything is typed. */
    private void reset(Argument argument) {
        long last = argument.axis()
                .map(axis -> axis.size(explorer.document().relation()) - 1)
                .orElse(0);
        long value = switch (argument) {
            case ROW, COLUMN, CUT_ROW, CUT_COLUMN -> last / 2;
            case FIRST_ROW, FIRST_COLUMN -> last / 4;
            case LAST_ROW, LAST_COLUMN -> last - last / 4;
            case ORDINAL -> 1;
            case POSITION -> 0;
        };
        field(argument).setText(Long.toString(value));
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
            TextField field = new TextField();
            field.setId("argument-" + argument.symbol());
            field.prefColumnCountProperty()
                    .bind(field.textProperty().map(text -> Math.max(2, Math.min(9, (text.length() * 2 + 2) / 3))));
            field.setOnAction(event -> run());
            field.textProperty().subscribe((before, text) -> {
                if (field.isFocused()) {
                    preview(operations.chosenProperty().get());
                }
            });
            UserAction.describe(
                    field,
                    argument.letter() + ": "
                            + argument.axis()
                                    .map(axis -> "the index or the label of a " + axis.noun())
                                    .orElse("a number"));
            return field;
        });
    }
}
