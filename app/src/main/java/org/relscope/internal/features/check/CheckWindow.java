package org.relscope.internal.features.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.arrays.AlignedView;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.DrawingGestures;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.InputTools;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.strip.StripView;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Region;

/** The layout debugger: a dump, the verdict on it, its arrays over the right ones, and the wrong pairs on the matrix. */
final class CheckWindow {
    private static final double TEXT_HEIGHT = 130;

    private final CheckModel model;
    private final Theme theme;
    private final FrameLoop frames;
    private final MatrixView matrixView;
    private final AlignedView alignedView;
    private final ViewPane matrix;
    private final ViewPane strip;
    private final Panel subjectPanel = new Panel();
    private final BooleanProperty showsMatrix = new SimpleBooleanProperty(true);
    private final Panel treePanel = new Panel();

    /** By their titles, as lists, a tree and a bitmap's arrays each take another kind of view. */
    private final Map<String, ViewPane> trees = new HashMap<>();

    private final ViewPane arrays;
    private final Panel arraysPanel;
    private final DumpPanel dump;
    private final Label slot = new Label();
    private final Split arraysOverDump;
    private final Stage stage;
    private Region drawnBounds;
    private Optional<CheckOutcome> drawn = Optional.empty();

    CheckWindow(Workbench workbench, Dialogs dialogs, Consumer<Reading> explore) {
        model = new CheckModel(workbench.document());
        theme = dialogs.theme();
        frames = new FrameLoop(model.player(), theme, this::refresh);
        Picture picture = model.picture(theme.palette());
        drawnBounds = picture.relation().bounds();
        matrixView = new MatrixView(picture);
        alignedView = new AlignedView(picture);
        matrix = frames.add("check-matrix", "The matrix, with missing and extra pairs", matrixView);
        strip = frames.add("check-sequence", "The right bitmap or string", new StripView(picture));
        new Gestures(strip, PointerListener.clicking(model::pointAt)).install();
        arrays = frames.add("check-arrays", "Their arrays over the right ones", alignedView);
        dump = new DumpPanel(model, frames, picture);
        new DrawingGestures(matrix, matrixView, PointerListener.clicking(model::pointAt), null).install();

        new Gestures(
                        arrays,
                        PointerListener.clicking(entry ->
                                model.cursorProperty().set(Optional.of(((Selection.OfEntry) entry).position()))))
                .install();
        UserAction next = new UserAction("next-difference", "Next difference", () -> model.seek(true))
                .icon(Feather.CHEVRON_RIGHT)
                .key(KeyCode.RIGHT);
        UserAction previous = new UserAction("previous-difference", "Previous difference", () -> model.seek(false))
                .icon(Feather.CHEVRON_LEFT)
                .key(KeyCode.LEFT);
        arraysPanel = new Panel("Arrays, aligned by node", arrays, previous.button(), next.button());
        slot.setId("slot");
        slot.getStyleClass().add("footnote");
        arraysPanel.setBottom(slot);
        arraysOverDump = new Split(
                Orientation.VERTICAL,
                height -> drawn.flatMap(CheckOutcome::bytes).isPresent() ? 0.52 * height : height - TEXT_HEIGHT,
                arraysPanel,
                dump.node());
        BorderPane content = new BorderPane(
                new Split(Orientation.HORIZONTAL, width -> 0.33 * width, matrixAndTree(), arraysOverDump));
        stage = SideWindow.open(dialogs, "Check a dump", content, model, model.described(CheckWindow::summary));
        List<Node> opening = new InputTools(model.dump()::open, dump::paste).install(stage.getScene(), dialogs, "dump");
        content.setTop(new VBox(
                tools(opening, explore),
                VerdictBanner.of(model.outcomeProperty().map(CheckWindow::statement))));

        PlainKeys.install(
                stage.getScene(),
                List.of(
                        next,
                        previous,
                        new UserAction("next-digit", "Next digit of the file", () -> model.moveDigit(1))
                                .key(KeyCode.RIGHT, KeyCombination.SHIFT_DOWN),
                        new UserAction("previous-digit", "Previous digit of the file", () -> model.moveDigit(-1))
                                .key(KeyCode.LEFT, KeyCombination.SHIFT_DOWN)));

        frames.follow(List.of(
                model.outcomeProperty(),
                model.cursorProperty(),
                model.digitProperty(),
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

    void compare(String text) {
        model.comparesProperty().set(true);
        dump.paste(text);
    }

    void decodeAlone(Input input) {
        model.comparesProperty().set(false);
        model.dump().open(input);
    }

    private ToolBar tools(List<Node> opening, Consumer<Reading> explore) {
        CheckBox compares = new CheckBox("Compare with what is open");
        compares.setId("compares");
        compares.selectedProperty().bindBidirectional(model.comparesProperty());
        ToolBar tools = new ToolBar(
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
                        .labelledButton("Explore what it decodes to"));
        tools.getItems().addAll(0, opening);
        return tools;
    }

    private Node matrixAndTree() {
        HBox legend = Nodes.row(
                10, Nodes.styled(Nodes.hint("◯ missing"), "missing"), Nodes.styled(Nodes.hint("✕ extra  "), "extra"));
        legend.visibleProperty().bind(model.comparesProperty().and(showsMatrix));
        subjectPanel.addTools(legend);
        HBox zoom = Nodes.row(0, matrix.zoomButtons());
        zoom.visibleProperty().bind(showsMatrix);
        subjectPanel.addTools(zoom);
        return new Split(Orientation.VERTICAL, height -> 0.58 * height, subjectPanel, treePanel);
    }

    private static VerdictBanner.Statement statement(Optional<CheckOutcome> outcome) {
        return outcome.map(done -> VerdictBanner.Statement.of(done.isRight(), done.headline(), done.details()))
                .orElse(
                        VerdictBanner.Statement.inviting(
                                "Paste or open what another program printed or saved.",
                                "It is compared with the right arrays of what is open, in the structure and parameters of the main window."));
    }

    private void refresh() {
        Picture picture = model.picture(theme.palette());
        Optional<CheckOutcome> outcome = model.outcomeProperty().get();
        Optional<Position> cursor = model.cursorProperty().get();
        boolean isNew = !outcome.equals(drawn);
        boolean isOtherMatrix = !picture.relation().bounds().equals(drawnBounds);
        drawnBounds = picture.relation().bounds();
        drawn = outcome;
        if (isNew) {
            dump.showOutcome(outcome);
            arraysOverDump.requestLayout();
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        }
        matrixView.markMismatch(outcome.flatMap(CheckOutcome::mismatch));
        showsMatrix.set(picture.sequence().isEmpty()
                || outcome.filter(done -> done.shown().spec().type().subject() == SubjectKind.RELATION)
                        .isPresent());
        ViewPane subject = showsMatrix.get() ? matrix : strip;
        subjectPanel.showOnly(
                showsMatrix.get()
                        ? "Matrix"
                        : StripView.titleOf(picture.sequence().orElseThrow()),
                subject);
        arraysPanel.showOnly(
                showsMatrix.get() ? "Arrays, aligned by node" : "Their arrays over the right ones", arrays);
        String title = picture.hasTree() ? ConceptViews.titleOf(picture) : "The right arrays";
        ViewPane tree = trees.computeIfAbsent(title, unseen -> {
            ViewPane pane = frames.add(
                    "check-tree",
                    picture.hasTree() ? "The right tree" : title,
                    picture.hasTree() ? ConceptViews.of(picture) : new ArraysView(picture));
            new Gestures(pane, PointerListener.clicking(model::pointAt)).install();
            return pane;
        });
        treePanel.showOnly(title, tree);
        for (ViewPane pane : List.of(subject, tree)) {
            pane.change(view -> {
                view.show(picture);
                if (isOtherMatrix) {
                    view.fit();
                }
                picture.selected().ifPresent(focus -> view.reveal(focus, true));
            });
        }
        arrays.change(view -> {
            view.show(picture);
            if (isNew) {
                alignedView.showArrays(outcome.map(CheckOutcome::arrays).orElse(List.of()));
            }
            alignedView.showCursor(cursor);
        });
        dump.refresh(picture);
        slot.setText(cursor.flatMap(
                        at -> outcome.flatMap(done -> done.array(at.array())).map(array -> array.describe(at.index())))
                .orElse(outcome.isPresent() ? "Click an entry to see what it stands for." : ""));
    }

    private static String summary(CheckOutcome outcome) {
        return outcome.input().name()
                + (outcome.input().file().isPresent() ? ", checked again whenever it changes" : "")
                + "  ·  " + outcome.shown().spec().title()
                + (outcome.mismatch().isPresent() ? " of " + outcome.shown().name() : "");
    }
}
