package org.relscope.internal.features.rdf;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.rdf.TriplePattern;

/** Triple patterns and joins: both trees side by side, the solutions, and what each strategy costs. */
final class JoinWindow {
    private static final double TABLES_HEIGHT = 160;
    private final JoinModel model;

    private final TraceWindow window;
    private final PatternForm form;

    JoinWindow(JoinModel model, RdfModel rdf, Dialogs dialogs, FigureExporter exporter) {
        this.model = model;
        Node tables = new JoinTables(model, dialogs).node();

        ObservableValue<Optional<RdfGraph>> graph =
                model.document().versionProperty().map(Version::graph);
        ObservableValue<String> status = graph.map(shown -> shown.map(open -> open.name() + "  ·  "
                        + open.store().kind().title() + "  ·  " + open.store().summary())
                .orElse(""));
        window = new TraceWindow(
                dialogs,
                "Patterns and joins",
                model,
                exporter,
                status,
                (shown, tableau) -> layOut(shown, tableau, tables));
        Stage stage = window.stage();
        form = new PatternForm(
                model,
                (triple, inserts) -> {
                    // The update is stepped, or refused, in the main window.
                    stage.hide();
                    rdf.update(triple, inserts);
                },
                window::takeFocus);
        window.setTools(form.node());

        graph.map(shown -> shown.map(RdfGraph::store))
                .when(stage.showingProperty())
                .subscribe((before, store) -> store.ifPresentOrElse(changed -> model.runAgain(), stage::hide));
    }

    Stage stage() {
        return window.stage();
    }

    JoinModel model() {
        return model;
    }

    void run(String patterns) {
        List<TriplePattern> parsed = model.parse(patterns);
        window.takeFocus();
        form.fill(parsed);
        model.run(parsed);
    }

    private static Node layOut(TraceWindow window, Tableau tableau, Node tables) {
        Node trees = Nodes.evenly(
                Orientation.HORIZONTAL,
                window.panels(tableau, Figure.Part.TREE, Figure.Part.MATRIX, Figure.Part.ARRAYS));
        return window.besideSteps(tableau, Split.keepingLast(Orientation.VERTICAL, TABLES_HEIGHT, 0.28, trees, tables));
    }
}
