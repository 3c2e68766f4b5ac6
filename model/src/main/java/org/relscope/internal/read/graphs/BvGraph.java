package org.relscope.internal.read.graphs;

import it.unimi.dsi.webgraph.BVGraph;
import it.unimi.dsi.webgraph.NodeIterator;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/** WebGraph's BVGraph, read through its own library: NAME.graph, with NAME.properties beside it. No offsets are needed. */
public final class BvGraph {
    private static final List<String> EXTENSIONS = List.of(".graph", ".properties", ".offsets");
    private static final int WITHOUT_OFFSETS = 0;
    private static final int NODES_PER_PROGRESS_REPORT = 1 << 12;

    public static final FormatReader READER =
            new SignedFormat(request -> fits(request.input()), BvGraph::read, Set.of());

    private BvGraph() {}

    /** The file, and the others of its BVGraph if it is named like a part of one. */
    public static List<Path> withCompanions(Path file) {
        return baseName(file).equals(file.toString())
                ? List.of(file)
                : EXTENSIONS.stream()
                        .map(each -> Path.of(baseName(file) + each))
                        .toList();
    }

    /** A BVGraph has no signature of its own. If a file of it stands alone, reading says which other is missing. */
    private static boolean fits(Input input) throws IOException {
        return (input.file().isPresent() && isPartOfOne(input.file().get()))
                || (input.extension().equals("graph")
                        && input.headText().chars().anyMatch(character -> character < '\t'));
    }

    /** Whether the file is one of a BVGraph's three. */
    private static boolean isPartOfOne(Path file) throws IOException {
        Path properties = Path.of(baseName(file) + ".properties");
        return !baseName(file).equals(file.toString())
                && Files.isRegularFile(properties)
                && Files.readString(properties, StandardCharsets.ISO_8859_1).contains("BVGraph");
    }

    private static Relation read(Request request) throws IOException {
        Input input = request.input();
        Path file = input.file().orElseThrow(() -> input.error("a BVGraph can be read only from its files"));
        String base = baseName(file);
        for (String extension : EXTENSIONS.subList(0, 2)) {
            if (!Files.isRegularFile(Path.of(base + extension))) {
                throw new InputException(
                        file + ": a BVGraph needs " + Path.of(base + extension).getFileName() + " beside it");
            }
        }
        int node = 0;
        try {
            BVGraph graph = BVGraph.loadOffline(base);
            int nodes = graph.numNodes();
            if (graph.numArcs() > Limits.MOST_PAIRS) {
                throw new InputException(file + ": its properties promise " + Words.count(graph.numArcs(), "link")
                        + ", over the limit of " + Words.number(Limits.MOST_PAIRS));
            }
            Relation.Builder pairs = Relation.builder();
            // An iterator over the file cannot be closed, and Windows locks an open file, so the bits are loaded.
            // They are far smaller than the pairs.
            for (NodeIterator iterator = BVGraph.load(base, WITHOUT_OFFSETS).nodeIterator(); node < nodes; node++) {
                iterator.nextInt();
                int[] successors = iterator.successorArray();
                for (int i = 0; i < iterator.outdegree(); i++) {
                    pairs.add(node, Objects.checkIndex(successors[i], nodes));
                }
                if (node % NODES_PER_PROGRESS_REPORT == 0) {
                    request.progress().report("Reading", node, nodes);
                }
            }
            Relation relation = pairs.build(nodes, nodes);
            if (relation.pairs() != graph.numArcs()) {
                throw new InputException(file + ": the graph has " + Words.count(relation.pairs(), "link")
                        + ", but its properties promise " + Words.number(graph.numArcs()));
            }
            return relation;
        } catch (InputException | CancellationException ours) {
            throw ours;
        } catch (RuntimeException failure) {
            // WebGraph does not validate, so damage shows up as any unchecked exception.
            String cause = failure.getCause() instanceof EOFException
                    ? "the file is cut short"
                    : "the graph or its properties are damaged";
            throw new InputException(file + ", node " + node + ": " + cause, failure);
        }
    }

    private static String baseName(Path file) {
        String name = file.toString();
        return EXTENSIONS.stream()
                .filter(name::endsWith)
                .map(extension -> name.substring(0, name.length() - extension.length()))
                .findFirst()
                .orElse(name);
    }
}
