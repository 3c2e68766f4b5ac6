package org.relscope.internal.files.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.debug.binary.KnownLayout;
import org.relscope.internal.debug.dumpfile.BinaryDumpReader;
import org.relscope.internal.debug.dumpfile.TextDumpReader;
import org.relscope.internal.files.workspace.WorkspaceFile;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.graphs.AdjacencyFile;
import org.relscope.internal.read.graphs.BvGraph;
import org.relscope.internal.read.graphs.Dimacs;
import org.relscope.internal.read.graphs.Dot;
import org.relscope.internal.read.graphs.Gml;
import org.relscope.internal.read.graphs.GraphMl;
import org.relscope.internal.read.graphs.Konect;
import org.relscope.internal.read.graphs.Metis;
import org.relscope.internal.read.graphs.NodeLink;
import org.relscope.internal.read.graphs.Pajek;
import org.relscope.internal.read.graphs.RdfSyntax;
import org.relscope.internal.read.matrices.MatrixMarket;
import org.relscope.internal.read.matrices.Npy;
import org.relscope.internal.read.matrices.NpyPairs;
import org.relscope.internal.read.matrices.Pbm;
import org.relscope.internal.read.matrices.Png;
import org.relscope.internal.read.matrices.SparseNpz;
import org.relscope.internal.read.sequences.SequenceReader;
import org.relscope.internal.read.tables.EdgeList;
import org.relscope.internal.read.tables.Grid;
import org.relscope.internal.read.tables.NeighbourLists;
import org.relscope.internal.read.tables.RowLists;
import org.relscope.internal.read.tables.TableFormat;

/** The formats that can be read. Of two whose signatures an input has, the earlier one is taken. */
public enum Format {
    GRID("grid", "Grid", new Grid()),
    EDGES("edges", "Edge list", new EdgeList()),
    LISTS("lists", "List of nodes with their neighbours", new NeighbourLists()),
    ROWS("rows", "List of each row's columns", new RowLists()),
    BVGRAPH("bvgraph", "WebGraph BVGraph", BvGraph.READER),
    PNG("png", "PNG image", Png.READER),
    PBM("pbm", "PBM image", Pbm.READER),
    NPY("npy", "NumPy matrix", new Npy()),
    NPY_PAIRS("npy-pairs", "NumPy array of pairs", new NpyPairs()),
    NPZ("npz", "SciPy sparse matrix", SparseNpz.READER),
    ADJACENCY("adjacency", "Binary adjacency lists", AdjacencyFile.READER),
    K2("k2", "Depth-first k²-tree (.k2)", new BinaryDumpReader(KnownLayout.NIBBLES)),
    KT("kt", "A Coruña k²-tree (.kt)", new BinaryDumpReader(KnownLayout.KT)),
    SDSL("sdsl", "SDSL k²-tree", new BinaryDumpReader(KnownLayout.SDSL)),
    WORKSPACE("relscope", "Relscope workspace", WorkspaceFile.READER),
    MATRIX_MARKET("mtx", "Matrix Market", MatrixMarket.READER),
    KONECT("konect", "KONECT", Konect.READER),
    PAJEK("pajek", "Pajek", Pajek.READER),
    GML("gml", "GML", Gml.READER),
    GRAPHML("graphml", "GraphML", GraphMl.READER),
    DOT("dot", "Graphviz DOT", Dot.READER),
    JSON("json", "Node-link JSON", NodeLink.READER),
    RDF_XML("rdfxml", "RDF/XML", RdfSyntax.XML),
    N_TRIPLES("ntriples", "RDF N-Triples", RdfSyntax.N_TRIPLES),
    TURTLE("turtle", "RDF Turtle", RdfSyntax.TURTLE),
    DIMACS("dimacs", "DIMACS", Dimacs.READER),
    DUMP("dump", "Dump of arrays", new TextDumpReader()),
    METIS("metis", "METIS graph", new Metis()),
    BITS("bits", "Bitmap", new SequenceReader(Alphabet.Kind.BITS)),
    TEXT("text", "String of characters", new SequenceReader(Alphabet.Kind.CHARACTERS)),
    WORDS("words", "String of words", new SequenceReader(Alphabet.Kind.WORDS)),
    NUMBERS("numbers", "String of numbers", new SequenceReader(Alphabet.Kind.NUMBERS));

    private final String id;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The contract forbids a reader to keep state.
    private final FormatReader reader;

    Format(String id, String title, FormatReader reader) {
        this.id = id;
        this.title = title;
        this.reader = reader;
    }

    FormatReader reader() {
        return reader;
    }

    public static Format named(String id) {
        return Choices.named(id, List.of(values()), Format::id, "there is no format %s; the formats are %s");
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

    /** For a sentence, such as "an edge list". */
    public String noun() {
        String words = isPlainTable() || isSequence() ? title.toLowerCase(Locale.ROOT) : title;
        return (words.startsWith("e") ? "an " : "a ") + words;
    }

    /** Whether the option can change a reading in this format. */
    public boolean takes(ReadOption option) {
        return reader.options().contains(option);
    }

    public boolean isSequence() {
        return reader instanceof SequenceReader;
    }

    public boolean isRdf() {
        return reader instanceof RdfSyntax;
    }

    /** Whether nothing in the file says what it is, so that its reading rests on guesses. */
    public boolean isPlainTable() {
        return reader instanceof TableFormat;
    }
}
