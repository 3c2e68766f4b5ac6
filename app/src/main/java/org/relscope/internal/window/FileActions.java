package org.relscope.internal.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.samples.Source;

/** The ways in which a relation comes in and goes out: files, drops and the clipboard. None loses an edit unasked. */
final class FileActions {
    private static final int MOST_ITEMS_COPIED = 1_000_000;

    private final Explorer explorer;
    private final Dialogs dialogs;
    private final Panes panes;

    FileActions(Explorer explorer, Dialogs dialogs, Panes panes) {
        this.explorer = explorer;
        this.dialogs = dialogs;
        this.panes = panes;
        explorer.setFormatChooser(dialogs::chooseFormat);
    }

    void chooseAndOpen() {
        dialogs.chooseFileToOpen().ifPresent(this::openFile);
    }

    void open(Source source) {
        unlessEditsAreWanted(() -> explorer.open(source));
    }

    void createBlank() {
        dialogs.askForSize((rows, columns) -> unlessEditsAreWanted(() -> {
            explorer.openBlank(rows, columns);
            panes.toolProperty().set(Tool.PENCIL);
        }));
    }

    void generate() {
        dialogs.askForModel((model, numbers) ->
                unlessEditsAreWanted(() -> explorer.generate(model, numbers.get(0), numbers.get(1), numbers.get(2))));
    }

    void paste() {
        if (!take(Clipboard.getSystemClipboard(), "Pasted text")) {
            explorer.tell("The clipboard holds no text. Copy a 0/1 grid, an edge list or a file first.");
        }
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> event.setDropCompleted(take(event.getDragboard(), "Dropped text")));
    }

    void save() {
        dialogs.chooseFileToSave(
                        "Save the relation",
                        baseName() + ".edges",
                        List.of(
                                new FileChooser.ExtensionFilter("Edge list", "*.edges"),
                                new FileChooser.ExtensionFilter("Matrix Market", "*.mtx"),
                                new FileChooser.ExtensionFilter("0/1 grid", "*.txt")))
                .ifPresent(explorer::save);
    }

    void export(Figure.Part part) {
        explorer.player().pause();
        Picture picture =
                panes.picture().atPhase(1).pointing(explorer.selectionProperty().get(), Optional.empty());
        dialogs.chooseFileToSave(
                        "Export the figure",
                        baseName() + ".svg",
                        List.of(
                                new FileChooser.ExtensionFilter("SVG", "*.svg"),
                                new FileChooser.ExtensionFilter("PNG", "*.png")))
                .ifPresent(file -> explorer.export(picture, part, file));
    }

    void copyAnswer() {
        explorer.player().playhead().map(now -> now.trace().answer()).ifPresent(answer -> {
            if (answer.size() > MOST_ITEMS_COPIED) {
                explorer.tell("The answer is too long for the clipboard; the query command prints all of it.");
            } else {
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, answer.text()));
            }
        });
    }

    void quit() {
        unlessEditsAreWanted(dialogs::closeWindow);
    }

    private boolean take(Clipboard content, String nameOfText) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            openFile(content.getFiles().get(0).toPath());
        } else if (content.hasString()) {
            String text = content.getString();
            unlessEditsAreWanted(() -> explorer.openText(nameOfText, text));
        } else {
            return false;
        }
        return true;
    }

    private void openFile(Path file) {
        open(new Source(file.toString(), null));
    }

    private void unlessEditsAreWanted(Runnable proceed) {
        if (explorer.document().isEdited()) {
            dialogs.confirmDiscarding(explorer.document().name(), proceed);
        } else {
            proceed.run();
        }
    }

    private String baseName() {
        return explorer.document().name().replaceFirst("\\.[^. ]*$", "");
    }
}
