package org.relscope.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.read.Reading;

/** Keeps unsaved edits in a file named for this process. One whose process is gone was left by a crash. */
public final class Recovery {
    /** Edits within this time are written together. Later ones do not put the writing off. */
    private static final Duration GATHERING = Duration.ofMillis(250);

    private static final Pattern FILE_NAME =
            Pattern.compile("([0-9]{1,18})-([0-9]{1,18})\\." + WorkspaceFile.EXTENSION);
    private static final String NAME_SETTING = "name";

    /** The start of a process is worked out from the time of booting, which drifts. */
    private static final long SECONDS_OF_DRIFT = 5;

    private final Document document;
    private final Opener opener;
    private final Scheduler scheduler;
    private final Path folder;
    private final Path file;

    /** What the file should hold; null if it should not exist. */
    private volatile @Nullable Workspace wanted;

    private final AtomicBoolean isUpdateDue = new AtomicBoolean();
    private boolean hasWarned;

    public Recovery(Document document, Opener opener, Preferences preferences, DocumentHost host) {
        this.document = document;
        this.opener = opener;
        scheduler = document.jobs().scheduler();
        folder = preferences.folder().resolve("recovery");
        file = folder.resolve(
                ProcessHandle.current().pid() + "-" + startOf(ProcessHandle.current()) + "." + WorkspaceFile.EXTENSION);
        document.versionProperty().subscribe((before, now) -> {
            if (!now.hasUnsavedEdits()) {
                if (wanted != null) {
                    want(null);
                }
            } else if (wanted == null || !before.instance().equals(now.instance()) || !before.hasSameContentAs(now)) {
                want(now.workspace(host.step(), withName(host.viewSettings(), now.name())));
            }
        });
    }

    /** The latest edits that a crash left behind. */
    public Optional<Path> leftBehind() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Recovery::isOrphan)
                    .max(Comparator.comparingLong(each -> each.toFile().lastModified()));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Opens them as unsaved edits. The file becomes this process's own, and lasts until they are saved or given up. */
    public void recover(Path orphan) {
        opener.submit(OpenOptions.NONE.andThen(() -> adopt(orphan)), loader -> {
            Reading reading = RelationReader.read(orphan, Format.WORKSPACE, loader.progress());
            Document.Change change = loader.load(reading, Optional.empty());
            String name = Workspace.in(reading).orElseThrow().view().getOrDefault(NAME_SETTING, "Recovered");
            Version unsaved = change.next().with(new Version.Storage(name, Optional.empty(), Optional.empty()));
            return new Document.Change(unsaved.with(unsaved.graph().map(graph -> graph.edited(true))), change.then());
        });
    }

    public static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stays) {
            // It is offered again at the next start.
        }
    }

    /** For an orderly end, after the user has saved or given up the edits. Returns once the file is gone. */
    public void close() {
        wanted = null;
        update();
    }

    private synchronized void adopt(Path orphan) {
        try {
            Files.move(orphan, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException stays) {
            // It is offered again at the next start.
        }
    }

    private void want(@Nullable Workspace workspace) {
        wanted = workspace;
        if (!isUpdateDue.getAndSet(true)) {
            scheduler.inBackground(GATHERING, this::update);
        }
    }

    /** Makes the file what is wanted by now. */
    private synchronized void update() {
        isUpdateDue.set(false);
        Workspace workspace = wanted;
        try {
            if (workspace == null) {
                discard(file);
            } else {
                Files.createDirectories(folder);
                WorkspaceFile.write(workspace, file);
            }
        } catch (IOException | InputException failure) {
            if (!hasWarned) {
                hasWarned = true;
                scheduler.onUiThread(() -> document.notices()
                        .tell("Edits cannot be kept for recovery in " + folder + ", so save them often."));
            }
        }
    }

    private static Map<String, String> withName(Map<String, String> view, String name) {
        Map<String, String> settings = new HashMap<>(view);
        settings.put(NAME_SETTING, name);
        return settings;
    }

    private static boolean isOrphan(Path file) {
        Matcher name = FILE_NAME.matcher(String.valueOf(file.getFileName()));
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
