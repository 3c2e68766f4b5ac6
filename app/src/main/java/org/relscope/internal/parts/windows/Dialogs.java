package org.relscope.internal.parts.windows;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.host.LinuxDesktop;
import org.relscope.internal.parts.controls.NumbersForm;

/** The small windows that ask or tell something. None blocks the UI thread but the system's file choosers. */
public record Dialogs(Stage owner, Theme theme, FilePicker picker) {
    /** JavaFX's own would be in the system's language, among buttons in English. */
    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    public static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

    public Optional<Path> chooseFileToOpen(String title) {
        return pick(() -> picker.toOpen(frontWindow(), title));
    }

    /** The name gets the first kind's extension. */
    public Optional<Path> chooseFileToSave(String title, String baseName, List<FilePicker.Kind> kinds) {
        return pick(() -> picker.toSave(frontWindow(), title, baseName, kinds));
    }

    private static Optional<Path> pick(Supplier<Optional<Path>> chooser) {
        Runnable release = LinuxDesktop.keepWindowsMaximised();
        try {
            return chooser.get();
        } finally {
            release.run();
        }
    }

    /** Asks a question with several answers besides Cancel; the first is the default. */
    public void choose(String title, String question, List<Choice> choices) {
        Dialog<ButtonType> dialog = dialog(title, paragraph(question), CANCEL);
        for (Choice choice : choices) {
            ButtonType button = new ButtonType(
                    choice.text(), choice.equals(choices.get(0)) ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO);
            dialog.getDialogPane().getButtonTypes().add(button);
            onChoice(dialog, button, choice.action());
        }
        dialog.show();
    }

    public record Choice(String text, Runnable action) {}

    private Window frontWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(owner);
    }

    /** The dialog stays open while a number is wrong. */
    public void ask(String title, NumbersForm form, Node content, Consumer<List<Integer>> chosen) {
        Label problem = paragraph("");
        problem.getStyleClass().add(Styles.DANGER);
        ButtonType create = new ButtonType("Create", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, new VBox(8, content, problem), create, CANCEL);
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

    public Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        theme.applyTo(dialog.getDialogPane().getScene());
        dialog.initOwner(frontWindow());
        dialog.setOnShowing(showing -> Platform.runLater(LinuxDesktop.keepWindowsMaximised()));
        return dialog;
    }

    public static void onChoice(Dialog<ButtonType> dialog, ButtonType choice, Runnable action) {
        dialog.resultProperty().subscribe(result -> {
            if (choice.equals(result)) {
                // Later, so that this dialog is gone before another opens.
                Platform.runLater(action);
            }
        });
    }

    public static void insteadOfClosing(Dialog<ButtonType> dialog, ButtonType choice, Runnable action) {
        dialog.getDialogPane().lookupButton(choice).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setPrefWidth(400);
        label.setMinHeight(Label.USE_PREF_SIZE);
        return label;
    }
}
