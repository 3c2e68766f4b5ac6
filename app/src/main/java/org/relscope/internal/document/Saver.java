package org.relscope.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.relscope.internal.core.support.InputFiles;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Document.Guard;
import org.relscope.internal.document.jobs.FileWatch.Stamp;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.read.ReadOptions;

/** The ways in which the document goes to disk: as a workspace, or as a plain relation. */
public record Saver(Document document, DocumentHost host) {
    /** A save that waits for the user, as the file is no longer what was read. {@code keepBoth} saves under the second name. */
    public record Conflict(Path file, Path second, Runnable keepBoth, Runnable replace) {}

    private static final class FileChanged extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The workspace file that Save writes to without asking. */
    public static Optional<Path> workspaceFileOf(Version version) {
        return version.storage()
                .origin()
                .filter(Version.Origin::isWorkspace)
                .map(from -> from.stamp().file());
    }

    /** What follows is run only if the file was written. */
    public void saveWorkspace(Version seen, Path file, Runnable then) {
        save(seen, () -> file, Optional.empty(), then);
    }

    /** {@code givenUp} is the file as it was when the user agreed to replace it. */
    private void save(Version seen, Supplier<Path> place, Optional<Stamp> givenUp, Runnable then) {
        document.save(seen, Guard.NONE, shown -> {
            Workspace workspace = shown.workspace(host.step(), host.viewSettings());
            return (open, progress) -> {
                Path file = place.get();
                Optional<Stamp> known = open.storage()
                        .origin()
                        .filter(from -> from.isWorkspace()
                                && InputFiles.isSameFile(from.stamp().file(), file))
                        .map(from -> givenUp.orElse(from.stamp()));
                try {
                    String kept = document.inputs()
                            .keepDuring(
                                    known.isPresent() ? List.of() : List.of(file), () -> write(workspace, file, known));
                    return new Change(savedIn(file, open), () -> {
                        document.notices().tell("Saved " + file + "." + kept);
                        then.run();
                    });
                } catch (FileChanged changed) {
                    Optional<Stamp> theirs = Optional.of(Stamp.of(file));
                    Supplier<Path> second = () -> OutputFile.nameForSecond(file, WorkspaceFile.EXTENSION);
                    Conflict conflict = new Conflict(
                            file,
                            second.get(),
                            () -> save(seen, second, Optional.empty(), then),
                            () -> save(seen, place, theirs, then));
                    return new Change(open, () -> host.askAboutChangedFile(conflict));
                }
            };
        });
    }

    /** The file is looked at last of all, as it may change while a large workspace is being written. */
    private static void write(Workspace workspace, Path file, Optional<Stamp> known) {
        OutputFile.write(file, out -> {
            WorkspaceFile.write(workspace, out);
            if (known.filter(Stamp::isOutdated).isPresent()) {
                throw new FileChanged();
            }
        });
    }

    private static Version savedIn(Path file, Version open) {
        Version.Origin origin = new Version.Origin(Stamp.of(file), ReadOptions.NONE.withFormat(Format.WORKSPACE.id()));
        return open.savedAs(String.valueOf(file.getFileName()), Optional.of(origin))
                .with(open.graph().map(graph -> graph.edited(false)));
    }

    /** The edits count as saved unless the format has lost something. */
    public void exportRelation(Version seen, Path file) {
        document.save(seen, Guard.NONE, shown -> (open, progress) -> {
            List<String> notes = new ArrayList<>();
            String kept = document.inputs()
                    .keepDuring(List.of(file), () -> notes.addAll(RelationWriter.write(open.relation(), file)));
            boolean holdsAll = notes.isEmpty()
                    && open.graph().isEmpty()
                    && workspaceFileOf(open).isEmpty();
            String losses = notes.stream().map(note -> " " + note + ".").collect(Collectors.joining());
            return new Change(
                    holdsAll ? open.savedAs(String.valueOf(file.getFileName()), Optional.empty()) : open,
                    () -> document.notices().tell("Saved " + file + "." + losses + kept));
        });
    }
}
