package org.relscope.internal.features.files;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Input;
import org.relscope.relation.Relation;

/** The field in which a bitmap or a string is typed. It stays open while the text is wrong. */
final class SequenceDialog {
    private static final List<Format> FORMATS =
            Stream.of(Format.values()).filter(Format::isSequence).toList();

    private final ComboBox<Format> format =
            Pickers.plain("sequence-kind", "What the symbols are", FORMATS, Format::title);
    private final TextArea text = Nodes.styled(new TextArea(), "mono");
    private final Label problem = Nodes.styled(Dialogs.paragraph(""), Styles.DANGER);

    SequenceDialog(Alphabet.Kind kind, String typed) {
        format.setValue(
                switch (kind) {
                    case BITS -> Format.BITS;
                    case CHARACTERS -> Format.TEXT;
                    case WORDS -> Format.WORDS;
                    case NUMBERS -> Format.NUMBERS;
                });
        text.setId("sequence-text");
        text.setAccessibleText("The bits or symbols");
        text.setText(typed);
        text.setWrapText(true);
        text.setStyle("-fx-pref-height: 7em;");
        text.setPrefColumnCount(44);
        problem.setId("sequence-problem");
    }

    /** A text field drops control characters. */
    String text() {
        return text.getText();
    }

    void show(Dialogs dialogs, String title, String verb, Consumer<Relation> accept) {
        ButtonType done = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Label hint = Nodes.hint("Enter finishes, and Shift + Enter begins a new line.");
        Dialog<ButtonType> dialog =
                dialogs.dialog(title, new VBox(8, format, text, hint, problem), done, Dialogs.CANCEL);
        Runnable finish = () -> {
            try {
                Relation typed = read();
                dialog.close();
                // Later, so that this dialog is gone before another opens.
                Platform.runLater(() -> accept.accept(typed));
            } catch (InputException failure) {
                problem.setText(failure.getMessage() + ".");
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        };
        Dialogs.insteadOfClosing(dialog, done, finish);
        text.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                if (key.isShiftDown()) {
                    text.replaceSelection("\n");
                } else {
                    finish.run();
                }
            }
        });
        dialog.show();
        text.requestFocus();
        text.selectAll();
    }

    private Relation read() {
        ReadOptions options = ReadOptions.NONE.withFormat(format.getValue().id());
        return Identified.of(Input.of("The text", text()), options, Progress.NONE)
                .read()
                .relation();
    }
}
