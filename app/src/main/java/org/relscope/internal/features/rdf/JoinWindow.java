package org.relscope.internal.features.rdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.relscope.internal.about.About;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.DrawingGestures;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.tree.ConceptViews;

/** Triple patterns and joins: both trees side by side, the solutions, and what each strategy costs. */
final class JoinWindow {
    private static final double TABLES_HEIGHT = 160;
    private static final List<String> PAGES = List.of("Tree", "Matrix", "Arrays");

    private final JoinModel model;
    private final Theme theme;
    private final TraceWindow window;
    private final PatternForm form;
    private final List<Side> sides = new ArrayList<>();
    private final HBox trees = new HBox(1);
    private final Node tables;

    private record Side(Panel panel, Label title, List<ViewPane> panes) {}

    JoinWindow(JoinModel model, RdfModel rdf, Dialogs dialogs, FigureExporter exporter) {
        this.model = model;
        theme = dialogs.theme();
        UserAction export =
                exporter.action(model::storyboard, "join", model.jobs().notices());
        ObservableValue<Optional<RdfGraph>> graph =
                model.document().versionProperty().map(Version::graph);
        ObservableValue<String> status = graph.map(shown -> shown.map(open -> open.name() + "  ·  "
                        + open.store().kind().title() + "  ·  " + open.store().summary())
                .orElse(""));
        window = new TraceWindow(dialogs, model.player(), model.jobs(), export, status, this::refresh);
        Stage stage = window.stage();
        form = new PatternForm(
                model,
                (triple, inserts) -> {
                    // The update is stepped, or refused, in the main window.
                    stage.hide();
                    rdf.update(triple, inserts);
                },
                window.content()::requestFocus);
        window.content().setTop(form.node());
        tables = new JoinTables(model, dialogs).node();
        trees.getStyleClass().add("divided");
        stage.setTitle("Patterns and joins – " + About.NAME);
        window.frames().follow(List.of(model.outcomeProperty()));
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
        window.content().requestFocus();
        form.fill(parsed);
        model.run(parsed);
    }

    private void refresh() {
        model.outcomeProperty().get().ifPresent(done -> {
            Tableau tableau = model.tableau(done, theme.palette());
            window.narrate(
                    tableau.narration(),
                    () -> Split.keepingLast(Orientation.VERTICAL, TABLES_HEIGHT, 0.28, trees, tables));
            int count = done.patterns().size();
            while (sides.size() < count) {
                sides.add(
                        side(sides.size(), tableau.pictures().get(sides.size()).picture()));
            }
            if (trees.getChildren().size() != count) {
                trees.getChildren()
                        .setAll(sides.subList(0, count).stream()
                                .map(Side::panel)
                                .toList());
                window.content().applyCss();
                window.content().layout();
            }

            for (int side = 0; side < count; side++) {
                Picture picture = tableau.pictures().get(side).picture();
                sides.get(side)
                        .title()
                        .setText((side == 0 ? "A  ·  " : "B  ·  ")
                                + model.entry(done, side).title() + "  ");
                sides.get(side).panes().forEach(pane -> pane.showAndFollow(picture));
            }
        });
    }

    private Side side(int side, Picture picture) {
        MatrixView matrix = new MatrixView(picture);
        List<View> views = List.of(ConceptViews.of(picture), matrix, new ArraysView(picture));
        Panel panel = new Panel();
        List<ViewPane> panes = new ArrayList<>();
        for (int page = 0; page < PAGES.size(); page++) {
            ViewPane pane = window.frames()
                    .add(
                            "join-" + PAGES.get(page).toLowerCase(Locale.ROOT) + "-" + side,
                            PAGES.get(page) + " of pattern " + (side + 1),
                            views.get(page));
            (views.get(page).equals(matrix)
                            ? new DrawingGestures(pane, matrix, null)
                            : new Gestures(pane, PointerListener.IGNORED))
                    .install();
            panel.addPage(PAGES.get(page), pane);
            panes.add(pane);
        }
        Label title = Nodes.bold("");
        panel.addTools(title);
        panel.setPrefWidth(0);
        HBox.setHgrow(panel, Priority.ALWAYS);
        return new Side(panel, title, panes);
    }
}
