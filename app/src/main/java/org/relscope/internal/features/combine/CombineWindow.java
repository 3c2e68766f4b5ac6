package org.relscope.internal.features.combine;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.document.Document;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.teach.lesson.Page;

/** A, B and the growing result side by side, with the cursors of a set operation on their arrays. */
public final class CombineWindow {
    private static final double ARRAYS_HEIGHT = 96;

    private final CombineModel model;
    private final TraceWindow window;

    private CombineWindow(CombineModel model, Dialogs dialogs, FigureExporter exporter) {
        this.model = model;

        window = new TraceWindow(
                dialogs,
                "Combine – " + model.structureTitle(),
                model,
                exporter,
                model.described(this::summary),
                CombineWindow::layOut);
        window.setTools(tools(window.stage(), dialogs));
    }

    public static Stage open(Document document, Optional<Page.Combine> page, Dialogs dialogs, FigureExporter exporter) {
        CombineModel model = new CombineModel(document);
        page.ifPresent(model::follow);
        return new CombineWindow(model, dialogs, exporter).window.stage();
    }

    private ToolBar tools(Stage stage, Dialogs dialogs) {
        ComboBox<Calculation> operations = Pickers.of(
                "set-operation", "Operation", List.of(Calculation.values()), Calculation::title, Calculation::formula);
        operations.valueProperty().bindBidirectional(model.operationProperty());
        // Each operation has methods of its own, so it gets a list of its own.
        HBox methods = new HBox();
        model.operationProperty().subscribe(operation -> {
            ComboBox<Calculation.Method> picker = Pickers.of(
                    "method", "Method", model.methods(), Calculation.Method::name, Calculation.Method::summary);
            picker.setValue(model.methodProperty().get());
            picker.valueProperty()
                    .subscribe((before, chosen) -> model.methodProperty().set(chosen));
            methods.getChildren().setAll(picker);
        });
        MenuButton samples = new MenuButton("Samples");
        samples.setId("second-samples");
        for (Sample sample : Sample.all()) {
            samples.getItems()
                    .add(new UserAction(sample.name(), sample.title(), () -> model.openSecond(Source.of(sample)))
                            .menuItem());
        }
        Button adopt = new UserAction(
                        "adopt",
                        "Make the result the open relation; Undo brings A back",
                        () -> model.adopt(stage::hide))
                .enabledWhen(model.jobs()
                        .busyProperty()
                        .flatMap(busy -> model.outcomeProperty().map(done -> !busy && done.isPresent())))
                .accentButton("Open the result");
        ToolBar tools = new ToolBar(
                operations,
                Nodes.hint("by"),
                methods,
                new Separator(Orientation.VERTICAL),
                Nodes.hint("B:"),
                new UserAction(
                                "open-second",
                                "Open a file as B",
                                () -> dialogs.chooseFileToOpen("Open the second relation")
                                        .ifPresent(file -> model.openSecond(new Source(file.toString(), null))))
                        .icon(Feather.FOLDER)
                        .labelledButton("Open"),
                samples,
                new UserAction("clear-second", "Start B from a blank matrix", model::clearSecond)
                        .labelledButton("Blank"),
                Nodes.hint("Click or drag on B to draw."),
                new Separator(Orientation.VERTICAL),
                // Wrapped, as the theme makes a tool bar's own buttons flat.
                new HBox(adopt));
        int ofSecond = tools.getItems().indexOf(methods) + 1;
        tools.getItems()
                .subList(ofSecond, tools.getItems().size() - 2)
                .forEach(node -> Nodes.showWhile(
                        node, model.operationProperty().map(operation -> operation != Calculation.CLOSURE)));
        return tools;
    }

    private static Node layOut(TraceWindow window, Tableau tableau) {
        Node pictures =
                Nodes.evenly(Orientation.HORIZONTAL, window.panels(tableau, Figure.Part.MATRIX, Figure.Part.TREE));
        List<ViewPane> lanes = window.panes(tableau, Figure.Part.ARRAYS);
        VBox arrays = new VBox();
        for (int side = 0; side < lanes.size(); side++) {
            arrays.getChildren()
                    .add(arraysRow(
                            side == lanes.size() - 1
                                    ? "="
                                    : tableau.pictures().get(side).name(),
                            lanes.get(side)));
        }
        return window.besideSteps(
                tableau, Split.keepingLast(Orientation.VERTICAL, lanes.size() * ARRAYS_HEIGHT, 0.55, pictures, arrays));
    }

    private static Node arraysRow(String name, ViewPane lanes) {
        Label label = new Label(name);
        label.getStyleClass().add("operand");
        label.setMaxHeight(Double.MAX_VALUE);
        BorderPane row = new BorderPane(lanes, null, null, null, label);
        row.getStyleClass().add("operand-row");
        row.setMinHeight(0);
        VBox.setVgrow(row, Priority.ALWAYS);
        row.setPrefHeight(ARRAYS_HEIGHT);
        return row;
    }

    private String summary(CombineModel.Outcome outcome) {
        return model.structureTitle() + "  ·  " + outcome.summary();
    }
}
