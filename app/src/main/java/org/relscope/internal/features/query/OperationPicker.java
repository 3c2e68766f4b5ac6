package org.relscope.internal.features.query;

import atlantafx.base.controls.Popover;
import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Repertoire;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;

/** Picks an operation from a table of all of them, and explains the one under the pointer or the focus. */
final class OperationPicker {
    private final QueryModel model;
    private final ObjectProperty<Operation> chosen;
    private final Runnable picked;
    private final Button button = new Button(null, new FontIcon(Feather.CHEVRON_DOWN));

    /** {@code picked} runs once the user has chosen. */
    OperationPicker(QueryModel model, Runnable picked) {
        this.model = model;
        this.picked = picked;
        chosen = model.operationProperty();
        button.setId("operation");
        button.setMnemonicParsing(false);
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.getStyleClass().add(PlainKeys.KEEPS_SPACE);
        button.setOnAction(event -> show());
        chosen.subscribe(operation -> {
            button.setText(operation.word());
            UserAction.describe(button, "Operation: " + operation.summary());
        });
    }

    Node node() {
        return button;
    }

    void show() {
        StructureType type = model.structure();
        VBox content = Nodes.styled(new VBox(6), "operations");
        Popover popover = Nodes.popover(content, Popover.ArrowLocation.TOP_LEFT);
        Explanation explanation = new Explanation(type);
        Consumer<Operation> explain = operation -> {
            explanation.show(operation);
            model.preview(operation);
        };
        GridPane table = new GridPane(6, 0);
        Map<Operation, Button> entries = new EnumMap<>(Operation.class);
        for (Operation.Group group : model.groups()) {
            Label heading = new Label(group.title());
            heading.getStyleClass().addAll("hint", "group-heading");
            int column = table.getColumnCount();
            table.addColumn(column, heading);
            for (Operation operation : group.operations()) {
                entries.put(operation, entry(operation, type, explain, popover));
                table.addColumn(column, entries.get(operation));
            }
        }
        content.getChildren().addAll(table, new Separator(), explanation.node);
        popover.setOnHidden(event -> model.preview(chosen.get()));
        popover.show(button);
        entries.getOrDefault(chosen.get(), (Button) table.getChildren().get(1)).requestFocus();
        explain.accept(chosen.get());
    }

    private Button entry(Operation operation, StructureType type, Consumer<Operation> explain, Popover popover) {
        Button entry = new Button(operation.word());
        entry.setMnemonicParsing(false);
        entry.setMaxWidth(Double.MAX_VALUE);
        entry.setAccessibleHelp(operation.summary());
        entry.getStyleClass().add("operation");
        if (!operation.isUpdate() && type.repertoire().reductionOf(operation).isEmpty()) {
            entry.getStyleClass().add("direct");
        }
        entry.setOnMouseMoved(event -> entry.requestFocus());
        entry.focusedProperty().subscribe((before, focused) -> {
            if (focused && popover.isShowing()) {
                explain.accept(operation);
            }
        });
        entry.setOnAction(event -> {
            chosen.set(operation);
            popover.hide();
            picked.run();
        });
        return entry;
    }

    /** What an operation does, how this structure runs it, and what that costs. */
    private static final class Explanation {
        private final StructureType type;
        private final Label meaning = line("operation-meaning");
        private final Label route = line("operation-route");
        private final Label cost = line("operation-cost");
        private final Label legend = line("operation-legend");
        private final VBox node = new VBox(3, meaning, route, cost, legend);

        Explanation(StructureType type) {
            this.type = type;
            meaning.getStyleClass().add(Styles.TEXT_BOLD);
            legend.getStyleClass().add("hint");
            legend.setText("Bold operations run directly. " + type.repertoire().legend() + ".");
            legend.setWrapText(true);
            legend.setPrefHeight(32);
        }

        void show(Operation operation) {
            Repertoire repertoire = type.repertoire();
            meaning.setText(operation.signature() + ": " + operation.summary());
            route.setText(
                    operation.isUpdate()
                            ? "A dynamic structure changes in place; a static one is built again."
                            : "On the " + type.title() + " it runs " + repertoire.routeOf(operation) + ".");
            cost.setText(
                    operation.isUpdate()
                            ? ""
                            : repertoire
                                    .costOf(operation)
                                    .map(bound -> "Cost: " + bound)
                                    .orElse(""));
        }

        private static Label line(String id) {
            Label label = new Label();
            label.setId(id);
            label.setPrefWidth(590);
            return label;
        }
    }
}
