package org.relscope.internal.features.check;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToolBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.about.About;
import org.relscope.internal.arrays.AlignedView;
import org.relscope.internal.io.Input;
import org.relscope.internal.layout.Position;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.DrawingGestures;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Drops;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;

/** The layout debugger: a dump, the verdict on it, its arrays over the right ones, and the wrong pairs on the matrix. */
final class CheckWindow {
    private static final Duration TYPING_PAUSE = Duration.millis(350);
    private static final int LONGEST_TEXT_SHOWN = 20_000;
    private static final double TEXT_HEIGHT = 130;
    private static final String PASTED = "Pasted dump";
    private static final String PROMPT =
            "Paste or type arrays here, as in  T = 1110 1101 …  L = 0011 …  or as C, Java or Python literals, hexadecimal or JSON";

    private final CheckModel model;
    private final Theme theme;
    private final FrameLoop frames;
    private final MatrixView matrixView;
    private final AlignedView alignedView;
    private final ViewPane matrix;
    private final ViewPane arrays;
    private final TextArea text = new TextArea();
    private final Label slot = new Label();
    private final Stage stage;
    private Optional<CheckModel.Outcome> drawn = Optional.empty();
    private boolean isFillingIn;

    CheckWindow(Workbench workbench, Dialogs dialogs, Consumer<Reading> explore) {
        model = new CheckModel(workbench.document());
        theme = dialogs.theme();
        frames = new FrameLoop(new Player(model.jobs()), theme, this::refresh);
        matrixView = new MatrixView(model.picture(theme.palette()));
        alignedView = new AlignedView(matrixView.picture());
        matrix = frames.add("check-matrix", "The matrix, with missing and extra pairs", matrixView);
        arrays = frames.add("check-arrays", "Their arrays over the right ones", alignedView);
        new DrawingGestures(matrix, matrixView, PointerListener.IGNORED, null).install();
        new Gestures(arrays, new PointerListener() {
                    @Override
                    public void click(ViewPane pane, Optional<Selection> clicked) {
                        model.cursorProperty().set(clicked.map(entry -> ((Selection.OfEntry) entry).position()));
                    }
                })
                .install();
        UserAction next = new UserAction("next-difference", "Next difference", () -> model.seek(true))
                .icon(Feather.CHEVRON_RIGHT)
                .key(KeyCode.RIGHT);
        UserAction previous = new UserAction("previous-difference", "Previous difference", () -> model.seek(false))
                .icon(Feather.CHEVRON_LEFT)
                .key(KeyCode.LEFT);
        UserAction open = new UserAction(
                        "open-dump",
                        "Open a dump, and check it again whenever it changes",
                        () -> dialogs.chooseFileToOpen("Open a dump").ifPresent(model::open))
                .icon(Feather.FOLDER)
                .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN);
        UserAction paste = new UserAction("paste-dump", "Paste a dump", () -> take(Clipboard.getSystemClipboard()))
                .icon(Feather.CLIPBOARD)
                .key(KeyCode.V, KeyCombination.SHORTCUT_DOWN);
        BorderPane content = new BorderPane(panels(previous, next));
        stage = SideWindow.open(
                dialogs,
                content,
                model.jobs(),
                model.outcomeProperty()
                        .map(outcome -> outcome.map(CheckWindow::summary).orElse("")));
        CheckBox compares = new CheckBox("Compare with the open matrix");
        compares.setId("compares");
        compares.selectedProperty().bindBidirectional(model.comparesProperty());
        content.setTop(new VBox(
                new ToolBar(
                        open.labelledButton("Open a dump"),
                        paste.labelledButton("Paste"),
                        new Separator(Orientation.VERTICAL),
                        compares,
                        new Separator(Orientation.VERTICAL),
                        new UserAction(
                                        "explore-dump",
                                        "Open what the dump decodes to in the main window",
                                        () -> model.decode(reading -> {
                                            stage.hide();
                                            explore.accept(reading);
                                        }))
                                .enabledWhen(model.outcomeProperty().map(Optional::isPresent))
                                .labelledButton("Explore the decoded relation")),
                verdict()));
        stage.setTitle("Check a dump – " + About.NAME);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.close());
        PlainKeys.install(stage.getScene(), List.of(next, previous, open, paste));
        Drops.accept(stage.getScene(), this::take);
        frames.follow(List.of(
                model.outcomeProperty(),
                model.cursorProperty(),
                workbench.document().versionProperty()));
        // The main window goes to the same place, ready for stepping through a query there.
        model.cursorProperty()
                .subscribe(cursor -> model.selection()
                        .filter(selection -> model.comparesProperty().get())
                        .ifPresent(selection -> workbench.selectionProperty().set(Optional.of(selection))));
        arrays.requestFocus();
    }

    Stage stage() {
        return stage;
    }

    void decodeAlone(Input dump) {
        model.comparesProperty().set(false);
        model.open(dump);
    }

    private Node panels(UserAction previous, UserAction next) {
        Panel matrixPanel = new Panel("Matrix", matrix);
        Label missing = Nodes.hint("◯ missing");
        Label extra = Nodes.hint("✕ extra  ");
        missing.getStyleClass().add("missing");
        extra.getStyleClass().add("extra");
        HBox legend = new HBox(10, missing, extra);
        legend.setAlignment(Pos.CENTER);
        legend.visibleProperty().bind(model.comparesProperty());
        matrixPanel.addTools(legend);
        matrixPanel.addTools(matrix.zoomButtons());
        Panel arraysPanel = new Panel("Arrays, aligned by node", arrays, previous.button(), next.button());
        slot.setId("slot");
        slot.getStyleClass().add("footnote");
        arraysPanel.setBottom(slot);
        text.setId("dump-text");
        text.setPromptText(PROMPT);
        text.setAccessibleText("The dump's text");
        text.getStyleClass().addAll("mono", Tweaks.EDGE_TO_EDGE);
        PauseTransition typing = new PauseTransition(TYPING_PAUSE);
        typing.setOnFinished(event -> model.open(Input.of(PASTED, text.getText())));
        text.textProperty().subscribe((before, now) -> {
            if (!isFillingIn && !now.isBlank()) {
                typing.playFromStart();
            }
        });
        Panel textPanel = new Panel("The dump's text", text);
        return new Split(
                Orientation.HORIZONTAL,
                width -> 0.33 * width,
                matrixPanel,
                new Split(Orientation.VERTICAL, height -> height - TEXT_HEIGHT, arraysPanel, textPanel));
    }

    private Node verdict() {
        FontIcon icon = new FontIcon(Feather.INFO);
        Label headline = Nodes.wrapping("verdict");
        Label details = Nodes.wrapping("verdict-details");
        VBox words = new VBox(2, headline, details);
        words.setMinHeight(VBox.USE_PREF_SIZE);
        HBox box = new HBox(12, icon, words);
        box.getStyleClass().add("verdict");
        model.outcomeProperty().subscribe(outcome -> {
            headline.setText(outcome.map(CheckModel.Outcome::headline)
                    .orElse("Paste or open the arrays that another program wrote."));
            details.setText(
                    outcome.map(done -> String.join("\n", done.details()))
                            .orElse(
                                    "They are compared with the right arrays of the open matrix, in the structure and parameters of the main window."));
            details.setManaged(!details.getText().isEmpty());
            icon.setIconCode(outcome.map(done -> done.isRight() ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE)
                    .orElse(Feather.INFO));
            box.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("right"),
                    outcome.filter(CheckModel.Outcome::isRight).isPresent());
            box.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("wrong"),
                    outcome.filter(done -> !done.isRight()).isPresent());
        });
        return box;
    }

    private boolean take(Clipboard content) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            model.open(content.getFiles().get(0).toPath());
        } else if (content.hasString()) {
            fillIn(Optional.of(content.getString()).filter(pasted -> pasted.length() <= LONGEST_TEXT_SHOWN));
            model.open(Input.of(PASTED, content.getString()));
        }
        return content.hasFiles() || content.hasString();
    }

    private void fillIn(Optional<String> dump) {
        isFillingIn = true;
        text.setText(dump.orElse(""));
        text.setPromptText(
                dump.isPresent()
                        ? PROMPT
                        : "This dump is binary or too long to show here. Type or paste to check another.");
        isFillingIn = false;
    }

    private void refresh() {
        Picture picture = model.picture(theme.palette());
        Optional<CheckModel.Outcome> outcome = model.outcomeProperty().get();
        Optional<Position> cursor = model.cursorProperty().get();
        boolean isNew = !outcome.equals(drawn);
        boolean isOtherMatrix = !picture.relation()
                .bounds()
                .equals(matrixView.picture().relation().bounds());
        drawn = outcome;
        if (isNew) {
            outcome.map(CheckModel.Outcome::input)
                    .filter(input -> !input.source().equals(PASTED))
                    .ifPresent(input -> fillIn(input.shortText(LONGEST_TEXT_SHOWN)));
            stage.getScene().getRoot().layout();
        }
        matrix.change(view -> {
            view.show(picture);
            matrixView.markMismatch(outcome.flatMap(CheckModel.Outcome::mismatch));
            if (isOtherMatrix) {
                view.fit();
            }
            picture.selected().ifPresent(focus -> view.reveal(focus, true));
        });
        arrays.change(view -> {
            view.show(picture);
            if (isNew) {
                alignedView.showArrays(outcome.map(CheckModel.Outcome::arrays).orElse(List.of()));
            }
            alignedView.showCursor(cursor);
        });
        slot.setText(cursor.flatMap(
                        at -> outcome.flatMap(done -> done.array(at.array())).map(array -> array.describe(at.index())))
                .orElse(outcome.isPresent() ? "Click an entry to see its node." : ""));
    }

    private static String summary(CheckModel.Outcome outcome) {
        return outcome.input().name()
                + (outcome.input().file().isPresent() ? ", checked again whenever it changes" : "")
                + "  ·  " + outcome.shown().spec().title()
                + (outcome.mismatch().isPresent() ? " of " + outcome.shown().name() : "");
    }
}
