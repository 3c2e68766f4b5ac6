package org.relscope.internal.explorer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.InputException;
import org.relscope.internal.workspace.Workspace;
import org.relscope.internal.workspace.WorkspaceFile;

/** Keeps unsaved edits in a file named for this process. One whose process is gone was left by a crash. */
final class Recovery {
    private static final long MILLIS_OF_QUIET = 700;
    private static final Pattern NAME = Pattern.compile("([0-9]{1,18})-([0-9]{1,18})\\." + WorkspaceFile.EXTENSION);

    /** The start of a process is worked out from the time of booting, which drifts. */
    private static final long SECONDS_OF_DRIFT = 5;

    private final ScheduledExecutorService writer = Daemons.timer("relscope-recovery");
    private final Path folder;
    private final Path file;
    private final Consumer<String> warn;
    private @Nullable Future<?> pending;
    private boolean hasWarned;

    /** @param warn hears once, on the UI thread, if the edits cannot be kept */
    Recovery(Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
        file = folder.resolve(
                ProcessHandle.current().pid() + "-" + startOf(ProcessHandle.current()) + "." + WorkspaceFile.EXTENSION);
    }

    /** The latest first. */
    List<Path> leftBehind() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Recovery::isOrphan)
                    .sorted(Comparator.comparingLong(each -> -each.toFile().lastModified()))
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    void keep(Workspace workspace) {
        cancelPending();
        pending = writer.schedule(() -> write(workspace), MILLIS_OF_QUIET, TimeUnit.MILLISECONDS);
    }

    /** Deletes the file, after any write that is under way. */
    void clear() {
        if (pending != null) {
            cancelPending();
            pending = writer.submit(() -> delete(file));
        }
    }

    /** Returns once the file is gone, as the program is about to end. */
    void close() {
        clear();
        try {
            if (pending != null) {
                pending.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Makes a file that a crash left this process's own, so that it lasts until the edits are saved or discarded. */
    void adopt(Path orphan) {
        try {
            Files.move(orphan, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException stays) {
            // It is offered again at the next start.
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stays) {
            // It is offered again at the next start.
        }
    }

    private void write(Workspace workspace) {
        try {
            Files.createDirectories(folder);
            WorkspaceFile.write(workspace, file);
        } catch (IOException | InputException failure) {
            if (!hasWarned) {
                hasWarned = true;
                Platform.runLater(
                        () -> warn.accept("Edits cannot be kept for recovery in " + folder + ", so save them often."));
            }
        }
    }

    private void cancelPending() {
        if (pending != null) {
            pending.cancel(false);
        }
    }

    private static boolean isOrphan(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process ->
                                Math.abs(startOf(process) - Long.parseLong(name.group(2))) <= SECONDS_OF_DRIFT)
                        .isEmpty();
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
