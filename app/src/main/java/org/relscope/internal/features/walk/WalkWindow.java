package org.relscope.internal.features.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.StepsGestures;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Drops;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.PlayerBar;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.tree.ConceptViews;

/** A program's logged walk and Relscope's own, on the same tree, under one player. */
public final class WalkWindow {
    private static final double STEPS_WIDTH = 250;
    private static final double ARRAYS_HEIGHT = 190;
    private static final String PASTED = "Pasted log";
    private static final String PROGRAMS_LOG = "The program's log";

    private final WalkModel model;
    private final Theme theme;
    private final FrameLoop frames;
    private final List<ViewPane> theirPanes = new ArrayList<>();
    private final List<ViewPane> ourPanes = new ArrayList<>();
    private final Label theirCaption = Nodes.wrapping("their-caption");
    private final Label ourCaption = Nodes.wrapping("our-caption");
    private final Stage stage;

    private WalkWindow(WalkModel model, Dialogs dialogs) {
        this.model = model;
        theme = dialogs.theme();
        frames = new FrameLoop(model.player(), theme, this::refresh, this::animate);
        Picture picture = model.theirs(theme.palette());
        StepsView stepsView = new StepsView(picture);
        ViewPane steps = frames.add("walk-steps", "The lines of the log", stepsView);
        new StepsGestures(steps, stepsView, model.player()::goTo).install();
        theirPanes.add(steps);
        BorderPane content = new BorderPane(new Split(
                Orientation.HORIZONTAL,
                width -> STEPS_WIDTH,
                new Panel("The log", steps),
                new Split(
                        Orientation.HORIZONTAL,
                        width -> width / 2,
                        side("their", "The program's walk", theirCaption, theirPanes, picture),
                        side("our", "Relscope's walk", ourCaption, ourPanes, picture))));
        PlayerActions actions = new PlayerActions(model.player());
        content.setBottom(new PlayerBar(model.player(), actions).node());
        UserAction open = new UserAction(
                        "open-log",
                        "Open a log, and follow it again whenever it changes",
                        () -> dialogs.chooseFileToOpen("Open a log").ifPresent(model::open))
                .icon(Feather.FOLDER)
                .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN);
        UserAction paste = new UserAction("paste-log", "Paste a log", () -> take(Clipboard.getSystemClipboard()))
                .icon(Feather.CLIPBOARD)
                .key(KeyCode.V, KeyCombination.SHORTCUT_DOWN);
        content.setTop(new VBox(
                new ToolBar(
                        open.labelledButton("Open a log"),
                        paste.labelledButton("Paste"),
                        new Separator(Orientation.VERTICAL),
                        Nodes.hint("of the query"),
                        queryField(steps)),
                VerdictBanner.of(model.outcomeProperty().map(WalkWindow::statement))));
        stage = SideWindow.open(
                dialogs,
                content,
                model.jobs(),
                model.outcomeProperty()
                        .map(outcome -> outcome.map(WalkWindow::summary).orElse("")));
        stage.setTitle("Follow a log – " + About.NAME);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.close());
        PlainKeys.install(stage.getScene(), actions.withPlainKeys());
        PlainKeys.install(stage.getScene(), List.of(open, paste));
        Drops.accept(stage.getScene(), this::take);
        frames.follow(List.of(model.outcomeProperty()));
        steps.requestFocus();
    }

    /** For a log of the open relation, and at first of the query that the main window shows. */
    public static Stage open(Document document, Optional<String> log, Dialogs dialogs) {

        WalkModel model = new WalkModel(document.jobs().scheduler(), document::version);
        document.version()
                .run()
                .ifPresent(run -> model.queryProperty().set(run.trace().query().toString()));
        Subscription following =
                document.versionProperty().map(Version::instance).subscribe((before, now) -> model.run());
        Stage stage = new WalkWindow(model, dialogs).stage;
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        log.ifPresent(text -> model.open(PROGRAMS_LOG, text));
        return stage;
    }

    /** For a log of another relation, such as a failing case. */
    public static void open(Scheduler scheduler, Version subject, Query query, String log, Dialogs dialogs) {
        WalkModel model = new WalkModel(scheduler, () -> subject);
        model.queryProperty().set(query.toString());
        new WalkWindow(model, dialogs).model.open(PROGRAMS_LOG, log);
    }

    private Node side(String id, String title, Label caption, List<ViewPane> panes, Picture picture) {
        ViewPane tree = frames.add(id + "-tree", title + " in the tree", ConceptViews.of(picture));
        ViewPane arrays = frames.add(id + "-arrays", title + " in the arrays", new ArraysView(picture));
        for (ViewPane pane : List.of(tree, arrays)) {
            new Gestures(pane, PointerListener.IGNORED).install();
            panes.add(pane);
        }
        Panel panel = new Panel(
                title, Split.keepingLast(Orientation.VERTICAL, ARRAYS_HEIGHT, 0.4, tree, arrays), tree.zoomButtons());
        caption.getStyleClass().addAll("footnote", "walk-caption");
        caption.setMinHeight(Label.USE_COMPUTED_SIZE);
        caption.setMaxWidth(Double.MAX_VALUE);
        panel.setBottom(caption);
        return panel;
    }

    private Node queryField(Node afterwards) {
        TextField field = new TextField();
        field.setId("log-query");
        field.setPromptText("cell 9 6");
        UserAction.describe(field, "The query that the program answered while it wrote the log");
        field.textProperty().bindBidirectional(model.queryProperty());
        field.setOnAction(event -> {
            model.run();
            afterwards.requestFocus();
        });
        return field;
    }

    private boolean take(Clipboard content) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            model.open(content.getFiles().get(0).toPath());
        } else if (content.hasString()) {
            model.open(PASTED, content.getString());
        }
        return content.hasFiles() || content.hasString();
    }

    private static VerdictBanner.Statement statement(Optional<WalkModel.Outcome> outcome) {
        return outcome.map(WalkModel.Outcome::verdict)
                .map(verdict -> VerdictBanner.Statement.of(verdict.matches(), verdict.headline(), verdict.details()))
                .orElse(
                        VerdictBanner.Statement.inviting(
                                "Paste or open what your program printed during one query.",
                                "Add one print to its bit access, such as T[13] = 1, and one to its rank, such as rank1(T, 13) = 9. Other lines are skipped."));
    }

    private static String summary(WalkModel.Outcome outcome) {
        return outcome.log().name()
                + (outcome.log().file().isPresent() ? ", followed again whenever it changes" : "")
                + "  ·  " + outcome.shown().spec().title() + " of "
                + outcome.shown().name();
    }

    private void refresh() {
        Picture theirs = model.theirs(theme.palette());
        Picture ours = model.ours(theme.palette());
        theirPanes.forEach(pane -> pane.showAndFollow(theirs));
        ourPanes.forEach(pane -> pane.showAndFollow(ours));
        // The player's bar has their caption, so only the place is said here.
        theirCaption.setText(theirs.stepNode()
                .map(node -> "The program is at " + Difference.placeOf(node.id()) + ".")
                .orElse(""));
        ourCaption.setText(ours.playhead().map(Playhead::caption).orElse(""));
    }

    /** Both walks sweep their ranks together. */
    private boolean animate(double seconds) {
        double phase = model.player().phase();
        frames.panes().stream()
                .filter(pane -> pane.view().picture().phase() != phase
                        && pane.view().picture().playhead().isPresent())
                .forEach(pane -> pane.change(view -> view.show(view.picture().atPhase(phase))));
        return false;
    }
}
