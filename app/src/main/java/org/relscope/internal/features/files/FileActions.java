package org.relscope.internal.features.files;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Opener.Preview;
import org.relscope.internal.document.OptionWords;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.Recovery;
import org.relscope.internal.document.Saver;
import org.relscope.internal.document.Version;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.parts.controls.Drops;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.parts.windows.InputTools;

/** The ways in which a relation comes in and goes out: files, samples, drops and the clipboard. */
public final class FileActions {
    private static final int LONGEST_PATH = 70;
    private static final List<FilePicker.Kind> RELATION_KINDS = List.of(
            new FilePicker.Kind("Edge list", "edges"),
            new FilePicker.Kind("Matrix Market", "mtx"),
            new FilePicker.Kind("0/1 grid", "txt"),
            new FilePicker.Kind("Edge list with labels", "csv"),
            new FilePicker.Kind("Grid with labels", RelationWriter.GRID_CSV),
            new FilePicker.Kind("PBM image", "pbm"),
            new FilePicker.Kind("PNG image", "png"));

    public final UserAction open = new UserAction("open", "Open…", () -> chooseAndOpen(Preview.IF_GUESSED))
            .icon(Feather.FOLDER)
            .key(KeyCode.O, SHORTCUT_DOWN);
    public final UserAction paste = new UserAction("paste", "Paste a relation, a bitmap or a string", this::paste)
            .key(KeyCode.V, SHORTCUT_DOWN);

    private final Document document;
    private final Saver saver;
    private final Opener opener;
    private final Dialogs dialogs;
    private final BiConsumer<Source, Preview> opening;

    /** {@code opening} opens a source as a relation or as whatever else it is. */
    public FileActions(Saver saver, Opener opener, Dialogs dialogs, BiConsumer<Source, Preview> opening) {
        document = saver.document();
        this.saver = saver;
        this.opener = opener;
        this.dialogs = dialogs;
        this.opening = opening;
    }

    public List<MenuItem> opening(Preferences preferences) {
        Menu recent = new Menu("Open recent");
        preferences.recentProperty().subscribe(paths -> {
            recent.setDisable(paths.isEmpty());
            recent.getItems().setAll(paths.stream().map(this::recentItem).toList());
        });
        UserAction importing = new UserAction("import", "Import with a preview…", () -> chooseAndOpen(Preview.ALWAYS))
                .key(KeyCode.I, SHORTCUT_DOWN);
        return List.of(
                open.menuItem(),
                recent,
                importing.menuItem(),
                new UserAction("import-again", OptionWords.IMPORT_AGAIN + "…", opener::importAgain)
                        .enabledWhen(opener.canImportAgainProperty())
                        .menuItem(),
                new Menu("Samples", null, samples((item, title, note) -> item.setText(title))));
    }

    public List<MenuItem> saving() {
        return MenuItems.of(
                new UserAction("save", "Save workspace", this::save).key(KeyCode.S, SHORTCUT_DOWN),
                new UserAction("save-as", "Save workspace as…", () -> saveAs(document.version(), () -> {}))
                        .key(KeyCode.S, SHORTCUT_DOWN, SHIFT_DOWN),
                new UserAction("export-relation", "Export the relation…", () -> exportRelation(document.version())));
    }

    public void save() {
        save(document.version(), () -> {});
    }

    public Node samplesButton() {
        MenuButton button = new MenuButton(
                "Samples", null, samples((item, title, note) -> item.setGraphic(Pickers.twoLines(title, note))));
        button.setId("samples");
        return button;
    }

    public void acceptDrops(Scene scene) {
        Drops.accept(scene, dropped -> take(dropped, "Dropped text"));
    }

    public void preview(Opener.Import request) {
        new ImportDialog(new ImportModel(request, document.jobs().scheduler()), dialogs).show();
    }

    public void askAboutEdits(Version atStake, Runnable goOn) {
        dialogs.choose(
                "Unsaved edits",
                atStake.name() + " has edits that are not saved.",
                List.of(
                        new Dialogs.Choice("Save", () -> save(atStake, goOn)),
                        new Dialogs.Choice("Discard the edits", goOn)));
    }

    public void askAboutChangedFile(Saver.Conflict conflict) {
        dialogs.choose(
                "The file has changed",
                conflict.file().getFileName()
                        + " was changed by another window or program since this window read or saved it. To keep both, yours is saved as "
                        + conflict.second().getFileName() + ". Replacing it loses those changes.",
                List.of(
                        new Dialogs.Choice("Keep both", conflict.keepBoth()),
                        new Dialogs.Choice("Replace it", conflict.replace())));
    }

    public void offer(Recovery recovery) {
        recovery.leftBehind()
                .ifPresent(file -> dialogs.choose(
                        "Recover edits",
                        "Relscope did not close properly, and has kept edits that were not saved. If you cancel, it asks again next time.",
                        List.of(
                                new Dialogs.Choice("Recover them", () -> recovery.recover(file)),
                                new Dialogs.Choice("Discard them", () -> Recovery.discard(file)))));
    }

    private void chooseAndOpen(Preview preview) {
        dialogs.chooseFileToOpen("Open").ifPresent(file -> opening.accept(new Source(file.toString(), null), preview));
    }

    private MenuItem recentItem(String path) {
        String text = path.length() > LONGEST_PATH ? "…" + path.substring(path.length() - LONGEST_PATH) : path;
        return new UserAction("recent", text, () -> opening.accept(new Source(path, null), Preview.NEVER)).menuItem();
    }

    private interface Look {
        void give(MenuItem item, String title, String note);
    }

    private MenuItem[] samples(Look look) {
        List<MenuItem> items = new ArrayList<>();
        Menu sequences = new Menu();
        look.give(sequences, "Bitmaps and strings", "For rank and select, wavelet trees and their relatives");
        for (Sample sample : Sample.ofEveryKind()) {
            MenuItem item = new MenuItem();
            look.give(item, sample.title(), sample.lesson());
            item.setOnAction(event -> opening.accept(Source.of(sample), Preview.NEVER));
            (sample.isSequence() ? sequences.getItems() : items).add(item);
        }
        items.add(sequences);
        return items.toArray(MenuItem[]::new);
    }

    private void paste() {
        if (!take(Clipboard.getSystemClipboard(), "Pasted text")) {
            document.notices()
                    .tell(
                            "The clipboard holds no text. Copy a matrix, a list of pairs, a string, a dump or a file first.");
        }
    }

    private boolean take(Clipboard content, String nameOfText) {
        return new InputTools(
                        file -> opening.accept(new Source(file.toString(), null), Preview.IF_GUESSED),
                        text -> opener.openText(nameOfText, text))
                .take(content);
    }

    private void save(Version seen, Runnable then) {
        Saver.workspaceFileOf(seen)
                .ifPresentOrElse(file -> saver.saveWorkspace(seen, file, then), () -> saveAs(seen, then));
    }

    private void saveAs(Version seen, Runnable then) {
        dialogs.chooseFileToSave(
                        "Save the workspace",
                        seen.baseName(),
                        List.of(new FilePicker.Kind("Relscope workspace", WorkspaceFile.EXTENSION)))
                .ifPresent(file -> saver.saveWorkspace(seen, file, then));
    }

    private void exportRelation(Version seen) {
        dialogs.chooseFileToSave("Export the relation", seen.baseName(), RELATION_KINDS)
                .ifPresent(file -> saver.exportRelation(seen, file));
    }
}
