package org.relscope.internal.window;

import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.about.About;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Importing;
import org.relscope.internal.explorer.Opener;
import org.relscope.internal.explorer.Opening;
import org.relscope.internal.explorer.Preferences;
import org.relscope.internal.explorer.Saver;
import org.relscope.internal.io.Input;

/** Puts the parts of the window together. */
final class MainWindow implements Opener.Host {

    private final Theme theme = new Theme();
    private final Panes panes;
    private final Dialogs dialogs;
    private final Opener opener;
    private final FileActions files;
    private final ViewSettings view;
    private final SideWindows sides;

    MainWindow(Stage stage, Explorer explorer, Size size, Preferences preferences, FilePicker picker) {

        preferences.keep("dark", theme.darkProperty());
        panes = new Panes(explorer, theme);
        view = new ViewSettings(explorer, panes);
        dialogs = new Dialogs(stage, theme, picker);
        opener = new Opener(explorer, preferences, this);
        files = new FileActions(
                explorer, opener, new Saver(explorer, opener, preferences, view::capture), dialogs, panes);
        QueryBar queryBar = new QueryBar(explorer, panes::takeFocus);
        StructureBar structureBar = new StructureBar(explorer, panes::takeFocus);
        BreakpointPicker breakpoints = new BreakpointPicker(explorer, panes::picture);
        sides = new SideWindows(stage, explorer, theme, dialogs, files);
        Actions actions = new Actions(explorer, files, panes, queryBar, structureBar, breakpoints, dialogs, sides);
        Menus menus = new Menus(explorer, actions, files, panes, theme, preferences);
        ToolBar tools = new ToolBar(
                actions.open.labelledButton("Open"),
                menus.samplesButton(),
                actions.undo.button(),
                actions.redo.button(),
                new Separator(Orientation.VERTICAL),
                structureBar.node(),
                new Separator(Orientation.VERTICAL),
                queryBar.node());
        BorderPane root =
                new BorderPane(new StackPane(panes.node(), new NoticeBanner(explorer.noticeProperty()).node()));
        root.setLeft(new PredicatePanel(explorer, theme, actions.rdf).node());
        root.setTop(new VBox(menus.bar(), tools));
        root.setBottom(new VBox(
                new PlayerBar(explorer.player(), actions.steps, breakpoints.node()).node(),
                new StatusLine(explorer, panes.director().pictureProperty()).node()));
        Scene scene = new Scene(root, size.width(), size.height());
        theme.applyTo(scene);
        PlainKeys.install(scene, actions.steps.withPlainKeys());
        files.acceptDrops(scene);
        stage.setScene(scene);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> explorer.document().name() + (explorer.hasUnsavedEdits() ? " (edited)" : "") + " – "
                                + About.NAME,
                        explorer.documentProperty(),
                        explorer.graphProperty()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            files.quit();
        });
        panes.takeFocus();
    }

    /** Once the window shows. */
    void start(Opening opening) {
        opener.open(opening);
        files.offerRecovery();
    }

    Panes panes() {
        return panes;
    }

    Opener opener() {
        return opener;
    }

    @Override
    public void preview(Importing importing) {
        ImportDialog.show(importing, dialogs, () -> opener.accept(importing));
    }

    @Override
    public void showBrokenDump(Input dump) {
        sides.check().decodeAlone(dump);
    }

    @Override
    public void restoreView(Map<String, String> settings) {
        view.restore(settings);
    }
}
