package org.relscope.internal.features.beside;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.stage.Stage;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.figure.Figure.Part;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.structures.catalogue.Catalogue;

/** One matrix, and beside it each structure's tree, arrays and steps. */
final class BesideWindow {
    private static final double ARRAYS_HEIGHT = 122;

    private final TraceWindow window;

    BesideWindow(BesideModel model, Workbench workbench, Dialogs dialogs, FigureExporter exporter) {
        Document document = workbench.document();
        window = new TraceWindow(
                dialogs, "Side by side", model, exporter, model.described(BesideWindow::summary), BesideWindow::layOut);
        window.follow(model.leadProperty(), workbench.selectionProperty());

        TextField query = new TextField();
        query.setId("beside-query");

        UserAction.describe(query, "The operation for both structures");
        query.setOnAction(event -> {
            model.ask(query.getText());
            window.takeFocus();
        });
        ObservableValue<Version> open =
                document.versionProperty().when(window.stage().showingProperty());
        query.promptTextProperty()
                .bind(open.map(
                        version -> version.sequence().isPresent() ? "such as: access 3" : "such as: successors 3"));
        open.subscribe(version -> query.setText(version.run()
                .map(run -> run.trace().query().text(version.instance().numbering()))
                .orElse("")));
        window.setTools(new ToolBar(
                Nodes.hint("Ask"),
                query,
                new Separator(Orientation.VERTICAL),
                chooser("first", open.map(Version::spec), spec -> document.rebuild(old -> spec), model),
                Nodes.hint("against"),
                chooser("second", model.secondProperty(), model.secondProperty()::set, model)));
        window.takeFocus();
    }

    Stage stage() {
        return window.stage();
    }

    private Node chooser(
            String id, ObservableValue<StructureSpec> chosen, Consumer<StructureSpec> choose, BesideModel model) {
        ComboBox<StructureType> types = Pickers.ofStructures(
                id + "-structure",
                "The " + id + " structure",
                model.document()
                        .versionProperty()
                        .when(window.stage().showingProperty())
                        .map(Version::structures),
                () -> chosen.getValue().type());
        TextField settings = new TextField();
        settings.setId(id + "-settings");
        UserAction.describe(settings, "Its parameters, as name=value");
        chosen.subscribe(spec -> {
            types.setValue(spec.type());
            settings.setText(spec.line().substring(spec.type().id().length()).strip());
            settings.setPromptText(spec.type().parameters().stream()
                    .findFirst()
                    .map(main -> main.name() + "=" + main.fallback())
                    .orElse(""));
        });
        // The main window keeps its structure if the new one cannot be built.
        model.whileOpen(model.document().jobs().busyProperty().subscribe(busy -> {
            if (!busy) {
                types.setValue(chosen.getValue().type());
            }
        }));
        types.valueProperty().subscribe((before, type) -> {
            if (type != null && !type.equals(chosen.getValue().type())) {
                choose.accept(chosen.getValue().switchedTo(type));
                window.takeFocus();
            }
        });
        settings.setOnAction(event -> {
            try {
                choose.accept(Catalogue.spec((types.getValue().id() + " " + settings.getText()).strip()));
                window.takeFocus();
            } catch (InputException failure) {
                model.notices().report(failure);
            }
        });
        return Nodes.row(6, types, settings);
    }

    private static Node layOut(TraceWindow window, Tableau tableau) {
        Iterator<Panel> trees = window.panels(tableau, Part.TREE).iterator();
        List<ViewPane> arrays = window.panes(tableau, Part.ARRAYS);
        List<ViewPane> steps = window.panes(tableau, Part.STEPS);
        List<Node> columns = IntStream.range(0, arrays.size())
                .<Node>mapToObj(side -> {
                    boolean hasTree = tableau.picture(side).hasTree();
                    Node stored = window.panel(
                            arrays.get(side), hasTree ? Part.ARRAYS.title() : Part.ARRAYS.shortTitle(), !hasTree);
                    Node upper = hasTree
                            ? Split.keepingLast(Orientation.VERTICAL, ARRAYS_HEIGHT, 0, trees.next(), stored)
                            : stored;
                    return steps.isEmpty()
                            ? upper
                            : Split.keepingLast(Orientation.VERTICAL, 150, 0.33, upper, steps.get(side));
                })
                .toList();
        return new Split(
                Orientation.HORIZONTAL,
                width -> 0.27 * width,
                (tableau.picture(0).sequence().isPresent()
                                ? window.panels(tableau, Part.SEQUENCE, Part.MATRIX)
                                : window.panels(tableau, Part.MATRIX, Part.GRAPH))
                        .get(0),
                Nodes.evenly(Orientation.HORIZONTAL, columns));
    }

    private static String summary(BesideModel.Outcome outcome) {
        return IntStream.range(0, 2)
                .mapToObj(side -> outcome.instance(side).spec().title() + ": "
                        + Words.count(
                                outcome.instance(side).structure().layout().dataBits(), "bit") + " + directories")
                .collect(Collectors.joining("  ·  ", outcome.first().name() + "  ·  ", ""));
    }
}
