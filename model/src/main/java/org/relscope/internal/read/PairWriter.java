package org.relscope.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.relscope.relation.Relation;

/** Takes pairs to a file, and so may fail as files do. */
@FunctionalInterface
public interface PairWriter {
    void write(int row, int column) throws IOException;

    /** In row-major order. */
    static void forEach(Relation relation, PairWriter writer) throws IOException {
        try {
            relation.forEach((row, column) -> {
                try {
                    writer.write(row, column);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }
}
