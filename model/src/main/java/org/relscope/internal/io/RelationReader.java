package org.relscope.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** Reads a relation in any format. Every failure is an {@link InputException} that names the source. */
public final class RelationReader {
    private RelationReader() {}

    /** With no format, it is detected from the content. */
    public static Reading read(Path file, @Nullable Format format, Progress progress) {
        try {
            if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
                throw new InputException(file + ": this is a folder, not a file");
            }
            String name = String.valueOf(file.getFileName());
            if (format == Format.BVGRAPH || (format == null && BvGraph.isPartOfOne(file))) {
                return new Reading(name, BvGraph.read(file, progress), List.of());
            }
            if (!Files.isRegularFile(file)) {
                // A pipe can be read only once, and detection needs a look of its own.
                return read(file.toString(), Files.readAllBytes(file), format);
            }
            return read(
                    name,
                    new Text(file.toString(), Files.size(file), () -> Files.newInputStream(file)),
                    format,
                    progress);
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }

    public static Reading read(String name, String content, @Nullable Format format) {
        return read(name, content.getBytes(StandardCharsets.UTF_8), format);
    }

    public static Reading read(String name, byte[] content, @Nullable Format format) {
        try {
            return read(
                    name,
                    new Text(name, content.length, () -> new ByteArrayInputStream(content)),
                    format,
                    Progress.NONE);
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
    }

    private static Reading read(String name, Text text, @Nullable Format given, Progress progress) throws IOException {
        Format format = given == null ? FormatDetector.detect(text) : given;
        List<String> notes = new ArrayList<>();
        try (Lines lines = text.lines(progress, notes::add)) {
            Relation relation = switch (format) {
                case GRID -> Grid.read(lines);
                case EDGES -> EdgeList.read(lines, notes::add);
                case MATRIX_MARKET -> MatrixMarket.read(lines, notes::add);
                case BVGRAPH -> throw new InputException(text.name() + ": a BVGraph can be read only from its files");
            };
            return new Reading(name, relation, List.copyOf(notes));
        }
    }
}
