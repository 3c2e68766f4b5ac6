package org.relscope.internal.window;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.relscope.internal.about.About;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Opening;
import org.relscope.internal.explorer.Preferences;
import org.relscope.internal.support.InputException;

/** Starts JavaFX and opens the window. */
public final class Launcher {
    /** With this variable set, the program prints a line and ends once it has drawn: for timing, and for listing its classes. */
    public static final String QUIT_WHEN_SHOWN = "RELSCOPE_QUIT_WHEN_SHOWN";

    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;

    /** Held here, as a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has been closed. */
    public static void open(Opening opening) {
        // JavaFX warns whenever it is on the class path, as it must be in a single jar.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        // The first sample is built while the toolkit starts.
        CompletableFuture<Explorer> explorer = CompletableFuture.supplyAsync(Explorer::new);
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {
                try {
                    show(explorer.join(), opening)
                            .addEventHandler(
                                    WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(null)));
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
        stage.getIcons().add(new Image(About.icon().toExternalForm()));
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

    private static Stage show(Explorer explorer, Opening opening) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> explorer.report(failure));
        Stage stage = new Stage();
        Preferences preferences = Preferences.ofUser();
        Size size = Placement.restore(stage, preferences);
        MainWindow window = new MainWindow(stage, explorer, size, preferences, new SystemFilePicker());
        showAtSize(stage, size);
        Placement.remember(stage, preferences);
        window.start(opening);
        if (System.getProperty("os.name").startsWith("Mac")) {
            MacDocuments.deliverTo(window::openFile);
        }
        if (System.getenv(QUIT_WHEN_SHOWN) != null) {
            new FrameTimer(seconds -> {
                        boolean isShown = !explorer.worker().busyProperty().get()
                                && window.panes().director().isIdle();
                        if (isShown) {
                            Platform.runLater(() -> {
                                stage.hide();
                                System.out.println("shown");
                            });
                        }
                        return !isShown;
                    })
                    .wake();
        }
        return stage;
    }
}
