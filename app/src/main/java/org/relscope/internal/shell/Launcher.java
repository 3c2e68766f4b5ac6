package org.relscope.internal.shell;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.relscope.internal.about.About;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.host.Host;
import org.relscope.internal.host.LinuxDesktop;
import org.relscope.internal.parts.canvas.FrameTimer;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.SystemFilePicker;

/** Starts JavaFX and opens the window. */
public final class Launcher {
    /** With this variable set, the program prints a line and ends once it has drawn: for timing, and for listing its classes. */
    public static final String QUIT_WHEN_SHOWN = "RELSCOPE_QUIT_WHEN_SHOWN";

    /** Held here, as a logger that nothing refers to forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has been closed. */
    public static void open(Source source, OpenOptions options) {
        // JavaFX warns whenever it is on the class path, as it must be in a single jar.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        // The first sample is built while the toolkit starts.
        CompletableFuture<Workbench> workbench =
                CompletableFuture.supplyAsync(() -> new Workbench(new Document(Scheduler.ofSystem())));
        try {
            Platform.setImplicitExit(false);
            Platform.startup(() -> {
                try {
                    show(workbench.join(), source, options)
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

    private static Stage show(Workbench workbench, Source source, OpenOptions options) {
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> workbench.document().notices().report(failure));
        LinuxDesktop.nameWindows(About.NAME);
        Stage stage = new Stage();
        Preferences preferences = Preferences.ofUser();
        Size size = Placement.restore(stage, preferences);
        MainWindow window = new MainWindow(stage, workbench, size, preferences, new SystemFilePicker());
        SideWindow.showAtSize(stage, size);
        Placement.remember(stage, preferences);
        window.start(source, options);
        if (Host.Family.MACOS.isCurrent()) {
            MacDocuments.deliverTo(
                    file -> window.features.open(new Source(file, null), OpenOptions.NONE, Opener.Preview.NEVER));
        }
        if (System.getenv(QUIT_WHEN_SHOWN) != null) {
            new FrameTimer(seconds -> {
                        boolean isShown = window.isAtRest();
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
