package org.relscope.internal.explorer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Says, on the UI thread, when a file has changed and then stayed the same for a moment. Polling also works on network drives. */
final class FileWatch {
    private static final long MILLIS_BETWEEN_LOOKS = 300;
    private static final ScheduledExecutorService TIMER = Daemons.timer("relscope-watch");

    private final Runnable changed;
    private @Nullable ScheduledFuture<?> polling;

    /** Tells a report that is already on its way from one about the file that is watched now. */
    private int generation;

    /** A file as it was at one moment; the state is empty while it cannot be seen. */
    record Stamp(Path file, List<Object> state) {
        static Stamp of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(
                        file,
                        attributes.isRegularFile()
                                ? List.of(attributes.lastModifiedTime(), attributes.size())
                                : List.of());
            } catch (IOException unseen) {
                return new Stamp(file, List.of());
            }
        }
    }

    FileWatch(Runnable changed) {
        this.changed = changed;
    }

    /** Takes a stamp from before the file was read, so that no change is missed. */
    void watch(Optional<Stamp> known) {
        generation++;
        if (polling != null) {
            polling.cancel(false);
        }
        polling = known.map(stamp -> TIMER.scheduleWithFixedDelay(
                        new Poll(stamp), MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS))
                .orElse(null);
    }

    private final class Poll implements Runnable {
        private final int own = generation;
        private Stamp reported;
        private Stamp previous;

        Poll(Stamp known) {
            reported = known;
            previous = known;
        }

        @Override
        public void run() {
            Stamp now = Stamp.of(reported.file());
            if (now.equals(previous) && !now.equals(reported) && !now.state().isEmpty()) {
                reported = now;
                Platform.runLater(() -> {
                    if (own == generation) {
                        changed.run();
                    }
                });
            }
            previous = now;
        }
    }
}
