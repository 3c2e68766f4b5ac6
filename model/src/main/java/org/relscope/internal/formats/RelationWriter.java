package org.relscope.internal.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relscope.internal.read.matrices.MatrixMarket;
import org.relscope.internal.read.matrices.Pbm;
import org.relscope.internal.read.matrices.Png;
import org.relscope.internal.read.tables.EdgeList;
import org.relscope.internal.read.tables.Grid;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.OutputFile;
import org.relscope.internal.workspace.Workspace;
import org.relscope.internal.workspace.WorkspaceFile;
import org.relscope.relation.Relation;

/** Writes a relation in the format that a file's extension names. */
public final class RelationWriter {
    private static final Map<String, Body<OutputStream>> BY_EXTENSION = new TreeMap<>(Map.of(
            "edges",
            text(EdgeList::write),
            "mtx",
            text(MatrixMarket::write),
            "grid",
            text(Grid::write),
            "txt",
            text(Grid::write),
            "pbm",
            Pbm::write,
            "png",
            Png::write,
            WorkspaceFile.EXTENSION,
            (relation, out) -> WorkspaceFile.write(Workspace.of(relation), out)));

    @FunctionalInterface
    private interface Body<T> {
        void write(Relation relation, T out) throws IOException;
    }

    private RelationWriter() {}

    /** Writes the file, and returns notes on what it cannot hold. */
    public static List<String> write(Relation relation, Path file) {
        String extension = OutputFile.extension(file);
        Body<OutputStream> body = BY_EXTENSION.get(extension);
        if (body == null) {
            throw new InputException(
                    file + ": the name must end in one of ." + String.join(", .", BY_EXTENSION.keySet()));
        }
        OutputFile.write(file, out -> body.write(relation, out));
        boolean labelled =
                !relation.rowLabels().isEmpty() || !relation.columnLabels().isEmpty();
        return labelled && !extension.equals(WorkspaceFile.EXTENSION)
                ? List.of(file.getFileName() + " holds indices only, not the labels")
                : List.of();
    }

    private static Body<OutputStream> text(Body<Writer> body) {
        return (relation, bytes) ->
                OutputFile.encoded(out -> body.write(relation, out)).writeTo(bytes);
    }
}
