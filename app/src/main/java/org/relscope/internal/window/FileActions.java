package org.relscope.internal.window;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.relscope.internal.explorer.Course;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opener;
import org.relscope.internal.explorer.Saver;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.read.Reading;
import org.relscope.internal.samples.Source;
import org.relscope.internal.workspace.WorkspaceFile;

/** The ways in which a relation comes in and goes out: files, drops and the clipboard. None loses an edit unasked. */
final class FileActions {
    private static final int MOST_ITEMS_COPIED = 1_000_000;

    private final Explorer explorer;
    private final Opener opener;
    private final Saver saver;
    private final Dialogs dialogs;
    private final Panes panes;
    private final Course course;

    FileActions(Explorer explorer, Opener opener, Saver saver, Dialogs dialogs, Panes panes, Course course) {
        this.course = course;
        this.explorer = explorer;
        this.opener = opener;
        this.saver = saver;
        this.dialogs = dialogs;
        this.panes = panes;
    }

    void chooseAndOpen(Opener.Preview preview) {
        dialogs.chooseFileToOpen("Open").ifPresent(file -> open(new Source(file.toString(), null), preview));
    }

    void open(Source source, Opener.Preview preview) {
        unlessEditsAreWanted(
                Course.isLesson(source) ? () -> course.open(source.location()) : () -> opener.open(source, preview));
    }

    void open(Reading reading) {
        unlessEditsAreWanted(() -> opener.openMade(reading));
    }

    void createBlank() {
        dialogs.askForSize((rows, columns) -> unlessEditsAreWanted(() -> {
            opener.openBlank(rows, columns);
            panes.toolProperty().set(Tool.PENCIL);
        }));
    }

    void generate() {
        dialogs.askForModel((model, numbers) ->
                unlessEditsAreWanted(() -> opener.generate(model, numbers.get(0), numbers.get(1), numbers.get(2))));
    }

    void paste() {
        if (!take(Clipboard.getSystemClipboard(), "Pasted text")) {
            explorer.tell("The clipboard holds no text. Copy a 0/1 grid, an edge list, a dump or a file first.");
        }
    }

    void acceptDrops(Scene scene) {
        Drops.accept(scene, dropped -> take(dropped, "Dropped text"));
    }

    void save(Runnable then) {
        opener.workspaceFile().ifPresentOrElse(file -> saver.saveWorkspace(file, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        dialogs.chooseFileToSave(
                        "Save the workspace",
                        explorer.document().baseName(),
                        List.of(new FilePicker.Kind("Relscope workspace", WorkspaceFile.EXTENSION)))
                .ifPresent(file -> saver.saveWorkspace(file, then));
    }

    void exportRelation() {
        dialogs.chooseFileToSave(
                        "Export the relation",
                        explorer.document().baseName(),
                        List.of(
                                new FilePicker.Kind("Edge list", "edges"),
                                new FilePicker.Kind("Matrix Market", "mtx"),
                                new FilePicker.Kind("0/1 grid", "txt"),
                                new FilePicker.Kind("PBM image", "pbm"),
                                new FilePicker.Kind("PNG image", "png")))
                .ifPresent(saver::exportRelation);
    }

    /** Starts on the view that fills the window, if one does. */
    void export() {
        explorer.player().pause();
        Picture picture =
                panes.picture().atPhase(1).pointing(explorer.selectionProperty().get(), Optional.empty());
        Figure.Part part = Arrays.stream(Figure.Part.values())
                .filter(each -> panes.enlargedProperty()
                        .get()
                        .filter(each.name()::equalsIgnoreCase)
                        .isPresent())
                .findFirst()
                .orElse(Figure.Part.ALL);
        new ExportDialog(Storyboard.of(explorer.spec().title(), picture), part, picture.palette(), panes.cellsInView())
                .show(dialogs, explorer.document().baseName(), explorer::tell);
    }

    void makeWorksheets() {
        WorksheetDialog.show(explorer, saver, dialogs);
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

    void offerRecovery() {
        saver.recoverable()
                .ifPresent(file -> dialogs.choose(
                        "Recover edits",
                        "Relscope did not close properly, and has kept edits that were not saved. If you cancel, it asks again next time.",
                        List.of(
                                new Dialogs.Choice(
                                        "Recover them", () -> unlessEditsAreWanted(() -> saver.recover(file))),
                                new Dialogs.Choice("Discard them", () -> saver.discard(file)))));
    }

    void quit() {
        unlessEditsAreWanted(() -> {
            saver.close();
            dialogs.closeWindow();
        });
    }

    void unlessEditsAreWanted(Runnable proceed) {
        if (explorer.hasUnsavedEdits() && !course.showsExample()) {
            dialogs.choose(
                    "Unsaved edits",
                    explorer.document().name() + " has edits that are not saved.",
                    List.of(
                            new Dialogs.Choice("Save", () -> save(proceed)),
                            new Dialogs.Choice("Discard the edits", proceed)));
        } else {
            proceed.run();
        }
    }

    private boolean take(Clipboard content, String nameOfText) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            open(new Source(content.getFiles().get(0).toString(), null), Opener.Preview.IF_GUESSED);
        } else if (content.hasString()) {
            String text = content.getString();
            unlessEditsAreWanted(() -> opener.openText(nameOfText, text));
        } else {
            return false;
        }
        return true;
    }
}
