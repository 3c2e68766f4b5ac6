package org.relscope.internal.window;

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

/** Puts the parts of the window together. */
final class MainWindow {
    private final Panes panes;

    MainWindow(Stage stage, Explorer explorer, Size size) {
        Theme theme = new Theme();
        panes = new Panes(explorer, theme);
        Dialogs dialogs = new Dialogs(stage, theme);
        FileActions files = new FileActions(explorer, dialogs, panes);
        QueryBar queryBar = new QueryBar(explorer, panes::takeFocus);
        StructureBar structureBar = new StructureBar(explorer, panes::takeFocus);
        Actions actions = new Actions(explorer, files, panes, queryBar, structureBar, dialogs);
        Menus menus = new Menus(explorer, actions, files, panes, theme);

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
        root.setTop(new VBox(menus.bar(), tools));
        root.setBottom(new VBox(
                new PlayerBar(explorer.player(), actions.steps).node(),
                new StatusLine(explorer, panes.director().pictureProperty()).node()));

        Scene scene = new Scene(root, size.width(), size.height());
        theme.applyTo(scene);
        PlainKeys.install(scene, actions.steps.withPlainKeys());
        files.acceptDrops(scene);
        stage.setScene(scene);

        stage.titleProperty()
                .bind(explorer.documentProperty()
                        .map(open -> open.name() + (open.isEdited() ? " (edited)" : "") + " – " + About.NAME));
        stage.setOnCloseRequest(event -> {
            event.consume();
            files.quit();
        });
        panes.takeFocus();
    }

    Panes panes() {
        return panes;
    }
}
