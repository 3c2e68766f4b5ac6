package org.relscope.internal.features.walk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.figure.Figure.Part;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.parts.windows.InputTools;
import org.relscope.internal.read.io.Input;

/** A program's logged walk and Relscope's own, on the same tree, under one player. */
public final class WalkWindow {
    private static final double STEPS_WIDTH = 250;
    private static final double ARRAYS_HEIGHT = 190;
    private static final String PASTED = "Pasted log";
    private static final String PROGRAMS_LOG = "The program's log";
    private static final VerdictBanner.Statement PREDICTING = VerdictBanner.Statement.inviting(
            "Predict what a right walk does at each line of the log.",
            "The verdict comes back after the last question.");

    private final WalkModel model;
    private final TraceWindow window;

    private WalkWindow(WalkModel model, Dialogs dialogs, FigureExporter exporter) {
        this.model = model;
        window = new TraceWindow(
                dialogs, "Follow a log", model, exporter, model.described(WalkWindow::summary), this::layOut);
        ToolBar tools = new ToolBar(new Separator(Orientation.VERTICAL), Nodes.hint("of the query"), queryField());
        tools.getItems()
                .addAll(
                        0,
                        new InputTools(model.log()::open, text -> model.log().open(Input.of(PASTED, text)))
                                .install(window.stage().getScene(), dialogs, "log"));
        window.setTools(new VBox(
                tools,
                VerdictBanner.of(model.player()
                        .hidesFutureProperty()
                        .flatMap(hides ->
                                model.outcomeProperty().map(outcome -> hides ? PREDICTING : statement(outcome))))));
        window.announce("Your program's walk appears here, beside Relscope's own.");
        window.takeFocus();
    }

    /** For a log of the open relation, and at first of the query that the main window shows. */
    public static Stage open(Document document, Optional<String> log, Dialogs dialogs, FigureExporter exporter) {
        WalkModel model = new WalkModel(document, document::version);
        document.version()
                .run()
                .ifPresent(run -> model.queryProperty().set(run.trace().query().toString()));
        model.whileOpen(document.versionProperty().map(Version::instance).subscribe((before, now) -> model.run()));
        log.ifPresent(text -> model.log().open(Input.of(PROGRAMS_LOG, text)));
        return new WalkWindow(model, dialogs, exporter).window.stage();
    }

    /** For a log of another relation, such as a failing case. */
    public static Stage open(
            Document document, Version subject, Query query, String log, Dialogs dialogs, FigureExporter exporter) {
        WalkModel model = new WalkModel(document, () -> subject);
        model.queryProperty().set(query.toString());
        model.log().open(Input.of(PROGRAMS_LOG, log));
        return new WalkWindow(model, dialogs, exporter).window.stage();
    }

    private Node layOut(TraceWindow frame, Tableau tableau) {
        WalkModel.Outcome shown = model.outcome().orElseThrow();
        List<ViewPane> trees = frame.panes(tableau, Part.TREE);
        List<ViewPane> arrays = frame.panes(tableau, Part.ARRAYS);

        Node theirs =
                side(model.titleOf(shown, 0), trees.get(0), arrays.get(0), caption("their-caption", this::theirPlace));
        Node ours = side(
                model.titleOf(shown, 1),
                trees.get(1),
                arrays.get(1),
                caption("our-caption", done -> done.ours(model.player().index()).caption()));
        return new Split(
                Orientation.HORIZONTAL,
                width -> STEPS_WIDTH,
                new Panel("The log", frame.panes(tableau, Part.STEPS).get(0)),
                Nodes.evenly(Orientation.HORIZONTAL, List.of(theirs, ours)));
    }

    /** The player's bar has their caption, so only the place is said here. */
    private String theirPlace(WalkModel.Outcome done) {
        return Optional.ofNullable(done.theirs(model.player().index()).step().node())
                .map(node -> "The program is at " + Difference.placeOf(node) + ".")
                .orElse("");
    }

    private static Node side(String title, ViewPane tree, ViewPane arrays, Label caption) {
        Panel panel = new Panel(
                title, Split.keepingLast(Orientation.VERTICAL, ARRAYS_HEIGHT, 0.4, tree, arrays), tree.zoomButtons());
        panel.setBottom(caption);
        return panel;
    }

    private Label caption(String id, Function<WalkModel.Outcome, String> words) {
        Label caption = Nodes.styled(Nodes.wrapping(id), "footnote", "walk-caption");
        caption.setMinHeight(Label.USE_COMPUTED_SIZE);
        caption.setMaxWidth(Double.MAX_VALUE);
        caption.textProperty()
                .bind(model.player()
                        .playheadProperty()
                        .map(now ->
                                now.flatMap(any -> model.outcome()).map(words).orElse("")));
        return caption;
    }

    private Node queryField() {
        TextField field = new TextField();
        field.setId("log-query");
        field.setPromptText("cell 9 6");
        UserAction.describe(field, "The query that the program answered while it wrote the log");
        field.textProperty().bindBidirectional(model.queryProperty());
        field.setOnAction(event -> {
            model.run();
            window.takeFocus();
        });
        return field;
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
}
