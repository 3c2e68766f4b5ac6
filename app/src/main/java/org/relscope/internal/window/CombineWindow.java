package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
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
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.explorer.Combining;
import org.relscope.internal.explorer.Notice;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.samples.Source;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.support.Words;

/** A, B and the growing result side by side, with the cursors of a set operation on their arrays. */
final class CombineWindow {
    private static final List<String> IDS = List.of("first", "second", "result");
    private static final double STEPS_WIDTH = 300;
    private static final double ARRAYS_HEIGHT = 96;

    private final Combining state;
    private final Theme theme;
    private final Stagehand stagehand;
    private final List<List<ViewPane>> panes = new ArrayList<>();
    private final List<Panel> matrixPanels = new ArrayList<>();
    private final BorderPane content = new BorderPane();

    private CombineWindow(Combining state, Theme theme) {
        this.state = state;
        this.theme = theme;
        stagehand = new Stagehand(state.player(), this::refresh);
    }

    static Stage open(Stage owner, Combining state, Theme theme, Dialogs dialogs) {
        return new CombineWindow(state, theme).showOver(owner, dialogs);
    }

    private Stage showOver(Stage owner, Dialogs dialogs) {
        PlayerActions actions = new PlayerActions(state.player());
        UserAction export = dialogs.exportAction(
                state::storyboard,
                "combination",
                note -> state.noticeProperty().set(Optional.of(new Notice(note, false))));
        content.setBottom(new PlayerBar(state.player(), actions, export.button()).node());
        Stage stage = SideWindow.open(
                owner,
                theme,
                content,
                state.noticeProperty(),
                state.worker(),
                state.outcomeProperty()
                        .map(outcome -> outcome.map(this::summary).orElse("")));
        content.setTop(tools(stage, dialogs));
        stage.setTitle("Combine – " + state.structureTitle() + " – " + About.NAME);
        stage.setOnHidden(event -> {
            state.player().pause();
            state.worker().cancel();
        });
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(export));
        PlainKeys.install(stage.getScene(), actions.withPlainKeys());
        state.outcomeProperty().subscribe(outcome -> outcome.ifPresent(this::show));
        stagehand.follow(
                stage,
                List.of(
                        state.outcomeProperty(),
                        state.player().playheadProperty(),
                        state.player().playingProperty(),
                        theme.darkProperty()));
        return stage;
    }

    private ToolBar tools(Stage stage, Dialogs dialogs) {
        ComboBox<SetOperation> operations = Pickers.of(
                "set-operation",
                "Set operation",
                List.of(SetOperation.values()),
                SetOperation::title,
                SetOperation::formula);
        operations.valueProperty().bindBidirectional(state.operationProperty());
        ComboBox<Combiner> methods = Pickers.of("method", "Method", state.methods(), Combiner::name, Combiner::summary);
        methods.valueProperty().bindBidirectional(state.methodProperty());
        MenuButton samples = new MenuButton("Samples");
        samples.setId("second-samples");
        for (Sample sample : Sample.all()) {
            samples.getItems()
                    .add(new UserAction(sample.name(), sample.title(), () -> state.openSecond(Source.of(sample)))
                            .menuItem());
        }
        Button adopt = new UserAction("adopt", "Make the result the open relation; Undo brings A back", () -> {
                    state.adopt();
                    stage.hide();
                })
                .enabledWhen(state.worker().busyProperty().not())
                .labelledButton("Open the result");
        adopt.getStyleClass().add(Styles.ACCENT);
        return new ToolBar(
                operations,
                Hints.of("by"),
                methods,
                new Separator(Orientation.VERTICAL),
                Hints.of("B:"),
                new UserAction(
                                "open-second",
                                "Open a file as B",
                                () -> dialogs.chooseFileToOpen("Open the second relation")
                                        .ifPresent(file -> state.openSecond(new Source(file.toString(), null))))
                        .icon(Feather.FOLDER)
                        .labelledButton("Open"),
                samples,
                new UserAction("clear-second", "Start B from a blank matrix", state::clearSecond)
                        .labelledButton("Blank"),
                Hints.of("Click or drag on B to draw."),
                new Separator(Orientation.VERTICAL),
                // Wrapped, as the theme makes a tool bar's own buttons flat.
                new HBox(adopt));
    }

    private void show(Combining.Outcome outcome) {
        if (panes.isEmpty()) {
            layOut(state.pictures(theme.palette()));
        }
        List<String> titles = List.of(
                "A: " + outcome.firstName(),
                "B: " + outcome.secondName(),
                outcome.operation().formula());
        for (int i = 0; i < titles.size(); i++) {
            matrixPanels.get(i).clearPages();
            matrixPanels.get(i).addPage(titles.get(i), panes.get(i).get(0));
        }
    }

    private void layOut(List<Picture> pictures) {
        GridPane matrices = new GridPane(1, 0);
        VBox arrays = new VBox();
        for (int i = 0; i < IDS.size(); i++) {
            MatrixView matrixView = new MatrixView(pictures.get(i));
            ViewPane matrix = stagehand.add(IDS.get(i) + "-matrix", "The " + IDS.get(i) + " matrix", matrixView);
            ViewPane lanes = stagehand.add(
                    IDS.get(i) + "-arrays", "The " + IDS.get(i) + " arrays", new ArraysView(pictures.get(i)));
            new DrawingGestures(matrix, matrixView, i == 1 ? state::draw : null).install();
            new Gestures(lanes, Pointing.IGNORED).install();
            panes.add(new ArrayList<>(List.of(matrix, lanes)));
            matrixPanels.add(new Panel());
            matrices.add(matrixPanels.get(i), i, 0);
            ColumnConstraints third = new ColumnConstraints();
            third.setPercentWidth(100.0 / IDS.size());
            matrices.getColumnConstraints().add(third);
            GridPane.setVgrow(matrixPanels.get(i), Priority.ALWAYS);
            arrays.getChildren().add(arraysRow(List.of("A", "B", "=").get(i), lanes));
        }
        StepsView stepsView = new StepsView(pictures.get(2));
        ViewPane steps = stagehand.add("joint-steps", "The pseudocode and the list of steps", stepsView);
        new StepsGestures(steps, stepsView, state.player()).install();
        panes.get(2).add(steps);
        Panel stepsPanel = new Panel();
        stepsPanel.addPage("Steps", steps);
        content.setCenter(new BorderPane(
                new Split(
                        Orientation.HORIZONTAL,
                        width -> width - Math.max(STEPS_WIDTH, 0.22 * width),
                        matrices,
                        stepsPanel),
                null,
                null,
                arrays,
                null));
        steps.requestFocus();
    }

    private static Node arraysRow(String name, ViewPane lanes) {
        Label label = new Label(name);
        label.getStyleClass().add("operand");
        label.setMaxHeight(Double.MAX_VALUE);
        BorderPane row = new BorderPane(lanes, null, null, null, label);
        row.getStyleClass().add("operand-row");
        row.setMinHeight(ARRAYS_HEIGHT);
        row.setPrefHeight(ARRAYS_HEIGHT);
        return row;
    }

    private void refresh() {
        List<Picture> pictures = state.pictures(theme.palette());
        for (int i = 0; i < panes.size(); i++) {
            Picture picture = pictures.get(i);
            panes.get(i).forEach(pane -> pane.change(view -> view.show(picture)));
            panes.get(i).stream().skip(1).forEach(pane -> pane.change(View::follow));
        }
    }

    private String summary(Combining.Outcome outcome) {
        return state.structureTitle() + "  ·  A has "
                + Words.count(outcome.operands().first().pairs(), "pair") + ", B has "
                + Words.number(outcome.operands().second().pairs()) + ", and "
                + outcome.operation().formula() + " has "
                + Words.number(outcome.trace().combined().pairs());
    }
}
