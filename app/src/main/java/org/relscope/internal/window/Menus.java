package org.relscope.internal.window;

import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opener;
import org.relscope.internal.explorer.Preferences;
import org.relscope.internal.generate.Reordering;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.StructureType;

/** The menu bar. The lists of samples and structures come from the model. */
final class Menus {
    private static final int LONGEST_PATH = 70;

    private final Explorer explorer;
    private final Actions actions;
    private final FileActions files;
    private final Panes panes;
    private final Theme theme;
    private final Preferences preferences;
    private long reorderings;

    Menus(Explorer explorer, Actions actions, FileActions files, Panes panes, Theme theme, Preferences preferences) {
        this.preferences = preferences;
        this.explorer = explorer;
        this.actions = actions;
        this.files = files;
        this.panes = panes;
        this.theme = theme;
    }

    MenuBar bar(LearnActions learn, Presenter presenter) {
        MenuBar bar = new MenuBar(
                file(),
                edit(),
                view(presenter),
                structure(),
                steps(),
                learn(learn),
                menu("_Help", actions.guide.menuItem(), actions.about.menuItem()));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    MenuButton samplesButton() {
        MenuButton button = new MenuButton(
                "Samples",
                null,
                sampleItems(sample -> new MenuItem(null, Pickers.twoLines(sample.title(), sample.lesson()))));
        button.setId("samples");
        return button;
    }

    private Menu file() {
        return menu(
                "_File",
                actions.blank.menuItem(),
                actions.generate.menuItem(),
                actions.open.menuItem(),
                recent(),
                actions.importFile.menuItem(),
                new Menu("Samples", null, sampleItems(sample -> new MenuItem(sample.title()))),
                new SeparatorMenuItem(),
                actions.save.menuItem(),
                actions.saveAs.menuItem(),
                actions.exportRelation.menuItem(),
                actions.rdf.export.menuItem(),
                actions.export.menuItem(),
                new SeparatorMenuItem(),
                actions.quit.menuItem());
    }

    private Menu recent() {
        Menu menu = menu("Open recent");
        preferences.recentProperty().subscribe(paths -> {
            menu.setDisable(paths.isEmpty());
            menu.getItems()
                    .setAll(paths.stream()
                            .map(path -> new UserAction(
                                            "recent",
                                            path.length() > LONGEST_PATH
                                                    ? "…" + path.substring(path.length() - LONGEST_PATH)
                                                    : path,
                                            () -> files.open(new Source(path, null), Opener.Preview.NEVER))
                                    .menuItem())
                            .toList());
        });
        return menu;
    }

    private MenuItem[] sampleItems(Function<Sample, MenuItem> look) {
        return Sample.withRdf().stream()
                .map(sample -> {
                    MenuItem item = look.apply(sample);
                    item.setOnAction(event -> {
                        // The button would keep Space, Home and End from the player.
                        panes.takeFocus();
                        files.open(Source.of(sample), Opener.Preview.NEVER);
                    });
                    return item;
                })
                .toArray(MenuItem[]::new);
    }

    private Menu edit() {
        Menu menu = menu(
                "_Edit",
                actions.undo.menuItem(),
                actions.redo.menuItem(),
                new SeparatorMenuItem(),
                actions.paste.menuItem(),
                actions.copyAnswer.menuItem(),
                new CopyArrayMenu(explorer, panes::picture).menu(),
                new SeparatorMenuItem());
        ToggleGroup group = new ToggleGroup();
        for (Tool tool : Tool.values()) {
            RadioMenuItem item = choice(
                    tool.title(),
                    group,
                    panes.toolProperty().map(tool::equals),
                    () -> panes.toolProperty().set(tool));
            item.setAccelerator(new KeyCodeCombination(tool.key(), KeyCombination.SHORTCUT_DOWN));
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        actions.addRow.menuItem(),
                        actions.addColumn.menuItem(),
                        reorder(),
                        actions.rdf.storeEdits.menuItem(),
                        new SeparatorMenuItem(),
                        actions.dismiss.menuItem());
        return menu;
    }

    private Menu reorder() {
        Menu menu = menu("Reorder");
        for (Reordering order : Reordering.values()) {
            // Each random order is another, and the same sequence of them comes every time the program runs.
            menu.getItems()
                    .add(new UserAction(order.name().toLowerCase(Locale.ROOT), order.title(), () -> {
                                long seed = ++reorderings;
                                explorer.replace(order.title(), relation -> order.apply(relation, seed));
                            })
                            .menuItem());
        }
        return menu;
    }

    private Menu learn(LearnActions learn) {
        Menu menu = menu(
                "_Learn", learn.lessons().stream().map(UserAction::menuItem).toArray(MenuItem[]::new));
        menu.getItems()
                .addAll(
                        learn.openLesson.menuItem(),
                        new SeparatorMenuItem(),
                        learn.resume.menuItem(),
                        learn.nextPage.menuItem(),
                        learn.previousPage.menuItem(),
                        learn.reloadPage.menuItem(),
                        learn.closeLesson.menuItem(),
                        new SeparatorMenuItem(),
                        check("Predict each step", explorer.predicting().onProperty(), KeyCode.Y),
                        learn.worksheets.menuItem());
        return menu;
    }

    private Menu textSize() {
        Menu menu = menu("Text size");
        ToggleGroup group = new ToggleGroup();
        for (double size : Theme.TEXT_SIZES) {
            menu.getItems()
                    .add(choice(
                            Math.round(100 * size) + "%",
                            group,
                            theme.textSizeProperty().map(now -> now.doubleValue() == size),
                            () -> theme.textSizeProperty().set(size)));
        }
        return menu;
    }

    private Menu view(Presenter presenter) {
        return menu(
                "_View",
                actions.zoomIn.menuItem(),
                actions.zoomOut.menuItem(),
                actions.fit.menuItem(),
                actions.enlarge.menuItem(),
                actions.goTo.menuItem(),
                new SeparatorMenuItem(),
                check("Follow the steps", panes.followingProperty(), KeyCode.F),
                check("Mark the blocks that are copies", panes.marksCopiesProperty(), KeyCode.K),
                new SeparatorMenuItem(),
                check("Dark theme", theme.darkProperty(), KeyCode.D),
                textSize(),
                check("Reduce motion", explorer.player().reducesMotionProperty()),
                presenter.toggle.menuItem());
    }

    private Menu structure() {
        Menu menu = menu("_Structure");
        ToggleGroup group = new ToggleGroup();
        for (StructureType type : Catalogue.all()) {
            menu.getItems()
                    .add(choice(
                            type.title(),
                            group,
                            explorer.documentProperty()
                                    .map(open -> open.instance().spec().type().equals(type)),
                            () -> explorer.rebuild(spec -> spec.switchedTo(type))));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        actions.parameters.menuItem(),
                        actions.build.menuItem(),
                        new SeparatorMenuItem(),
                        actions.combine.menuItem(),
                        actions.compare.menuItem(),
                        actions.check.menuItem(),
                        actions.rdf.joins.menuItem());
        return menu;
    }

    private Menu steps() {
        return menu(
                "S_teps",
                actions.ask.menuItem(),
                new SeparatorMenuItem(),
                actions.steps.play.menuItem(),
                actions.steps.next.menuItem(),
                actions.steps.previous.menuItem(),
                actions.steps.first.menuItem(),
                actions.steps.last.menuItem(),
                new SeparatorMenuItem(),
                actions.steps.stepInto.menuItem(),
                actions.steps.stepOver.menuItem(),
                actions.steps.stepOut.menuItem(),
                new SeparatorMenuItem(),
                actions.steps.toBreakpoint.menuItem(),
                actions.breakHere.menuItem(),
                actions.breakpoints.menuItem(),
                new SeparatorMenuItem(),
                actions.steps.faster.menuItem(),
                actions.steps.slower.menuItem());
    }

    /** Its mark follows the model and not the click, as a choice can fail. */
    private RadioMenuItem choice(String text, ToggleGroup group, ObservableValue<Boolean> chosen, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setToggleGroup(group);
        chosen.subscribe(item::setSelected);
        explorer.worker().busyProperty().subscribe(busy -> item.setSelected(chosen.getValue()));
        item.setOnAction(event -> {
            choose.run();
            item.setSelected(chosen.getValue());
        });
        return item;
    }

    private static CheckMenuItem check(String text, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static CheckMenuItem check(String text, BooleanProperty property, KeyCode key) {
        CheckMenuItem item = check(text, property);
        item.setAccelerator(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
