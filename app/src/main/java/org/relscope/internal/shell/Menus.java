package org.relscope.internal.shell;

import static org.relscope.internal.parts.controls.MenuItems.menu;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import org.relscope.internal.about.About;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.host.Host;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.Theme;

/** The menu bar: where each feature's items stand, and those for the theme and for help. */
final class Menus {
    private static final List<Fact> GUIDE = List.of(
            new Fact("Click a cell", "Ask whether it is a pair"),
            new Fact("Click a ruler", "Ask for a row's successors or a column's predecessors"),
            new Fact("Drag on the matrix", "Ask for the pairs in a rectangle"),
            new Fact("Click a leaf bit", "Climb from it to its cell"),
            new Fact(
                    "Click a bitmap or a string",
                    "Flip the bit, or ask for the symbol; click its position for its rank"),
            new Fact("Click under a node", "Fold or unfold it"),
            new Fact("Wheel", "Zoom the matrix, or scroll any other view; with Ctrl, zoom the tree"),
            new Fact("Trackpad", "Pan with two fingers, and pinch to zoom"),
            new Fact("Drag with the right button", "Pan the matrix; any button pans the other views"),
            new Fact("Space", "Play or pause"),
            new Fact("← and →", "Step back and forward; so do Page Up and Page Down"),
            new Fact("↓ and ↑", "Step into a rank or a select, and out again"),
            new Fact("Shift + → and ↑", "Step over a call or a subtree, or out of it"),
            new Fact("N and Shift + N", "Go to the next pair that is found, or the previous"),
            new Fact("Drag in the graph", "Draw an arrow from one node to another, and so insert a pair"),
            new Fact("Home and End", "Go to the first or the last step"),
            new Fact("F5, then 0 to 5", "Present on the full screen, with all views or one"));

    private Menus() {}

    static MenuBar of(Features all, Dialogs dialogs, Preferences preferences, Runnable quit) {
        PlayerActions steps = all.steps;
        MenuBar bar = new MenuBar(
                menu(
                        "_File",
                        join(all.creation.items(), all.files.opening(preferences)),
                        join(all.files.saving(), MenuItems.of(all.rdf.export, all.export)),
                        MenuItems.of(quitAction(quit))),
                menu(
                        "_Edit",
                        MenuItems.of(all.query.undo, all.query.redo),
                        join(MenuItems.of(all.files.paste), all.explore.copying()),
                        all.explore.tools(),
                        join(all.query.edits(), MenuItems.of(all.creation.retyping(), all.rdf.storeEdits)),
                        MenuItems.of(all.explore.dismiss())),
                menu(
                        "_View",
                        all.explore.zooming(),
                        join(all.explore.overlays(), List.of(all.query.notation())),
                        join(appearance(dialogs.theme()), MenuItems.of(all.presenter.toggle))),
                menu(
                        "_Structure",
                        all.query.structures(),
                        all.query.building(),
                        MenuItems.of(all.beside.show, all.combine, all.compare, all.rdf.joins),
                        MenuItems.of(all.check.show, all.test, all.walk)),
                menu(
                        "S_teps",
                        all.query.asking(),
                        MenuItems.of(steps.play, steps.next, steps.previous, steps.first, steps.last),
                        MenuItems.of(steps.stepInto, steps.stepOver, steps.stepOut, steps.nextPair, steps.previousPair),
                        all.explore.stopping(steps),
                        MenuItems.of(steps.faster, steps.slower)),
                all.learn.menu(all.practise),
                menu(
                        "_Help",
                        MenuItems.of(
                                new UserAction("guide", "Mouse and keyboard", () -> showGuide(dialogs)).key(KeyCode.F1),
                                new UserAction("about", "About " + About.NAME, () -> showAbout(dialogs)))));
        // The bar stays in the window on macOS too. The system's own also acts on keys that a text field has used,
        // so that Cmd+V there would paste a relation (JDK-8087863), and it never gets Cmd+= or Cmd+Period.
        return bar;
    }

    /** macOS has Cmd+Q in a menu of its own, which asks the window to close. With it here too, the user would be asked twice. */
    private static UserAction quitAction(Runnable quit) {
        UserAction action = new UserAction("quit", "Quit", quit);
        return Host.Family.MACOS.isCurrent() ? action : action.key(KeyCode.Q, KeyCombination.SHORTCUT_DOWN);
    }

    private static List<MenuItem> appearance(Theme theme) {
        return List.of(
                MenuItems.check("Dark theme", theme.darkProperty(), KeyCode.D),
                menu(
                        "Text size",
                        MenuItems.choices(
                                Theme.TEXT_SIZES,
                                size -> Math.round(100 * size) + "%",
                                theme.textSizeProperty().map(Number::doubleValue),
                                theme.textSizeProperty()::set)),
                MenuItems.check("Reduce motion", theme.reducesMotionProperty()));
    }

    private static List<MenuItem> join(List<MenuItem> first, List<MenuItem> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static void showGuide(Dialogs dialogs) {
        GridPane table = new GridPane(18, 7);
        GUIDE.forEach(fact -> table.addRow(table.getRowCount(), Nodes.bold(fact.name()), new Label(fact.value())));
        dialogs.dialog("Mouse and keyboard", table, Dialogs.CLOSE).show();
    }

    private static void showAbout(Dialogs dialogs) {
        String text = About.NAME + " " + About.version() + "\n" + About.PURPOSE
                + "\n\nFree software under the MIT licence. Set in Inter and JetBrains Mono, both under the SIL Open Font License.";
        dialogs.dialog("About " + About.NAME, Dialogs.paragraph(text), Dialogs.CLOSE)
                .show();
    }
}
