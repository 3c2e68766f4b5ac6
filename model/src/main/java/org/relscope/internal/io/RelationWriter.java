package org.relscope.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relscope.internal.support.InputException;
import org.relscope.relation.Relation;

/** Writes a relation in the format that a file's extension names. */
public final class RelationWriter {
    private static final Map<String, Body> BY_EXTENSION = new TreeMap<>(
            Map.of("edges", EdgeList::write, "mtx", MatrixMarket::write, "grid", Grid::write, "txt", Grid::write));

    @FunctionalInterface
    private interface Body {
        void write(Relation relation, Writer out) throws IOException;
    }

    private RelationWriter() {}

    /** Writes the file, and returns notes on what it cannot hold. */
    public static List<String> write(Relation relation, Path file) {
        Body body = BY_EXTENSION.get(OutputFile.extension(file));
        if (body == null) {
            throw new InputException(
                    file + ": the name must end in one of ." + String.join(", .", BY_EXTENSION.keySet()));
        }
        OutputFile.writeText(file, out -> body.write(relation, out));
        boolean labelled =
                !relation.rowLabels().isEmpty() || !relation.columnLabels().isEmpty();
        return labelled ? List.of(file.getFileName() + " holds indices only, not the labels") : List.of();
    }
}
