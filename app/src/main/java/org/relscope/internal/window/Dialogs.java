package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.layout.Fact;
import org.relscope.internal.structure.Parameter;
import org.relscope.internal.support.InputException;

/** The small windows that ask or tell something. None blocks the UI thread but the system's file choosers. */
final class Dialogs {
    private static final List<Fact> GUIDE = List.of(
            new Fact("Click a cell", "Ask whether it is a pair"),
            new Fact("Click a ruler", "Ask for a row's successors or a column's predecessors"),
            new Fact("Drag on the matrix", "Ask for the pairs in a rectangle"),
            new Fact("Click a leaf bit", "Climb from it to its cell"),
            new Fact("Click under a node", "Fold or unfold it"),
            new Fact("Wheel", "Zoom the matrix, or scroll any other view; with Ctrl, zoom the tree"),
            new Fact("Drag with the right button", "Pan the matrix; any button pans the other views"),
            new Fact("Space", "Play or pause"),
            new Fact("← and →", "Step back and forward; so do Page Up and Page Down"),
            new Fact("↓ and ↑", "Step into a rank or a select, and out again"),
            new Fact("Shift + → and ↑", "Step over an inner call, or out of it"),
            new Fact("Home and End", "Go to the first or the last step"),
            new Fact("F5, then 0 to 4", "Present on the full screen, with all views or one"));

    static final int LARGEST_NUMBER = 999_999_999;

    private final Stage owner;
    private final Theme theme;
    private final FilePicker picker;

    Dialogs(Stage owner, Theme theme, FilePicker picker) {
        this.picker = picker;
        this.owner = owner;
        this.theme = theme;
    }

    void closeWindow() {
        owner.hide();
    }

    Optional<Path> chooseFileToOpen(String title) {
        return picker.toOpen(frontWindow(), title);
    }

    /** The name gets the first kind's extension. */
    Optional<Path> chooseFileToSave(String title, String baseName, List<FilePicker.Kind> kinds) {
        return picker.toSave(frontWindow(), title, baseName, kinds);
    }

    /** Asks a question with several answers besides Cancel; the first is the default. */
    void choose(String title, String question, List<Choice> choices) {
        Dialog<ButtonType> dialog = dialog(title, paragraph(question), ButtonType.CANCEL);
        for (Choice choice : choices) {
            ButtonType button = new ButtonType(
                    choice.text(), choice.equals(choices.get(0)) ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO);
            dialog.getDialogPane().getButtonTypes().add(button);
            onChoice(dialog, button, choice.action());
        }
        dialog.show();
    }

    record Choice(String text, Runnable action) {}

    private Window frontWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(owner);
    }

    void askForSize(BiConsumer<Integer, Integer> chosen) {
        NumbersForm form = new NumbersForm(
                Parameter.number("rows", "Rows", 1, LARGEST_NUMBER, "16"),
                Parameter.number("columns", "Columns", 1, LARGEST_NUMBER, "16"));
        ask("New blank matrix", form, form.node(), numbers -> chosen.accept(numbers.get(0), numbers.get(1)));
    }

    /** The numbers are the nodes, the pairs and the seed. */
    void askForModel(BiConsumer<Generator, List<Integer>> chosen) {
        ComboBox<Generator> models =
                Pickers.of("model", "Model", List.of(Generator.values()), Generator::word, Generator::summary);
        models.setValue(Generator.RANDOM);
        Label summary = paragraph("");
        summary.getStyleClass().add("hint");
        summary.setPrefHeight(38);
        summary.textProperty().bind(models.valueProperty().map(Generator::summary));
        NumbersForm form = new NumbersForm(
                Parameter.number("nodes", "Nodes", 1, LARGEST_NUMBER, "32"),
                Parameter.number("pairs", "Pairs", 0, LARGEST_NUMBER, "96"),
                Parameter.number("seed", "Seed", 0, LARGEST_NUMBER, "1"));
        ask(
                "Generate a random relation",
                form,
                new VBox(8, models, summary, form.node()),
                numbers -> chosen.accept(models.getValue(), numbers));
    }

    /** The dialog stays open while a number is wrong. */
    void ask(String title, NumbersForm form, Node content, Consumer<List<Integer>> chosen) {
        Label problem = paragraph("");
        problem.getStyleClass().add(Styles.DANGER);
        ButtonType create = new ButtonType("Create", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, new VBox(8, content, problem), create, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(create).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                form.values();
            } catch (InputException failure) {
                problem.setText(failure.getMessage());
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        onChoice(dialog, create, () -> chosen.accept(form.values()));
        dialog.show();
        form.takeFocus();
    }

    /** Exports what a side window shows. */
    UserAction exportAction(Supplier<Optional<Storyboard>> boards, String baseName, Consumer<String> tell) {
        return new UserAction(
                        "export-steps",
                        "Export a figure or the steps…",
                        () -> boards.get()
                                .ifPresent(board -> new ExportDialog(
                                                board, Figure.Part.ALL, theme.palette(), Optional.empty())
                                        .show(this, baseName, tell)))
                .icon(Feather.DOWNLOAD)
                .key(KeyCode.E, KeyCombination.SHORTCUT_DOWN);
    }

    void showGuide() {
        GridPane table = new GridPane(18, 7);
        for (Fact fact : GUIDE) {
            Label gesture = new Label(fact.name());
            gesture.getStyleClass().add(Styles.TEXT_BOLD);
            table.addRow(table.getRowCount(), gesture, new Label(fact.value()));
        }
        dialog("Mouse and keyboard", table, ButtonType.CLOSE).show();
    }

    void showAbout() {
        dialog(
                        "About " + About.NAME,
                        paragraph(
                                About.NAME + " " + About.version() + "\n" + About.PURPOSE
                                        + "\n\nFree software under the MIT licence. Set in Inter and JetBrains Mono, both under the SIL Open Font License."),
                        ButtonType.CLOSE)
                .show();
    }

    Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        theme.applyTo(dialog.getDialogPane().getScene());
        dialog.initOwner(frontWindow());
        return dialog;
    }

    static void onChoice(Dialog<ButtonType> dialog, ButtonType choice, Runnable action) {
        dialog.resultProperty().subscribe(result -> {
            if (choice.equals(result)) {
                // Later, so that this dialog is gone before another opens.
                Platform.runLater(action);
            }
        });
    }

    static void insteadOfClosing(Dialog<ButtonType> dialog, ButtonType choice, Runnable action) {
        dialog.getDialogPane().lookupButton(choice).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setPrefWidth(400);
        label.setMinHeight(Label.USE_PREF_SIZE);
        return label;
    }
}
