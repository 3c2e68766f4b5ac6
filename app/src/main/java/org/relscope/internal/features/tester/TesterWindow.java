package org.relscope.internal.features.tester;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.arrays.AlignedView;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.Version;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.View;
import org.relscope.internal.read.Reading;
import org.relscope.internal.strip.StripView;
import org.relscope.internal.tester.Program;
import org.relscope.internal.tester.TestPlan;
import org.relscope.internal.tree.ConceptViews;

/** A command, a Run button, and the smallest case on which the program fails. */
public final class TesterWindow {
    private static final int LONGEST_TEXT_SHOWN = 20_000;
    private static final double TEXTS_HEIGHT = 170;

    private final TesterModel model;
    private final Theme theme;
    private final FrameLoop frames;
    private final BorderPane content = new BorderPane();
    private final Stage stage;
    private Optional<FailingCase> drawn = Optional.empty();

    /** Where a failing case can be taken. */
    public interface Handover {
        void explore(Reading workspace);

        void followLog(Version subject, Query query, String log);
    }

    private TesterWindow(TesterModel model, Dialogs dialogs, Handover handover) {
        this.model = model;
        theme = dialogs.theme();
        frames = new FrameLoop(model.player(), theme, () -> refresh(handover));
        UserAction run = new UserAction("run-test", "Run the program on the test cases", model::run)
                .icon(Feather.PLAY)
                .key(KeyCode.R, KeyCombination.SHORTCUT_DOWN);
        UserAction choose = new UserAction(
                        "choose-program",
                        "Choose the program's file, which sets the command and its folder",
                        () -> dialogs.chooseFileToOpen("Choose the program").ifPresent(model::choose))
                .icon(Feather.FOLDER)
                .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN);
        TextField command = field("test-command", "The command that runs the program", model.commandProperty());
        command.promptTextProperty().bind(model.subjectProperty().map(kind -> switch (kind) {
            case RELATION -> "python3 k2tree.py";
            case BITMAP -> "python3 bitmap.py";
            case STRING -> "python3 wavelet.py";
        }));
        content.setTop(new VBox(
                form(command, choose, run),
                VerdictBanner.of(model.outcomeProperty().map(TesterWindow::statement))));
        stage = SideWindow.open(dialogs, "Test a program", content, model, model.described(TesterWindow::summary));
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(run, choose));

        frames.follow(List.of(model.outcomeProperty()));
        content.setCenter(guide());
        command.requestFocus();
    }

    public static Stage open(Document document, Preferences preferences, Dialogs dialogs, Handover handover) {
        return new TesterWindow(new TesterModel(document, preferences), dialogs, handover).stage;
    }

    private TextField field(String id, String description, StringProperty text) {
        TextField field = Nodes.styled(new TextField(), "mono");
        field.setId(id);
        UserAction.describe(field, description);
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> model.run());
        return field;
    }

    private Node form(TextField command, UserAction choose, UserAction run) {
        HBox.setHgrow(command, Priority.ALWAYS);
        CheckBox answers = new CheckBox("Check its answers to");
        answers.setId("test-answers");
        answers.setMinWidth(CheckBox.USE_PREF_SIZE);
        answers.selectedProperty().bindBidirectional(model.checksAnswersProperty());
        TextField operations =
                field("test-operations", "The operations that the program is asked", model.operationsProperty());
        operations.setPrefColumnCount(34);
        operations.disableProperty().bind(answers.selectedProperty().not());
        ComboBox<TestPlan.InputForm> input = Pickers.plain(
                "test-input",
                "How the program gets the matrix",
                List.of(TestPlan.InputForm.values()),
                form -> form == TestPlan.InputForm.PAIRS ? "Matrix as pairs" : "Matrix as a grid");
        input.valueProperty().bindBidirectional(model.inputProperty());
        input.visibleProperty().bind(model.subjectProperty().map(SubjectKind.RELATION::equals));
        input.managedProperty().bind(input.visibleProperty());
        Label folder = Nodes.hint("");
        folder.textProperty().bind(model.folderProperty().map(path -> "It runs in " + path));
        folder.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return Nodes.styled(
                new VBox(
                        8,
                        Nodes.row(8, choose.labelledButton("Program…"), command, run.accentButton("Run")),
                        Nodes.row(12, input, answers, operations, Nodes.spacer(), folder)),
                "test-form");
    }

    /** What stands in place of a failing case. */
    private Node guide() {
        BorderPane guide = new BorderPane();
        guide.centerProperty()
                .bind(model.subjectProperty()
                        .map(kind -> kind == SubjectKind.RELATION ? matrixGuide() : sequenceGuide(kind)));
        return guide;
    }

    private static Node sequenceGuide(SubjectKind kind) {
        return Nodes.styled(
                new VBox(
                        10,
                        Nodes.bold("For each case the program gets a " + kind.noun() + " on standard input"),
                        Nodes.styled(
                                new Label(kind == SubjectKind.BITMAP ? "5 2\n0 1 1 0 1" : "5 3\n2 1 1 0 1"), "mono"),
                        Nodes.hint(
                                "The first line has the length and the size of the alphabet, and the second the symbols, as numbers from 0."),
                        Nodes.bold("Operations follow, and it prints one line for each"),
                        Nodes.styled(
                                new Label("access 3    →  0\nrank 1 2    →  2\nselect 1 3  →  4\nselect 1 4  →  none"),
                                "mono"),
                        Nodes.hint("Positions count from 0, a rank includes its position, and a select counts from 1."),
                        Nodes.bold("If its answers are not checked, it gets no operations and prints its arrays")),
                "test-guide");
    }

    private static Node matrixGuide() {
        return Nodes.styled(
                new VBox(
                        10,
                        Nodes.bold("For each case the program gets a matrix on standard input"),
                        Nodes.styled(new Label("4 4 2\n0 1\n3 3"), "mono"),
                        Nodes.hint(
                                "The first line has the rows, the columns and the number of pairs. Write {matrix} in the command to get a file instead."),
                        Nodes.bold("It prints its arrays, in any form"),
                        Nodes.styled(new Label("T = 1001\nL = 0100 0001"), "mono"),
                        Nodes.bold(
                                "If its answers are checked, operations follow the matrix, and it prints one line for each"),
                        Nodes.styled(
                                new Label("cell 0 1        →  true\nsuccessors 3    →  3\npredecessors 2  →  none"),
                                "mono")),
                "test-guide");
    }

    private static VerdictBanner.Statement statement(Optional<TesterModel.Outcome> outcome) {
        return outcome.map(TesterModel.Outcome::report)
                .map(report -> VerdictBanner.Statement.of(
                        report.failure().isEmpty(),
                        report.headline(),
                        report.failure().stream()
                                .map(failure -> failure.cause().explanation())
                                .toList()))
                .orElse(
                        VerdictBanner.Statement.inviting(
                                "Give the command that runs your program, and press Run.",
                                "It is tested as the structure of the main window. It runs with your rights, so run only a program that you trust."));
    }

    private static String summary(TesterModel.Outcome outcome) {
        List<String> names = outcome.watched().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        return outcome.report().plan().spec().title() + "  ·  "
                + Words.count(outcome.report().runs(), "run") + "  ·  "
                + (names.isEmpty()
                        ? "the command names no file to watch"
                        : "runs again when " + String.join(" or ", names) + " changes");
    }

    private void refresh(Handover handover) {
        Optional<FailingCase> failing = model.outcomeProperty().get().flatMap(TesterModel.Outcome::failing);
        if (!failing.equals(drawn)) {
            drawn = failing;
            frames.panes().clear();
            content.setCenter(failing.map(shown -> panels(shown, handover)).orElseGet(this::guide));
            content.applyCss();
            content.layout();
        }
        failing.ifPresent(shown -> frames.panes().forEach(pane -> pane.showAndFollow(shown.picture(theme.palette()))));
    }

    private Node panels(FailingCase failing, Handover handover) {
        Picture picture = failing.picture(theme.palette());
        MatrixView matrixView = new MatrixView(picture);
        matrixView.markMismatch(failing.mismatch());
        Panel subject = picture.sequence().isPresent()
                ? new Panel(
                        "Failing case",
                        pane(
                                "test-sequence",
                                "The failing " + picture.sequence().get().noun(),
                                new StripView(picture)))
                : new Panel("Failing case", pane("test-matrix", "The failing matrix", matrixView));
        Panel detail;
        if (failing.arrays().isEmpty()) {
            String shown = picture.hasTree() ? "The right tree" : "The right arrays";
            detail = new Panel(
                    picture.playhead()
                            .map(now -> "The right walk for " + now.trace().query())
                            .orElse(shown),
                    pane("test-tree", shown, picture.hasTree() ? ConceptViews.of(picture) : new ArraysView(picture)));
            detail.setBottom(Nodes.styled(
                    new Label(picture.playhead().map(Playhead::caption).orElse("")), "footnote"));
        } else {
            AlignedView aligned = new AlignedView(picture);
            aligned.showArrays(failing.arrays());
            aligned.showCursor(failing.firstSlot());
            detail = new Panel(
                    picture.sequence().isPresent() ? "Their arrays over the right ones" : "Arrays, aligned by node",
                    pane("test-arrays", "Their arrays over the right ones", aligned));
        }
        HBox buttons = Nodes.row(6);
        detail.addTools(buttons);
        failing.log()
                .ifPresent(log -> buttons.getChildren()
                        .add(new UserAction(
                                        "follow-test-log",
                                        "Step through the program's own walk, beside the right one",
                                        () -> handover.followLog(
                                                failing.shown(),
                                                failing.failure()
                                                        .testCase()
                                                        .script()
                                                        .get(0),
                                                log))
                                .labelledButton("Step through its log")));
        buttons.getChildren()
                .add(new UserAction(
                                "explore-case",
                                "Open the case in the main window, at the bit or step that is wrong",
                                () -> {
                                    stage.hide();
                                    handover.explore(failing.asReading());
                                })
                        .labelledButton("Open in the main window"));
        Program.Result result = failing.failure().result();
        return Split.keepingLast(
                Orientation.VERTICAL,
                TEXTS_HEIGHT,
                0.25,
                new Split(Orientation.HORIZONTAL, width -> width / 3, subject, detail),
                new Split(
                        Orientation.HORIZONTAL,
                        width -> width / 3,
                        text("test-stdin", "What it got", failing.input()),
                        new Split(
                                Orientation.HORIZONTAL,
                                width -> width / 2,
                                text("test-stdout", "What it printed", result.text()),
                                text("test-stderr", "Its standard error", result.errors()))));
    }

    private ViewPane pane(String id, String description, View view) {
        ViewPane pane = frames.add(id, description, view);
        new Gestures(pane, PointerListener.IGNORED).install();
        return pane;
    }

    private static Node text(String id, String title, String text) {
        TextArea area = Nodes.styled(
                new TextArea(text.length() > LONGEST_TEXT_SHOWN ? text.substring(0, LONGEST_TEXT_SHOWN) + "…" : text),
                "mono",
                Tweaks.EDGE_TO_EDGE);
        area.setId(id);
        area.setEditable(false);
        area.setAccessibleText(title);
        return new Panel(title, area);
    }
}
