package org.relscope.internal.features.explore;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.SymbolKey;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.Workbench;

/** The menu items for looking at the open relation and stepping through its trace. */
public record ExploreActions(Workbench workbench, Panes panes, BreakpointPicker breakpoints) {
    private static final int MOST_ITEMS_COPIED = 1_000_000;

    public List<MenuItem> zooming() {
        return MenuItems.of(
                new UserAction("zoom-in", "Zoom in", () -> panes.active().zoomIn()).key(SymbolKey.PLUS),
                new UserAction("zoom-out", "Zoom out", () -> panes.active().zoomOut()).key(SymbolKey.MINUS),
                new UserAction("fit", "Show the whole", () -> panes.active().fit()).key(KeyCode.DIGIT0, SHORTCUT_DOWN),
                new UserAction("enlarge", "Enlarge or restore the pane", panes::toggleEnlarged)
                        .key(KeyCode.M, SHORTCUT_DOWN),
                new UserAction("show-graph", "Switch between the matrix and its other tab", panes::turnTab)
                        .key(KeyCode.G, SHORTCUT_DOWN, SHIFT_DOWN),
                new UserAction("find-line", "Find a row, a column or a position…", panes.finder()::show)
                        .key(KeyCode.F, SHORTCUT_DOWN, SHIFT_DOWN),
                new UserAction("go-to", "Go to a position…", panes::askForPosition).key(KeyCode.G, SHORTCUT_DOWN));
    }

    public List<MenuItem> overlays() {
        return List.of(
                MenuItems.check("Follow the steps", panes.followingProperty(), KeyCode.F),
                MenuItems.check(
                        "Mark the blocks that are copies", panes.overlays().marksCopiesProperty(), KeyCode.K),
                MenuItems.check(
                        "Shade what is visited and pruned", panes.overlays().showsVisitsProperty(), KeyCode.DIGIT4),
                MenuItems.check("Shade the matrix by its bits", panes.overlays().showsCostsProperty(), KeyCode.DIGIT5));
    }

    public List<MenuItem> tools() {
        List<Tool> tools = List.of(Tool.values());
        List<MenuItem> items = MenuItems.choices(tools, Tool::title, panes.toolProperty(), panes.toolProperty()::set);
        tools.forEach(tool -> MenuItems.withShortcut(items.get(tools.indexOf(tool)), tool.key()));
        return items;
    }

    public List<MenuItem> copying() {
        UserAction answer = new UserAction("copy-answer", "Copy the answer", this::copyAnswer)
                .key(KeyCode.C, SHORTCUT_DOWN, SHIFT_DOWN)
                .enabledWhen(workbench
                        .player()
                        .hidesFutureProperty()
                        .flatMap(hides -> PlayerActions.when(workbench.player(), now -> !hides)));
        return List.of(answer.menuItem(), new CopyArrayMenu(workbench.document().notices(), panes::picture).menu());
    }

    public List<MenuItem> stopping(PlayerActions steps) {
        return MenuItems.of(
                steps.toBreakpoint,
                new UserAction("break-here", "Breakpoint on the selected entry", breakpoints::toggleSelected)
                        .key(KeyCode.F9),
                new UserAction("edit-breakpoints", "Breakpoints…", breakpoints::show).key(KeyCode.F9, SHIFT_DOWN));
    }

    public UserAction dismiss() {
        return new UserAction("dismiss", "Cancel, or clear the selection", () -> {
                    workbench.document().jobs().cancel();
                    workbench.document().notices().clear();
                    workbench.selectionProperty().set(Optional.empty());
                    panes.takeFocus();
                })
                .key(KeyCode.ESCAPE);
    }

    private void copyAnswer() {
        Answer answer = workbench.player().playhead().orElseThrow().trace().answer();
        if (answer.size() > MOST_ITEMS_COPIED) {
            workbench
                    .document()
                    .notices()
                    .tell("The answer is too long for the clipboard; the query command prints all of it.");
        } else {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, answer.text()));
        }
    }
}
