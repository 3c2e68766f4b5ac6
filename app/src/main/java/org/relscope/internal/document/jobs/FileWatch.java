package org.relscope.internal.document.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Says, on the UI thread, when a file has changed and then stayed the same for a moment. Polling also works on network drives. */
public final class FileWatch {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(300);

    private final Scheduler scheduler;
    private final Runnable changed;

    /** Tells a look that is already on its way from one at the file that is watched now. */
    private final AtomicLong generation = new AtomicLong();

    /** A file as it was at one moment; the state is empty while it cannot be seen. Its key tells a file from one put in its place. */
    public record Stamp(Path file, List<Object> state) {
        public static Stamp of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(
                        file,
                        attributes.isRegularFile()
                                ? List.of(
                                        attributes.lastModifiedTime(),
                                        attributes.size(),
                                        String.valueOf(attributes.fileKey()))
                                : List.of());
            } catch (IOException unseen) {
                return new Stamp(file, List.of());
            }
        }

        /** Whether the file now holds something else. One that is gone holds nothing. */
        public boolean isOutdated() {
            Stamp now = of(file);
            return !now.equals(this) && !now.state.isEmpty();
        }
    }

    public FileWatch(Scheduler scheduler, Runnable changed) {
        this.scheduler = scheduler;
        this.changed = changed;
    }

    /** Takes a stamp from before the file was read, so that no change is missed. */
    public void watch(Optional<Stamp> known) {
        long own = generation.incrementAndGet();
        known.ifPresent(stamp -> lookSoon(own, stamp, stamp));
    }

    private void lookSoon(long own, Stamp reported, Stamp previous) {
        scheduler.inBackground(BETWEEN_LOOKS, () -> {
            Stamp now = Stamp.of(reported.file());
            boolean isNews = now.equals(previous)
                    && !now.equals(reported)
                    && !now.state().isEmpty();
            if (isNews) {
                scheduler.onUiThread(() -> {
                    if (own == generation.get()) {
                        changed.run();
                    }
                });
            }
            if (own == generation.get()) {
                lookSoon(own, isNews ? now : reported, now);
            }
        });
    }
}
