package org.relscope.internal.window;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.explorer.Notice;
import org.relscope.internal.explorer.Worker;

/** The frame of a window beside the main one: a tool bar, its content under a notice, and a status line. */
final class SideWindow {
    private SideWindow() {}

    /** It is as large as its owner, and closes with it or on Esc. */
    static Stage open(
            Stage owner,
            Theme theme,
            BorderPane content,
            ObjectProperty<Optional<Notice>> notice,
            Worker worker,
            ObservableValue<String> status) {
        StatusBar bar = new StatusBar();
        bar.setId("side-status");
        bar.textProperty().bind(status);
        bar.getRightItems().add(WorkSlot.of(worker, new Pane()));
        BorderPane root = new BorderPane(new StackPane(content, new NoticeBanner(notice).node()));
        root.setBottom(bar);
        Scene scene = theme.sceneOf(
                root, new Size(owner.getScene().getWidth(), owner.getScene().getHeight()));
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setScene(scene);
        stage.setX(owner.getX());
        stage.setY(owner.getY());

        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.ESCAPE), stage::hide);
        Launcher.showAtSize(stage, new Size(scene.getWidth(), scene.getHeight()));
        stage.setFullScreenExitHint("");
        stage.setFullScreen(owner.isFullScreen());
        return stage;
    }

    static void putOnTheLeft(Stage stage, Node node) {
        ((BorderPane) ((Magnifier) stage.getScene().getRoot()).content()).setLeft(node);
    }
}
