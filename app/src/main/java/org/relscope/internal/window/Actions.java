package org.relscope.internal.window;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.about.About;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.trace.Action;

/** Every action of the window, with its name, icon and shortcut. */
final class Actions {
    final UserAction blank;
    final UserAction open;
    final UserAction paste;
    final UserAction save;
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
    final UserAction play;
    final UserAction first;
    final UserAction previous;
    final UserAction next;
    final UserAction last;
    final UserAction stepInto;
    final UserAction stepOver;
    final UserAction stepOut;
    final UserAction faster;
    final UserAction slower;
    final UserAction guide;
    final UserAction about;

    Actions(
            Explorer explorer,
            FileActions files,
            Panes panes,
            QueryBar queryBar,
            StructureBar structureBar,
            Dialogs dialogs) {
        blank = new UserAction("new", "New blank matrix…", files::createBlank).key(KeyCode.N, SHORTCUT_DOWN);
        open = new UserAction("open", "Open…", files::chooseAndOpen)
                .icon(Feather.FOLDER)
                .key(KeyCode.O, SHORTCUT_DOWN);
        paste = new UserAction("paste", "Paste a relation", files::paste).key(KeyCode.V, SHORTCUT_DOWN);
        save = new UserAction("save", "Save relation as…", files::save).key(KeyCode.S, SHORTCUT_DOWN);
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
                .enabledWhen(when(player, now -> true));
        play = new UserAction("play", "Play or pause", player::togglePlaying)
                .icon(Feather.PLAY)
                .key(KeyCode.SPACE)
                .enabledWhen(when(player, now -> true));
        ObservableValue<Boolean> hasEarlier = when(player, now -> now.index() > 0);
        ObservableValue<Boolean> hasLater =
                when(player, now -> now.index() < now.trace().lastIndex());
        first = new UserAction("first", "First step", () -> player.goTo(0))
                .icon(Feather.SKIP_BACK)
                .key(KeyCode.HOME)
                .enabledWhen(hasEarlier);
        previous = new UserAction("previous", "Step back", player::previous)
                .icon(Feather.CHEVRON_LEFT)
                .key(KeyCode.LEFT)
                .enabledWhen(hasEarlier);
        next = new UserAction("next", "Step forward", player::next)
                .icon(Feather.CHEVRON_RIGHT)
                .key(KeyCode.RIGHT)
                .enabledWhen(hasLater);
        last = new UserAction("last", "Last step", () -> player.goTo(Integer.MAX_VALUE))
                .icon(Feather.SKIP_FORWARD)
                .key(KeyCode.END)
                .enabledWhen(hasLater);
        stepInto = new UserAction("step-into", "Step into rank or select", player::stepInto)
                .icon(Feather.CORNER_RIGHT_DOWN)
                .key(KeyCode.DOWN)
                .enabledWhen(when(player, now -> now.action() instanceof Action.Counting));
        stepOver = new UserAction("step-over", "Step over an inner call", player::stepOver)
                .key(KeyCode.RIGHT, SHIFT_DOWN)
                .enabledWhen(hasLater);
        stepOut = new UserAction("step-out", "Step out", player::stepOut)
                .icon(Feather.CORNER_LEFT_UP)
                .key(KeyCode.UP)
                .enabledWhen(when(
                        player,
                        now -> now.stage().isPresent()
                                || now.trace().calls().callerOf(now.index()).isPresent()));
        faster = new UserAction("faster", "Faster", () -> PlayerBar.changeSpeed(player, 1))
                .key(KeyCode.PERIOD, SHORTCUT_DOWN);
        slower = new UserAction("slower", "Slower", () -> PlayerBar.changeSpeed(player, -1))
                .key(KeyCode.COMMA, SHORTCUT_DOWN);

        guide = new UserAction("guide", "Mouse and keyboard", dialogs::showGuide).key(KeyCode.F1);
        about = new UserAction("about", "About " + About.NAME, dialogs::showAbout);
    }

    /** The actions whose keys also mean something inside a text field. */
    List<UserAction> withPlainKeys() {
        return List.of(play, first, previous, next, last, stepInto, stepOver, stepOut);
    }

    private static ObservableValue<Boolean> when(Player player, Predicate<Playhead> condition) {
        return player.playheadProperty()
                .map(playhead -> playhead.filter(condition).isPresent());
    }
}
