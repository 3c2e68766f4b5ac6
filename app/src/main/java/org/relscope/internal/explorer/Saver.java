package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.relscope.internal.exercise.SheetWriter;
import org.relscope.internal.exercise.Worksheet;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.formats.RelationWriter;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.workspace.Workspace;
import org.relscope.internal.workspace.WorkspaceFile;
import org.relscope.relation.Relation;

/** The ways in which work goes to disk: as a workspace, as a plain relation, as worksheets, and by itself, against a crash. */
public final class Saver {
    private static final String RECOVERED_NAME = "name";

    private final Explorer explorer;
    private final Opener opener;
    private final Supplier<Map<String, String>> view;
    private final Recovery recovery;

    /** @param view gives the window's part of a workspace */
    public Saver(Explorer explorer, Opener opener, Preferences preferences, Supplier<Map<String, String>> view) {
        this.explorer = explorer;
        this.opener = opener;
        this.view = view;
        recovery = new Recovery(preferences.folder().resolve("recovery"), explorer::tell);
        // Later, as the player gets the edit's trace only after the document has changed.
        Stream.of(explorer.documentProperty(), explorer.graphProperty())
                .forEach(edits -> edits.subscribe((before, now) -> Platform.runLater(this::keepEdits)));
    }

    /** What follows is run only if the file was written. */
    public void saveWorkspace(Path file, Runnable then) {
        explorer.worker().submit(false, () -> {
            Workspace workspace = explorer.workspace(view.get());
            Relation saved = explorer.document().relation();
            return progress -> {
                WorkspaceFile.write(workspace, file);
                FileWatch.Stamp stamp = FileWatch.Stamp.of(file);
                return () -> {
                    explorer.markSaved(String.valueOf(file.getFileName()), saved);
                    explorer.setGraph(explorer.graphProperty().get().map(Graph::saved));
                    opener.cameFrom(Optional.of(stamp), Format.WORKSPACE);
                    explorer.tell("Saved " + file + ".");
                    then.run();
                };
            };
        });
    }

    /** The edits count as saved unless the format has lost something. */
    public void exportRelation(Path file) {
        explorer.worker().submit(false, () -> {
            Document open = explorer.document();
            return progress -> {
                List<String> notes = RelationWriter.write(open.relation(), file);
                return () -> {
                    if (notes.isEmpty()
                            && explorer.graphProperty().get().isEmpty()
                            && opener.workspaceFile().isEmpty()) {
                        explorer.markSaved(String.valueOf(file.getFileName()), open.relation());
                        opener.forgetFile();
                    }
                    explorer.tell("Saved " + file + "."
                            + notes.stream().map(note -> " " + note + ".").collect(Collectors.joining()));
                };
            };
        });
    }

    public void writeWorksheets(long firstSeed, int count, boolean keepsMatrix, Path file) {
        explorer.worker().submit(false, () -> {
            Instance open = explorer.document().instance();
            return progress -> {
                String written = SheetWriter.write(
                        seed -> {
                            progress.report("Writing worksheets", seed - firstSeed, count);
                            return Worksheet.of(open.relation(), open.spec(), seed, keepsMatrix);
                        },
                        firstSeed,
                        count,
                        file);
                return () -> explorer.tell("Wrote " + written + ".");
            };
        });
    }

    /** The latest edits that a crash left behind. */
    public Optional<Path> recoverable() {
        return recovery.leftBehind().stream().findFirst();
    }

    public void recover(Path file) {
        explorer.worker().submit(false, () -> {
            StructureSpec current = explorer.spec();
            return progress -> {
                Reading reading = RelationReader.read(file, Format.WORKSPACE, progress);
                return opener.prepare(
                        reading,
                        current,
                        Opener.Wish.NONE,
                        () -> {
                            opener.forgetFile();
                            explorer.markSaved(
                                    Workspace.in(reading)
                                            .orElseThrow()
                                            .view()
                                            .getOrDefault(RECOVERED_NAME, "Recovered"),
                                    Relation.empty(1, 1));
                            explorer.setGraph(explorer.graphProperty().get().map(Graph::edited));
                            recovery.adopt(file);
                        },
                        progress);
            };
        });
    }

    public void discard(Path recoverable) {
        Recovery.delete(recoverable);
    }

    /** For an orderly end, after the user has saved or discarded the edits. */
    public void close() {
        opener.forgetFile();
        recovery.close();
    }

    private void keepEdits() {
        if (explorer.hasUnsavedEdits()) {
            Map<String, String> settings = new HashMap<>(view.get());
            settings.put(RECOVERED_NAME, explorer.document().name());
            recovery.keep(explorer.workspace(settings));
        } else {
            recovery.clear();
        }
    }
}
