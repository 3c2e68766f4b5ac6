package org.relscope.internal.features.query;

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
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;

/** Picks the structure, with its main parameter beside it and the others in a pop-over. */
final class StructureBar {
    private final Document document;
    private final Runnable done;
    private final ComboBox<StructureType> types;
    private final Label mainLabel = new Label();
    private final TextField mainField = new TextField();
    private final Button more =
            UserAction.iconButton("all-parameters", "All parameters", Feather.SLIDERS, this::showParameters);
    private final HBox node;

    StructureBar(Document document, Runnable done) {
        this.document = document;
        this.done = done;
        types = Pickers.ofStructures(
                "structure",
                "Structure",
                document.versionProperty().map(Version::structures),
                () -> document.version().spec().type());
        node = new HBox(6, types, mainLabel, mainField, more);
        node.setAlignment(Pos.CENTER_LEFT);
        mainLabel.getStyleClass().add("hint");
        mainLabel.setLabelFor(mainField);
        mainField.setId("main-parameter");
        mainField
                .prefColumnCountProperty()
                .bind(mainField.textProperty().map(text -> Math.max(3, Math.min(7, (text.length() * 2 + 2) / 3))));
        mainField.setOnAction(event -> done.run());
        mainField.focusedProperty().subscribe(focused -> applyMainField());
        document.versionProperty().map(Version::spec).subscribe(spec -> showSpec());
        // A change that failed or was cancelled must not stay in the controls.
        document.jobs().busyProperty().subscribe(busy -> {
            if (!busy && !mainField.isFocused()) {
                showSpec();
            }
        });
        types.setOnAction(event -> {
            StructureType type = types.getValue();
            if (!type.equals(document.version().spec().type())
                    || document.jobs().isBusy()) {
                document.rebuild(spec -> spec.switchedTo(type));
            }
        });
    }

    Node node() {
        return node;
    }

    void showParameters() {
        if (mainParameter().isEmpty()) {
            document.notices().tell("The " + document.version().spec().type().title() + " has no parameters.");
            return;
        }
        Popover popover = Nodes.popover(new Pane(), Popover.ArrowLocation.TOP_LEFT);
        popover.setContentNode(new ParameterForm(document, () -> {
                    popover.hide();
                    done.run();
                })
                .node());
        popover.show(more);
    }

    private void applyMainField() {
        String text = mainField.getText();
        mainParameter()
                .filter(parameter -> !mainField.isFocused()
                        && !text.isEmpty()
                        && !text.equals(document.version().spec().text(parameter)))
                .ifPresent(parameter -> document.rebuild(spec -> spec.with(parameter.name(), text)));
    }

    private void showSpec() {
        if (!document.jobs().isBusy() || types.getValue() == null) {
            types.setValue(document.version().spec().type());
        }
        Optional<Parameter> main = mainParameter();
        List.of(mainLabel, mainField, more).forEach(control -> {
            control.setVisible(main.isPresent());
            control.setManaged(main.isPresent());
        });
        main.ifPresent(parameter -> {
            mainLabel.setText(parameter.name());
            mainField.setText(document.version().spec().text(parameter));
            UserAction.describe(
                    mainField, parameter.name() + " " + parameter.help() + ". It is " + parameter.allowed() + ".");
        });
    }

    private Optional<Parameter> mainParameter() {
        return document.version().spec().type().parameters().stream().findFirst();
    }
}
