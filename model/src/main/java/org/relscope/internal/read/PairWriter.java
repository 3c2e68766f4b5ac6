package org.relscope.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.relation.Relation;

/** Takes pairs to a file, and so may fail as files do. */
@FunctionalInterface
public interface PairWriter {
    void write(int row, int column) throws IOException;

    /** In row-major order. */
    static void forEach(Relation relation, PairWriter writer) throws IOException {
        try {
            relation.forEach((row, column) -> OutputFile.Content.writeUnchecked(writer, out -> out.write(row, column)));
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }
}
