package org.relscope.internal.features.query;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;

/** A field for each parameter of the structure in use, made from its catalogue entry. */
final class ParameterForm {
    private final Map<Parameter, TextField> fields = new LinkedHashMap<>();
    private final Label problem = new Label();
    private final VBox node = new VBox(8);

    ParameterForm(Document document, Runnable close) {
        StructureSpec spec = document.version().spec();
        Runnable apply = () -> {
            try {
                StructureSpec changed = new StructureSpec(
                        spec.type(),
                        fields.entrySet().stream()
                                .collect(Collectors.toMap(
                                        entry -> entry.getKey().name(),
                                        entry -> entry.getValue().getText())));
                document.rebuild(current -> changed.followingPaper(current.followsPaper()));
                close.run();
            } catch (InputException failure) {
                problem.setText(failure.getMessage());
            }
        };
        GridPane grid = new GridPane(10, 5);
        for (Parameter parameter : spec.type().parameters()) {
            TextField field = new TextField(spec.text(parameter));
            field.setId("parameter-" + parameter.name());
            field.setPrefColumnCount(5);
            field.setOnAction(event -> apply.run());
            UserAction.describe(field, parameter.name() + ": " + parameter.allowed());
            fields.put(parameter, field);
            grid.addRow(grid.getRowCount(), new Label(parameter.name()), field, Nodes.hint(parameter.help()));
        }
        Label title = Nodes.bold("Parameters of the " + spec.type().title());
        problem.setId("parameter-problem");
        problem.getStyleClass().add(Styles.DANGER);
        Button applyButton =
                new UserAction("apply-parameters", "Rebuild with these parameters", apply).accentButton("Apply");
        Button defaults = new UserAction(
                        "default-parameters",
                        "Fill in the defaults",
                        () -> fields.forEach((parameter, field) -> field.setText(parameter.fallback())))
                .labelledButton("Defaults");
        node.getChildren().addAll(title, grid, problem, new HBox(8, applyButton, defaults));
        node.getStyleClass().add("parameters");
    }

    Node node() {
        return node;
    }
}
