package org.relscope.internal.io;

import java.util.Arrays;
import java.util.List;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;

/** The file formats that can be read. */
public enum Format {
    GRID("grid", "0/1 grid"),
    EDGES("edges", "Edge list"),
    MATRIX_MARKET("mtx", "Matrix Market"),
    BVGRAPH("bvgraph", "WebGraph BVGraph"),
    KONECT("konect", "KONECT"),
    METIS("metis", "METIS"),
    DIMACS("dimacs", "DIMACS"),
    PAJEK("pajek", "Pajek"),
    GML("gml", "GML"),
    GRAPHML("graphml", "GraphML"),
    PBM("pbm", "PBM image"),
    PNG("png", "PNG image"),
    ADJACENCY("adjacency", "Binary adjacency lists"),
    DUMP("dump", "Dump of arrays"),
    SDSL("sdsl", "SDSL k²-tree"),
    WORKSPACE("relscope", "Relscope workspace"),
    N_TRIPLES("ntriples", "RDF N-Triples"),
    TURTLE("turtle", "RDF Turtle"),
    RDF_XML("rdfxml", "RDF/XML");

    private final String id;
    private final String title;

    Format(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Format named(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no format " + Words.quote(id) + "; the formats are " + String.join(", ", ids())));
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Format::id).toList();
    }

    /** The name after {@code --format}. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public boolean isRdf() {
        return this == N_TRIPLES || this == TURTLE || this == RDF_XML;
    }

    /** Whether nothing in the file says what it is, so that its reading rests on guesses. */
    public boolean isPlainTable() {
        return this == GRID || this == EDGES;
    }
}
