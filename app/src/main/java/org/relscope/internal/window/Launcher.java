package org.relscope.internal.window;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opening;
import org.relscope.internal.support.InputException;

/** Starts JavaFX and opens the window. */
public final class Launcher {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 860;
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;

    /** Room for the title bar, whose size is not known before the window shows. */
    private static final double DECORATION = 32;

    /** Held here, as a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has been closed. */
    public static void open(Opening opening) {
        // JavaFX warns whenever it is on the class path, as it must be in a single jar.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    show(opening).setOnHidden(event -> closed.complete(null));
                } catch (RuntimeException failure) {
                    closed.completeExceptionally(failure);
                }
            });
        } catch (UnsupportedOperationException noDisplay) {
            throw new InputException(
                    "the window needs a display, and on Linux GTK 3; the commands in 'relscope --help' need neither",
                    noDisplay);
        }
        closed.join();
    }

    /** Under some window managers JavaFX 21 shrinks a new window to its minimum, so that is its full size at first. */
    static void showAtSize(Stage stage, Size size) {
        stage.setMinWidth(size.width());
        stage.setMinHeight(size.height());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(size.width(), LEAST_WIDTH));
            stage.setMinHeight(Math.min(size.height(), LEAST_HEIGHT));
        });
        settling.play();
    }

    private static Stage show(Opening opening) {
        Explorer explorer = new Explorer();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> explorer.report(failure));
        Stage stage = new Stage();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Size size = new Size(
                Math.min(WIDTH, screen.getWidth() - DECORATION / 4), Math.min(HEIGHT, screen.getHeight() - DECORATION));
        new MainWindow(stage, explorer, size);
        showAtSize(stage, size);

        explorer.open(opening);
        return stage;
    }
}
