package org.relscope.internal.window;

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
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.structure.Parameter;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;

/** A field for each parameter of the structure in use, made from its catalogue entry. */
final class ParameterForm {
    private final Map<Parameter, TextField> fields = new LinkedHashMap<>();
    private final Label problem = new Label();
    private final VBox node = new VBox(8);

    ParameterForm(Explorer explorer, Runnable close) {
        StructureSpec spec = explorer.spec();
        Runnable apply = () -> {
            try {
                StructureSpec changed = new StructureSpec(
                        spec.type(),
                        fields.entrySet().stream()
                                .collect(Collectors.toMap(
                                        entry -> entry.getKey().name(),
                                        entry -> entry.getValue().getText())));
                explorer.rebuild(current -> changed);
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
            Label help = new Label(parameter.help());
            help.getStyleClass().add("hint");
            grid.addRow(grid.getRowCount(), new Label(parameter.name()), field, help);
        }
        Label title = new Label("Parameters of the " + spec.type().title());
        title.getStyleClass().add(Styles.TEXT_BOLD);
        problem.setId("parameter-problem");
        problem.getStyleClass().add(Styles.DANGER);
        Button applyButton =
                new UserAction("apply-parameters", "Rebuild with these parameters", apply).labelledButton("Apply");
        applyButton.getStyleClass().add(Styles.ACCENT);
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
