package org.relscope.internal.parts.windows;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.about.About;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.controls.NoticeBanner;
import org.relscope.internal.parts.player.SideModel;

/** The frame of a window beside the main one: its content, and a status line for notices. */
public final class SideWindow {
    private static final Size LEAST = new Size(960, 600);

    private SideWindow() {}

    /** It is as large as the main window, and closes with it or on Esc. */
    public static Stage open(
            Dialogs dialogs, String title, BorderPane content, SideModel<?> model, ObservableValue<String> status) {
        StatusBar bar = new StatusBar();
        bar.setId("side-status");
        bar.textProperty().bind(status);
        BorderPane root = new BorderPane(content);
        root.setBottom(NoticeBanner.over(bar, model.jobs(), new Pane()));
        Stage owner = dialogs.owner();
        Size size = new Size(owner.getScene().getWidth(), owner.getScene().getHeight());
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle(title + " – " + About.NAME);
        stage.setScene(dialogs.theme().sceneOf(root, size));
        stage.setX(owner.getX());
        stage.setY(owner.getY());
        stage.getScene().getAccelerators().put(new KeyCodeCombination(KeyCode.ESCAPE), stage::hide);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> model.close());
        showAtSize(stage, size);
        stage.setFullScreenExitHint("");
        stage.setFullScreen(owner.isFullScreen());
        return stage;
    }

    /** Under some window managers JavaFX 21 shrinks a new window to its minimum, so that is its full size at first. */
    public static void showAtSize(Stage stage, Size size) {
        stage.getIcons().add(new Image(About.icon().toExternalForm()));
        stage.setMinWidth(size.width());
        stage.setMinHeight(size.height());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(size.width(), LEAST.width()));
            stage.setMinHeight(Math.min(size.height(), LEAST.height()));
        });
        settling.play();
    }

    public static void putOnTheLeft(Stage stage, Node node) {
        ((BorderPane) ((Magnifier) stage.getScene().getRoot()).content()).setLeft(node);
    }
}
