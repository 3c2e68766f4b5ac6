package org.relscope.internal.features.query;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;

/** The form for an operation and its arguments. */
final class QueryBar {
    private final QueryModel model;
    private final Runnable run;
    private final OperationPicker operations;
    private final HBox arguments = new HBox(5);
    private final HBox node = new HBox(8);
    private final Map<Argument, TextField> fields = new EnumMap<>(Argument.class);

    QueryBar(QueryModel model, Runnable done) {
        this.model = model;
        run = () -> {
            if (model.run()) {
                done.run();
            }
        };
        Button button = new UserAction("run", "Run the operation and play its steps", run).accentButton("Run");
        operations = new OperationPicker(model, () -> {
            List<Argument> wanted = model.operationProperty().get().arguments();
            (wanted.isEmpty() ? button : field(wanted.get(0))).requestFocus();
        });
        arguments.setAlignment(Pos.CENTER_LEFT);
        node.setAlignment(Pos.CENTER_LEFT);
        node.getChildren().addAll(operations.node(), arguments, button);
        model.operationProperty().subscribe(this::showFields);
    }

    Node node() {
        return node;
    }

    void showOperations() {
        operations.node().requestFocus();
        operations.show();
    }

    private void showFields(Operation operation) {
        arguments.getChildren().clear();
        for (Argument argument : operation.arguments()) {
            Label label = Nodes.hint(argument.label());
            label.setLabelFor(field(argument));
            label.setMinWidth(Label.USE_PREF_SIZE);
            arguments.getChildren().addAll(label, field(argument));
        }
    }

    private TextField field(Argument argument) {
        return fields.computeIfAbsent(argument, unmade -> {
            TextField field = new TextField();
            field.setId("argument-" + argument.symbol());
            field.textProperty().bindBidirectional(model.textOf(argument));
            field.prefColumnCountProperty()
                    .bind(field.textProperty().map(text -> Math.max(2, Math.min(14, (text.length() * 2 + 2) / 3))));
            field.setOnAction(event -> run.run());
            Completions.offer(field, typed -> model.completions(argument, typed));
            field.textProperty().subscribe((before, text) -> {
                if (field.isFocused()) {
                    model.preview(model.operationProperty().get());
                }
            });
            String kind = argument.axis()
                    .map(axis -> "the index or the label of a " + axis.noun())
                    .orElse(
                            argument.isSymbol()
                                    ? "a symbol, as it is written in the bitmap or the string"
                                    : "a number");
            UserAction.describe(field, argument.letter() + ": " + kind);
            return field;
        });
    }
}
