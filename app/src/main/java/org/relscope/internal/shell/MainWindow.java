package org.relscope.internal.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.about.About;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.features.explore.details.StatusLine;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.player.PlayerBar;
import org.relscope.internal.parts.player.PredictBar;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.parts.windows.Presenter;
import org.relscope.internal.parts.windows.Theme;

/** Lays out the main window. */
final class MainWindow {
    final Features features;
    final Theme theme = new Theme();

    private final Stage stage;
    private final Document document;

    MainWindow(Stage stage, Workbench workbench, Size size, Preferences preferences, FilePicker picker) {
        this.stage = stage;
        document = workbench.document();
        preferences.keep("dark", theme.darkProperty());
        preferences.keep("text-size", theme.textSizeProperty(), Theme.TEXT_SIZES);
        preferences.keep("reduce-motion", theme.reducesMotionProperty());
        Dialogs dialogs = new Dialogs(stage, theme, picker);
        features = new Features(workbench, dialogs, preferences);
        Scene scene = theme.sceneOf(layOut(workbench, Menus.of(features, dialogs, preferences, this::quit)), size);
        PlainKeys.install(scene, features.steps.withPlainKeys());
        PlainKeys.install(scene, features.presenter.viewActions());
        features.files.acceptDrops(scene);
        stage.setScene(scene);
        stage.titleProperty()
                .bind(document.versionProperty()
                        .map(open -> open.name() + (open.hasUnsavedEdits() ? " (edited)" : "") + " – " + About.NAME));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        features.panes.takeFocus();
    }

    /** Once the window shows. */
    void start(Source source, OpenOptions options) {
        features.open(source, options, Opener.Preview.NEVER);
        features.files.offer(features.recovery);
    }

    /** Whether no job runs and nothing moves. */
    boolean isAtRest() {
        return !document.jobs().isBusy() && features.panes.isIdle();
    }

    private Parent layOut(Workbench workbench, Node menuBar) {
        Presenter presenter = features.presenter;
        ToolBar tools = new ToolBar(features.files.open.labelledButton("Open"), features.files.samplesButton());
        tools.getItems().addAll(features.query.tools());
        Node playerBar = new PlayerBar(
                        workbench.player(),
                        features.steps,
                        features.explore.breakpoints().node())
                .node();
        Node status = StatusLine.of(document, features.panes.pictureProperty(), presenter.isOff());
        List.of(menuBar, playerBar).forEach(node -> Nodes.showWhile(node, presenter.isOff()));
        Nodes.showWhile(tools, presenter.showsTools());
        BorderPane root = new BorderPane(features.panes.node());
        root.setTop(new VBox(menuBar, tools));
        root.setLeft(new HBox(features.learn.panel(), features.rdf.panel()));
        root.setBottom(new VBox(
                PredictBar.whenOn(workbench.prediction(), workbench.player()),
                playerBar,
                presenter.bar(workbench.player(), features.steps),
                status));
        return root;
    }

    private void quit() {
        document.jobs().cancel();
        features.opener.whenEditsMayGo(givenUp -> {
            features.opener.stopWatching();
            features.recovery.close();
            stage.hide();
        });
    }
}
