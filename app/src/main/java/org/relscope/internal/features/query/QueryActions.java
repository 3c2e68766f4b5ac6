package org.relscope.internal.features.query;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.structures.catalogue.Catalogue;

/** The menu items and tools for choosing a structure, asking it and editing the relation. */
public final class QueryActions {
    public final UserAction undo;
    public final UserAction redo;

    private final Workbench workbench;
    private final Document document;
    private final Dialogs dialogs;
    private final QueryModel model;
    private final QueryBar queryBar;
    private final StructureBar structureBar;

    /** Each random order is another, and the same sequence of them comes every time the program runs. */
    private long reorderings;

    /** {@code done} runs when a form has been filled in. */
    public QueryActions(Workbench workbench, Dialogs dialogs, Runnable done) {
        this.workbench = workbench;
        document = workbench.document();
        this.dialogs = dialogs;
        model = new QueryModel(workbench);
        queryBar = new QueryBar(model, done);
        structureBar = new StructureBar(document, done);
        undo = travel("undo", "Undo", true).icon(Feather.CORNER_UP_LEFT).key(KeyCode.Z, SHORTCUT_DOWN);
        redo = travel("redo", "Redo", false).icon(Feather.CORNER_UP_RIGHT).key(KeyCode.Z, SHORTCUT_DOWN, SHIFT_DOWN);
    }

    public List<Node> tools() {
        return List.of(
                undo.button(),
                redo.button(),
                new Separator(Orientation.VERTICAL),
                structureBar.node(),
                new Separator(Orientation.VERTICAL),
                queryBar.node());
    }

    public List<MenuItem> edits() {
        return List.of(
                running("add-row", "Add a row", Operation.ADD_ROW, Cue.FINISHED)
                        .enabledWhen(workbench.holdsAnyRelation())
                        .menuItem(),
                running("add-column", "Add a column", Operation.ADD_COLUMN, Cue.FINISHED)
                        .enabledWhen(workbench.holdsAnyRelation())
                        .menuItem(),
                MenuItems.menu(
                        "Reorder",
                        Arrays.stream(Reordering.values()).map(this::reordering).toList()));
    }

    public List<MenuItem> structures() {
        List<StructureType> types = Catalogue.all().stream()
                .sorted(Comparator.comparing(type -> type.subject() == SubjectKind.RELATION))
                .toList();
        List<MenuItem> items = MenuItems.choices(
                types,
                StructureType::title,
                document.versionProperty().map(open -> open.spec().type()),
                type -> document.rebuild(spec -> spec.switchedTo(type)));
        document.versionProperty()
                .map(Version::structures)
                .subscribe(offered ->
                        types.forEach(type -> items.get(types.indexOf(type)).setVisible(offered.contains(type))));
        return items;
    }

    public List<MenuItem> building() {
        return MenuItems.of(
                new UserAction("parameters", "Parameters…", structureBar::showParameters).key(KeyCode.P, SHORTCUT_DOWN),
                running("build", "Step through the construction", Operation.BUILD, Cue.PAUSED)
                        .key(KeyCode.B, SHORTCUT_DOWN),
                new UserAction("reductions-map", "Map of reductions…", this::showReductions)
                        .enabledWhen(workbench.holdsAnyRelation()));
    }

    public Stage showReductions() {
        return ReductionsWindow.open(model, document, dialogs);
    }

    public MenuItem notation() {
        CheckMenuItem item = new CheckMenuItem("The paper's notation");
        item.setId("paper-notation");
        item.setOnAction(event -> model.followPaper(item.isSelected()));
        model.followsPaperProperty().subscribe(follows -> item.setSelected(follows));
        return item;
    }

    public List<MenuItem> asking() {
        return MenuItems.of(
                new UserAction("ask", "Choose an operation…", queryBar::showOperations).key(KeyCode.L, SHORTCUT_DOWN));
    }

    private MenuItem reordering(Reordering order) {
        return new UserAction(order.name().toLowerCase(Locale.ROOT), order.title(), () -> {
                    long seed = ++reorderings;
                    document.reorder(document.version(), order.title(), relation -> order.apply(relation, seed));
                })
                .enabledWhen(workbench.holdsAnyRelation())
                .menuItem();
    }

    private UserAction running(String id, String text, Operation operation, Cue cue) {
        return new UserAction(id, text, () -> workbench.run(Query.of(operation), cue));
    }

    private UserAction travel(String id, String text, boolean backwards) {
        return new UserAction(id, text, () -> document.travel(document.version(), backwards))
                .enabledWhen(document.history().canTravel(backwards));
    }
}
