package org.relscope.internal.window;

import atlantafx.base.controls.Popover;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.structure.Parameter;
import org.relscope.internal.structure.StructureType;

/** Picks the structure, with its main parameter beside it and the others in a pop-over. */
final class StructureBar {
    private final Explorer explorer;
    private final Runnable done;
    private final ComboBox<StructureType> types =
            Pickers.of("structure", "Structure", Catalogue.all(), StructureType::title, StructureType::summary);
    private final Label mainLabel = new Label();
    private final TextField mainField = new TextField();
    private final Button more = new UserAction("all-parameters", "All parameters", this::showParameters)
            .icon(Feather.SLIDERS)
            .button();
    private final HBox node = new HBox(6, types, mainLabel, mainField, more);

    StructureBar(Explorer explorer, Runnable done) {
        this.explorer = explorer;
        this.done = done;
        node.setAlignment(Pos.CENTER_LEFT);
        mainLabel.getStyleClass().add("hint");
        mainLabel.setLabelFor(mainField);
        mainField.setId("main-parameter");
        mainField.setPrefColumnCount(3);
        mainField.setOnAction(event -> done.run());
        mainField.focusedProperty().subscribe(focused -> applyMainField());
        explorer.documentProperty().subscribe(open -> showSpec());
        // A change that failed or was cancelled must not stay in the controls.
        explorer.worker().busyProperty().subscribe(busy -> {
            if (!busy && !mainField.isFocused()) {
                showSpec();
            }
        });
        types.setOnAction(event -> {
            StructureType type = types.getValue();
            if (!type.equals(explorer.spec().type())
                    || explorer.worker().busyProperty().get()) {
                explorer.rebuild(spec -> spec.switchedTo(type));
            }
        });
    }

    Node node() {
        return node;
    }

    void showParameters() {
        if (mainParameter().isEmpty()) {
            explorer.tell("The " + explorer.spec().type().title() + " has no parameters.");
            return;
        }
        Popover popover = new Popover();
        popover.setContentNode(new ParameterForm(explorer, () -> {
                    popover.hide();
                    done.run();
                })
                .node());
        popover.setArrowLocation(Popover.ArrowLocation.TOP_LEFT);
        popover.setDetachable(false);
        popover.setAnimated(false);
        popover.show(more);
    }

    private void applyMainField() {
        String text = mainField.getText();
        mainParameter()
                .filter(parameter -> !mainField.isFocused()
                        && !text.isEmpty()
                        && !text.equals(explorer.spec().text(parameter)))
                .ifPresent(parameter -> explorer.rebuild(spec -> spec.with(parameter.name(), text)));
    }

    private void showSpec() {
        if (!explorer.worker().busyProperty().get() || types.getValue() == null) {
            types.setValue(explorer.spec().type());
        }
        Optional<Parameter> main = mainParameter();
        List.of(mainLabel, mainField, more).forEach(control -> {
            control.setVisible(main.isPresent());
            control.setManaged(main.isPresent());
        });
        main.ifPresent(parameter -> {
            mainLabel.setText(parameter.name());
            mainField.setText(explorer.spec().text(parameter));
            UserAction.describe(
                    mainField, parameter.name() + " " + parameter.help() + ". It is " + parameter.allowed() + ".");
        });
    }

    private Optional<Parameter> mainParameter() {
        return explorer.spec().type().parameters().stream().findFirst();
    }
}
