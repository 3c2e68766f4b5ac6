package org.relscope.internal.files.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.read.matrices.MatrixMarket;
import org.relscope.internal.read.matrices.Pbm;
import org.relscope.internal.read.matrices.Png;
import org.relscope.internal.read.tables.EdgeList;
import org.relscope.internal.read.tables.Grid;
import org.relscope.internal.read.tables.LabelledCsv;
import org.relscope.relation.Relation;

/** Writes a relation in the format that a file's extension names. */
public final class RelationWriter {
    /** The ending of a labelled grid; a plain .csv is a labelled edge list. */
    public static final String GRID_CSV = "grid.csv";

    private static final Map<String, Body<Contents, OutputStream>> BY_EXTENSION = new TreeMap<>(Map.ofEntries(
            Map.entry("edges", text(EdgeList::write)),
            Map.entry("mtx", text(MatrixMarket::write)),
            Map.entry("grid", text(Grid::write)),
            Map.entry("txt", text(Grid::write)),
            Map.entry("csv", text(LabelledCsv::writePairs)),
            Map.entry(GRID_CSV, text(LabelledCsv::writeGrid)),
            Map.entry("pbm", (contents, out) -> Pbm.write(contents.relation(), out)),
            Map.entry("png", (contents, out) -> Png.write(contents.relation(), out)),
            Map.entry(WorkspaceFile.EXTENSION, (contents, out) -> WorkspaceFile.write(Workspace.of(contents), out))));

    @FunctionalInterface
    private interface Body<V, T> {
        void write(V value, T out) throws IOException;
    }

    private RelationWriter() {}

    /** Writes the file, and returns notes on what it cannot hold. */
    public static List<String> write(Relation relation, Path file) {
        return write(Contents.of(relation), file);
    }

    /** The same, but a workspace also keeps which rows and columns are free. */
    public static List<String> write(Contents contents, Path file) {
        boolean isGrid =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith("." + GRID_CSV);
        String extension = isGrid ? GRID_CSV : OutputFile.extension(file);
        Body<Contents, OutputStream> body = BY_EXTENSION.get(extension);
        if (body == null) {
            throw new InputException(
                    file + ": the name must end in one of ." + String.join(", .", BY_EXTENSION.keySet()));
        }
        OutputFile.write(file, out -> body.write(contents, out));
        Relation relation = contents.relation();
        if (extension.endsWith("csv")) {
            return LabelledCsv.loss(relation, isGrid).stream()
                    .map(loss -> file.getFileName() + " " + loss)
                    .toList();
        }
        boolean labelled =
                !relation.rowLabels().isEmpty() || !relation.columnLabels().isEmpty();
        return labelled && !extension.equals(WorkspaceFile.EXTENSION)
                ? List.of(file.getFileName() + " holds indices only, not the labels")
                : List.of();
    }

    private static Body<Contents, OutputStream> text(Body<Relation, Writer> body) {
        return (contents, bytes) ->
                OutputFile.encoded(out -> body.write(contents.relation(), out)).writeTo(bytes);
    }
}
