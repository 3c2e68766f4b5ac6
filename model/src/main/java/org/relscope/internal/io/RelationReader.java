package org.relscope.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** Reads a relation in any format. Every failure is an {@link InputException} that names the source. */
public final class RelationReader {
    private RelationReader() {}

    public static Reading read(Path file, @Nullable Format format, Progress progress) {
        return read(Input.of(file), format, progress);
    }

    public static Reading read(String name, String content, @Nullable Format format) {
        return read(Input.of(name, content), format, Progress.NONE);
    }

    public static Reading read(String name, byte[] content, @Nullable Format format) {
        return read(Input.of(name, content), format, Progress.NONE);
    }

    /** With no format, it is detected from the content. */
    public static Reading read(Input input, @Nullable Format format, Progress progress) {
        try {
            return readAs(input, format == null ? FormatDetector.detect(input) : format, progress);
        } catch (UndecodableTextException failure) {
            if (input.retryAsLegacy()) {
                return read(input, format, progress);
            }
            throw failure;
        } catch (IOException failure) {
            throw InputException.of(input.source(), failure);
        }
    }

    private static Reading readAs(Input input, Format format, Progress progress) throws IOException {
        if (format == Format.DUMP || format == Format.SDSL) {
            return DumpFile.decode(input, format);
        }
        if (format == Format.WORKSPACE) {
            Workspace workspace = WorkspaceFile.read(input, progress);
            return new Reading(
                    input.name(),
                    workspace.edited().relation(),
                    List.of(),
                    Optional.of(workspace.spec()),
                    Optional.of(workspace));
        }
        List<String> notes = new ArrayList<>();
        Relation relation = switch (format) {
            case BVGRAPH ->
                BvGraph.read(
                        input.file().orElseThrow(() -> input.error("a BVGraph can be read only from its files")),
                        progress);
            case PBM -> Pbm.read(input, progress);
            case PNG -> Png.read(input, progress, notes::add);
            case ADJACENCY -> AdjacencyFile.read(input, progress, notes::add);
            case N_TRIPLES, TURTLE, RDF_XML ->
                throw input.error(
                        "this is RDF, with a relation for each predicate; open it in the window, or use the rdf command");
            default -> {
                input.encodingNote().ifPresent(notes::add);
                yield readText(input, format, progress, notes::add);
            }
        };
        return new Reading(input.name(), relation, List.copyOf(notes));
    }

    private static Relation readText(Input input, Format format, Progress progress, Consumer<String> notes)
            throws IOException {
        if (format == Format.EDGES) {
            return EdgeList.read(input, progress, notes);
        }
        if (format == Format.GRAPHML) {
            return GraphMl.read(input, progress, notes);
        }
        try (Lines lines = input.lines(progress)) {
            return switch (format) {
                case GRID -> Grid.read(new Table(lines, Table.sample(input)), notes);
                case MATRIX_MARKET -> MatrixMarket.read(lines, notes);
                case KONECT -> Konect.read(lines, notes);
                case METIS -> Metis.read(lines, notes);
                case DIMACS -> Dimacs.read(lines, notes);
                case PAJEK -> Pajek.read(lines, notes);
                case GML -> Gml.read(lines, notes);
                default -> throw new IllegalArgumentException(format + " is not read line by line");
            };
        }
    }
}
