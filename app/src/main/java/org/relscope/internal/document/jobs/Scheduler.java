package org.relscope.internal.document.jobs;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Where and when work runs. A test brings its own, and so plays any order of events without a window. */
public interface Scheduler {
    void onUiThread(Runnable task);

    void inBackground(Duration delay, Runnable task);

    /** JavaFX's thread, and background threads that do not keep the program alive. */
    static Scheduler ofSystem() {
        Executor pool = Executors.newCachedThreadPool(task -> {
            Thread daemon = new Thread(task, "relscope-worker");
            daemon.setDaemon(true);
            return daemon;
        });
        return new Scheduler() {
            @Override
            public void onUiThread(Runnable task) {
                Platform.runLater(task);
            }

            @Override
            public void inBackground(Duration delay, Runnable task) {
                (delay.isZero()
                                ? pool
                                : CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, pool))
                        .execute(task);
            }
        };
    }
}
