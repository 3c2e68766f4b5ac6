package org.relscope.internal.features.practice;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Problem;

/** One task at a time: what is asked, the panes in which it is answered, and what is said of the answer. */
public final class PracticeWindow {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private static final String KEYS = "H hint  ·  M model answer  ·  N new task  ·  P progress  ·  S structure  ·  "
            + KeyCombination.valueOf("Shortcut+1").getDisplayText() + " to 4 kind of task";

    private final PracticeModel model;
    private final Dialogs dialogs;
    private final Document document;
    private final TaskPanes panes;
    private final Stage stage;
    private final List<UserAction> keys = new ArrayList<>();

    private PracticeWindow(PracticeModel model, Document document, Dialogs dialogs, FigureExporter exporter) {
        this.model = model;
        this.document = document;
        this.dialogs = dialogs;
        SideModel<Void> frame = new SideModel<>(document);
        Editing editing = new Editing(model);
        panes = new TaskPanes(model, dialogs.theme(), frame.player(), editing.buttons());
        BorderPane content = new BorderPane(panes.node());
        content.setTop(new VBox(tools(), question()));
        content.setBottom(verdict(exporter));
        stage = SideWindow.open(
                dialogs,
                "Practise",
                content,
                frame,
                following(() -> model.mastery().summary() + "  ·  " + KEYS));

        PlainKeys.install(stage.getScene(), keys);
        editing.install(stage.getScene(), panes::takeFocus);
        panes.takeFocus();
    }

    public static Stage open(Document document, Preferences preferences, Dialogs dialogs, FigureExporter exporter) {
        // A seed makes the manual's picture and the tests repeatable.
        Random random = preferences.number("practice.seed").stream()
                .mapToObj(seed -> new Random((long) seed))
                .findFirst()
                .orElseGet(Random::new);
        PracticeModel model = new PracticeModel(document.version().spec(), preferences, random);
        return new PracticeWindow(model, document, dialogs, exporter).stage;
    }

    private <T> ObservableValue<T> following(Supplier<T> value) {
        return model.attemptProperty().map(attempt -> value.get());
    }

    private ToolBar tools() {
        ComboBox<StructureType> structures = Pickers.of(
                "practice-structure",
                "The structure",
                Mastery.structures(),
                StructureType::title,
                StructureType::summary);
        following(model::type).subscribe(structures::setValue);
        structures.valueProperty().subscribe(type -> {
            if (!type.equals(model.type())) {
                model.begin(type, model.attempt().kind());
            }
        });
        keys.add(new UserAction("choose-structure", "Choose the structure", () -> {
                    structures.requestFocus();
                    structures.show();
                })
                .key(KeyCode.S));
        structures.setOnHidden(event -> panes.takeFocus());
        ToolBar tools = new ToolBar(structures, new Separator(Orientation.VERTICAL));
        Problem.KINDS.forEach(kind -> tools.getItems().add(tab(kind)));
        tools.getItems()
                .addAll(
                        Nodes.spacer(),
                        button(
                                new UserAction("new-task", "Another task of this kind", model::next)
                                        .icon(Feather.REFRESH_CW)
                                        .key(KeyCode.N),
                                "New task"),
                        button(
                                new UserAction(
                                                "show-progress",
                                                "What you have mastered",
                                                () -> ProgressDialog.show(model, dialogs))
                                        .icon(Feather.AWARD)
                                        .key(KeyCode.P),
                                "Progress"));
        return tools;
    }

    private Button tab(Task.Kind kind) {
        UserAction choose = new UserAction(
                        "practise-" + kind.name().toLowerCase(Locale.ROOT),
                        kind.title(),
                        () -> model.begin(model.type(), kind))
                .key(KeyCode.valueOf("DIGIT" + (Problem.KINDS.indexOf(kind) + 1)), KeyCombination.SHORTCUT_DOWN);
        Button tab = Nodes.styled(button(choose, kind.title()), "task-tab");
        tab.graphicProperty().bind(model.standingIn(kind).map(ProgressDialog::dotsOf));
        tab.setContentDisplay(ContentDisplay.RIGHT);
        model.attemptProperty().subscribe(attempt -> tab.pseudoClassStateChanged(CHOSEN, attempt.kind() == kind));
        return tab;
    }

    private Node question() {
        Label text = Nodes.wrapping("question");
        Label rules = Nodes.styled(Nodes.wrapping("task-rules"), "hint");
        text.textProperty()
                .bind(following(() -> model.attempt().problem().task().text()));
        rules.textProperty()
                .bind(following(() -> model.attempt().problem().task().rules()));
        return Nodes.styled(new VBox(2, text, rules), "task");
    }

    private Node verdict(FigureExporter exporter) {
        Button check = Nodes.styled(
                button(
                        new UserAction("check-answer", "Check the answer, and then go on", model::goOn)
                                .key(KeyCode.ENTER),
                        ""),
                Styles.ACCENT);
        check.textProperty().bind(following(() -> model.attempt().isSolved() ? "Next task" : "Check"));
        check.setMinWidth(96);
        UserAction hint = new UserAction("hint", "Show where the first mistake is", model::hint)
                .key(KeyCode.H)
                .enabledWhen(following(() -> !model.attempt().isSolved()));
        UserAction solution = new UserAction(
                        "model-answer", "Step through the model answer", () -> showModelAnswer(exporter))
                .key(KeyCode.M);
        HBox buttons = Nodes.row(8, button(hint, "Hint"), button(solution, "Model answer"), check);
        buttons.setMinWidth(HBox.USE_PREF_SIZE);
        HBox banner = VerdictBanner.of(following(model::statement));
        banner.getChildren().addAll(Nodes.spacer(), buttons);
        return banner;
    }

    private void showModelAnswer(FigureExporter exporter) {
        ModelAnswerWindow.open(model.attempt().problem(), model.modelAnswer(), document, dialogs, exporter)
                .addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.requestFocus());
    }

    /** Each has a key, so that Space and Enter can stay with the answer. */
    private Button button(UserAction action, String label) {
        keys.add(action);
        Button button = action.labelledButton(label);
        button.setFocusTraversable(false);
        return button;
    }
}
