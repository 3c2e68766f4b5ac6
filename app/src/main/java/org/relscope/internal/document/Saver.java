package org.relscope.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Document.Guard;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.read.ReadOptions;

/** The ways in which the document goes to disk: as a workspace, or as a plain relation. */
public record Saver(Document document, DocumentHost host) {
    /** The workspace file that Save writes to without asking. */
    public static Optional<Path> workspaceFileOf(Version version) {
        return version.storage()
                .origin()
                .filter(Version.Origin::isWorkspace)
                .map(from -> from.stamp().file());
    }

    /** What follows is run only if the file was written. */
    public void saveWorkspace(Version seen, Path file, Runnable then) {
        document.save(seen, Guard.NONE, shown -> {
            Workspace workspace = shown.workspace(host.step(), host.viewSettings());
            return (open, progress) -> {
                WorkspaceFile.write(workspace, file);
                Version.Origin origin = new Version.Origin(
                        FileWatch.Stamp.of(file), ReadOptions.NONE.withFormat(Format.WORKSPACE.id()));
                Version saved = open.savedAs(String.valueOf(file.getFileName()), Optional.of(origin));
                return new Change(saved.with(open.graph().map(graph -> graph.edited(false))), () -> {
                    document.notices().tell("Saved " + file + ".");
                    then.run();
                });
            };
        });
    }

    /** The edits count as saved unless the format has lost something. */
    public void exportRelation(Version seen, Path file) {
        document.save(seen, Guard.NONE, shown -> (open, progress) -> {
            List<String> notes = RelationWriter.write(open.relation(), file);
            boolean holdsAll = notes.isEmpty()
                    && open.graph().isEmpty()
                    && workspaceFileOf(open).isEmpty();
            String losses = notes.stream().map(note -> " " + note + ".").collect(Collectors.joining());
            return new Change(
                    holdsAll ? open.savedAs(String.valueOf(file.getFileName()), Optional.empty()) : open,
                    () -> document.notices().tell("Saved " + file + "." + losses));
        });
    }
}
