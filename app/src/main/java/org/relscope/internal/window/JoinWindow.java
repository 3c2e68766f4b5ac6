package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.about.About;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Graph;
import org.relscope.internal.explorer.Joining;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.tree.ConceptViews;

/** Triple patterns and joins: both trees side by side, the solutions, and what each strategy costs. */
final class JoinWindow {
    private static final double STEPS_WIDTH = 310;
    private static final double TABLES_HEIGHT = 160;
    private static final List<String> PAGES = List.of("Tree", "Matrix", "Arrays");

    private final Joining state;
    private final Theme theme;
    private final Stagehand stagehand;
    private final BorderPane content = new BorderPane();
    private final PatternForm form;
    private final Stage stage;
    private final List<Side> sides = new ArrayList<>();
    private final HBox trees = new HBox(1);
    private final Node tables;
    private @Nullable ViewPane steps;

    private record Side(Panel panel, Label title, List<ViewPane> panes) {}

    JoinWindow(Stage owner, Explorer explorer, Theme theme, Dialogs dialogs, RdfActions rdf) {
        state = new Joining(explorer);
        this.theme = theme;
        stagehand = new Stagehand(state.player(), this::refresh);
        PlayerActions actions = new PlayerActions(state.player());
        UserAction export = dialogs.exportAction(state::storyboard, "join", explorer::tell);
        content.setBottom(new PlayerBar(state.player(), actions, export.button()).node());
        stage = SideWindow.open(
                owner,
                theme,
                content,
                explorer.noticeProperty(),
                explorer.worker(),
                explorer.graphProperty()
                        .map(graph -> graph.map(open -> open.name() + "  ·  "
                                        + open.store().kind().title() + "  ·  "
                                        + open.store().summary())
                                .orElse("")));
        form = new PatternForm(
                state, explorer, (triple, inserts) -> rdf.update(triple, inserts, stage::hide), content::requestFocus);
        content.setTop(form.node());
        tables = new JoinTables(state, dialogs).node();
        trees.getStyleClass().add("divided");
        stage.setTitle("Patterns and joins – " + About.NAME);
        stage.showingProperty().subscribe(showing -> state.player().pause());
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(export));
        PlainKeys.install(stage.getScene(), actions.withPlainKeys());
        stagehand.follow(
                stage,
                List.of(
                        state.outcomeProperty(),
                        state.player().playheadProperty(),
                        state.player().playingProperty(),
                        theme.darkProperty()));
        explorer.graphProperty()
                .map(graph -> graph.map(Graph::store))
                .when(stage.showingProperty())
                .subscribe((before, store) -> store.ifPresentOrElse(changed -> state.runAgain(), stage::hide));
    }

    Stage stage() {
        return stage;
    }

    Joining state() {
        return state;
    }

    void run(String patterns) {
        List<TriplePattern> parsed = state.parse(patterns);
        content.requestFocus();
        form.fill(parsed);
        state.run(parsed);
    }

    private void refresh() {
        state.outcomeProperty().get().ifPresent(done -> {
            Tableau tableau = state.tableau(done, theme.palette());
            Picture list = tableau.narration();
            ViewPane stepsPane = steps == null ? layOut(list) : steps;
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
                content.applyCss();
                content.layout();
            }
            stepsPane.showAndFollow(list);
            for (int side = 0; side < count; side++) {
                Picture picture = tableau.pictures().get(side).picture();
                sides.get(side)
                        .title()
                        .setText((side == 0 ? "A  ·  " : "B  ·  ")
                                + state.entry(done, side).title() + "  ");
                sides.get(side).panes().forEach(pane -> pane.showAndFollow(picture));
            }
        });
    }

    private ViewPane layOut(Picture picture) {
        StepsView view = new StepsView(picture);
        ViewPane pane = stagehand.add("join-steps", "The pseudocode and the list of steps", view);
        new StepsGestures(pane, view, state.player()).install();
        Panel panel = new Panel();
        panel.addPage("Steps", pane);
        content.setCenter(new Split(
                Orientation.HORIZONTAL,
                width -> width - Math.max(STEPS_WIDTH, 0.22 * width),
                new Split(
                        Orientation.VERTICAL, height -> height - Math.max(TABLES_HEIGHT, 0.28 * height), trees, tables),
                panel));
        steps = pane;
        return pane;
    }

    private Side side(int side, Picture picture) {
        MatrixView matrix = new MatrixView(picture);
        List<View> views = List.of(ConceptViews.of(picture), matrix, new ArraysView(picture));
        Panel panel = new Panel();
        List<ViewPane> panes = new ArrayList<>();
        for (int page = 0; page < PAGES.size(); page++) {
            ViewPane pane = stagehand.add(
                    "join-" + PAGES.get(page).toLowerCase(Locale.ROOT) + "-" + side,
                    PAGES.get(page) + " of pattern " + (side + 1),
                    views.get(page));
            (views.get(page).equals(matrix)
                            ? new DrawingGestures(pane, matrix, null)
                            : new Gestures(pane, Pointing.IGNORED))
                    .install();
            panel.addPage(PAGES.get(page), pane);
            panes.add(pane);
        }
        Label title = new Label();
        title.getStyleClass().add(Styles.TEXT_BOLD);
        panel.addTools(title);
        panel.setPrefWidth(0);
        HBox.setHgrow(panel, Priority.ALWAYS);
        return new Side(panel, title, panes);
    }
}
