package org.relscope.internal.window;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opener;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;

/** Every action of the window, with its name, icon and shortcut. */
final class Actions {
    final UserAction blank;
    final UserAction open;
    final UserAction paste;
    final UserAction importFile;
    final UserAction save;
    final UserAction saveAs;
    final UserAction exportRelation;
    final UserAction export;
    final UserAction check;
    final UserAction breakpoints;
    final UserAction breakHere;
    final UserAction quit;
    final UserAction undo;
    final UserAction redo;
    final UserAction addRow;
    final UserAction addColumn;
    final UserAction copyAnswer;
    final UserAction dismiss;
    final UserAction zoomIn;
    final UserAction zoomOut;
    final UserAction fit;
    final UserAction enlarge;
    final UserAction goTo;
    final UserAction parameters;
    final UserAction build;
    final UserAction ask;
    final UserAction generate;
    final UserAction combine;
    final UserAction compare;
    final PlayerActions steps;
    final RdfActions rdf;
    final UserAction guide;
    final UserAction about;

    Actions(
            Explorer explorer,
            FileActions files,
            Panes panes,
            QueryBar queryBar,
            StructureBar structureBar,
            BreakpointPicker breakpointPicker,
            Dialogs dialogs,
            SideWindows sides) {
        rdf = sides.rdfActions();
        blank = new UserAction("new", "New blank matrix…", files::createBlank).key(KeyCode.N, SHORTCUT_DOWN);
        open = new UserAction("open", "Open…", () -> files.chooseAndOpen(Opener.Preview.IF_GUESSED))
                .icon(Feather.FOLDER)
                .key(KeyCode.O, SHORTCUT_DOWN);
        paste = new UserAction("paste", "Paste a relation", files::paste).key(KeyCode.V, SHORTCUT_DOWN);
        importFile = new UserAction(
                        "import", "Import in a chosen format…", () -> files.chooseAndOpen(Opener.Preview.ALWAYS))
                .key(KeyCode.I, SHORTCUT_DOWN);
        save = new UserAction("save", "Save workspace", () -> files.save(() -> {})).key(KeyCode.S, SHORTCUT_DOWN);
        saveAs = new UserAction("save-as", "Save workspace as…", () -> files.saveAs(() -> {}))
                .key(KeyCode.S, SHORTCUT_DOWN, SHIFT_DOWN);
        exportRelation = new UserAction("export-relation", "Export the relation…", files::exportRelation);
        export = new UserAction("export", "Export a figure or the steps…", files::export).key(KeyCode.E, SHORTCUT_DOWN);
        check = new UserAction("check", "Check a dump…", sides::check).key(KeyCode.J, SHORTCUT_DOWN);
        breakpoints =
                new UserAction("edit-breakpoints", "Breakpoints…", breakpointPicker::show).key(KeyCode.F9, SHIFT_DOWN);
        breakHere = new UserAction("break-here", "Breakpoint on the selected entry", breakpointPicker::toggleSelected)
                .key(KeyCode.F9);
        quit = new UserAction("quit", "Quit", files::quit).key(KeyCode.Q, SHORTCUT_DOWN);

        undo = new UserAction("undo", "Undo", explorer::undo)
                .icon(Feather.CORNER_UP_LEFT)
                .key(KeyCode.Z, SHORTCUT_DOWN)
                .enabledWhen(explorer.history().canUndoProperty());
        redo = new UserAction("redo", "Redo", explorer::redo)
                .icon(Feather.CORNER_UP_RIGHT)
                .key(KeyCode.Z, SHORTCUT_DOWN, SHIFT_DOWN)
                .enabledWhen(explorer.history().canRedoProperty());
        addRow = new UserAction(
                "add-row", "Add a row", () -> explorer.run(Query.of(Operation.ADD_ROW), Explorer.Cue.FINISHED));
        addColumn = new UserAction(
                "add-column",
                "Add a column",
                () -> explorer.run(Query.of(Operation.ADD_COLUMN), Explorer.Cue.FINISHED));
        dismiss = new UserAction("dismiss", "Cancel, or clear the selection", () -> {
                    explorer.worker().cancel();
                    explorer.noticeProperty().set(Optional.empty());
                    explorer.selectionProperty().set(Optional.empty());
                    panes.takeFocus();
                })
                .key(KeyCode.ESCAPE);

        zoomIn = new UserAction("zoom-in", "Zoom in", () -> panes.active().zoomIn()).key(KeyCode.EQUALS, SHORTCUT_DOWN);
        zoomOut = new UserAction("zoom-out", "Zoom out", () -> panes.active().zoomOut())
                .key(KeyCode.MINUS, SHORTCUT_DOWN);
        fit = new UserAction("fit", "Show the whole", () -> panes.active().fit()).key(KeyCode.DIGIT0, SHORTCUT_DOWN);
        enlarge = new UserAction("enlarge", "Enlarge or restore the pane", panes::toggleEnlarged)
                .key(KeyCode.M, SHORTCUT_DOWN);
        goTo = new UserAction("go-to", "Go to a position…", panes::askForPosition).key(KeyCode.G, SHORTCUT_DOWN);
        parameters =
                new UserAction("parameters", "Parameters…", structureBar::showParameters).key(KeyCode.P, SHORTCUT_DOWN);
        build = new UserAction(
                        "build",
                        "Step through the construction",
                        () -> explorer.run(Query.of(Operation.BUILD), Explorer.Cue.PAUSED))
                .key(KeyCode.B, SHORTCUT_DOWN);
        ask = new UserAction("ask", "Choose an operation…", queryBar::showOperations).key(KeyCode.L, SHORTCUT_DOWN);

        Player player = explorer.player();
        copyAnswer = new UserAction("copy-answer", "Copy the answer", files::copyAnswer)
                .key(KeyCode.C, SHORTCUT_DOWN, SHIFT_DOWN)
                .enabledWhen(PlayerActions.when(player, now -> true));
        steps = new PlayerActions(player);
        generate = new UserAction("generate", "Generate a random relation…", files::generate)
                .key(KeyCode.N, SHORTCUT_DOWN, SHIFT_DOWN);
        combine = new UserAction("combine", "Combine with a second relation…", sides::combine)
                .key(KeyCode.U, SHORTCUT_DOWN);
        compare = new UserAction("compare", "Compare all structures…", sides::compare).key(KeyCode.R, SHORTCUT_DOWN);
        guide = new UserAction("guide", "Mouse and keyboard", dialogs::showGuide).key(KeyCode.F1);
        about = new UserAction("about", "About " + About.NAME, dialogs::showAbout);
    }
}
