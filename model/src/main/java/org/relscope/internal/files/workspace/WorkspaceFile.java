package org.relscope.internal.files.workspace;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.IndexSet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.PairWriter;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * The .relscope format: UTF-8 lines that each begin with a keyword, gzipped when they are many. Format 2 has {@link PackedData} before
 * the lines, and is always gzipped, which gives it a checksum. The manual's page on formats
 * specifies it. A change that an earlier reader would misread needs a new version, and this reader must go on reading the old ones.
 */
public final class WorkspaceFile {
    public static final String EXTENSION = "relscope";

    private static final String SIGNATURE = "relscope-workspace";

    private static final int VERSION = 2;
    private static final byte[] PACKED_SIGNATURE = (SIGNATURE + " 2\n").getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_ITEMS_UNPACKED = 50_000;
    private static final int COLUMNS_PER_LINE = 1000;

    public static final FormatReader READER = new FormatReader() {
        @Override
        public Fit fit(Request request) {
            return Fit.certainIf(request.input().start().body().startsWith(SIGNATURE));
        }

        @Override
        public Reading read(Request request) throws IOException {
            byte[] head = request.input().head();
            boolean isPacked = Arrays.equals(Arrays.copyOf(head, PACKED_SIGNATURE.length), PACKED_SIGNATURE);
            Workspace workspace = isPacked ? readPacked(request) : readPlain(request);
            return new Reading(
                    request.input().name(),
                    workspace.edited().relation(),
                    List.of(),
                    Optional.of(workspace.spec()),
                    Optional.of(workspace));
        }

        @Override
        public Set<ReadOption> options() {
            return Set.of();
        }
    };

    private final Lines lines;
    private final PairCollector pairs;
    private final Map<Axis, List<String>> labels =
            Map.of(Axis.ROWS, new ArrayList<>(), Axis.COLUMNS, new ArrayList<>());
    private final Map<Axis, IndexSet> free = new EnumMap<>(Axis.class);
    private final Map<String, String> view = new TreeMap<>();
    private final List<String> triples = new ArrayList<>();
    private StructureSpec spec = StructureSpec.of(Catalogue.standard());
    private Optional<String> query = Optional.empty();
    private long queryLine;
    private Relation frame = Relation.empty(1, 1);
    private int step;

    private WorkspaceFile(Lines lines) {
        this.lines = lines;
        pairs = new PairCollector(lines::error);
    }

    private static Workspace readPlain(Request request) throws IOException {
        try (Lines lines = request.lines()) {
            WorkspaceFile file = new WorkspaceFile(lines);
            long version = lines.integer(file.expect(SIGNATURE, 1).get(0), "the version", 1, Long.MAX_VALUE);
            if (version > 1) {
                throw lines.error(
                        version == VERSION
                                ? "the workspace is damaged"
                                : "this workspace has format version " + version
                                        + ", from a newer Relscope; this one reads up to version " + VERSION);
            }
            return file.read(Optional.empty());
        }
    }

    private static Workspace readPacked(Request request) throws IOException {
        Input input = request.input();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(input.open(request.progress())))) {
            in.skipNBytes(PACKED_SIGNATURE.length);
            Optional<Sequence> sequence = PackedData.read(in, input);
            return new WorkspaceFile(new Lines(input.source(), new InputStreamReader(in, StandardCharsets.UTF_8)))
                    .read(sequence.map(Sequences::relationOf));
        }
    }

    /** The lines have the pairs and the rows' labels, unless the relation came packed. */
    private Workspace read(Optional<Relation> packed) throws IOException {
        List<String> size = expect("size", 3);
        frame = Relation.empty(
                lines.side(size.get(0), "the number of rows"), lines.side(size.get(1), "the number of columns"));
        long promised = lines.entryCount(size.get(2));
        for (String line = lines.next(); !"end".equals(line); line = lines.next()) {
            if (line == null) {
                throw lines.error("the workspace is cut short: its last line must be \"end\"");
            }
            int space = (line + " ").indexOf(' ');
            readLine(line.substring(0, space), line.substring(space).strip());
        }
        if (lines.next() != null) {
            throw lines.error("there is more after \"end\"");
        }
        lines.requireCount(pairs.entries() + packed.map(Relation::pairs).orElse(0L), promised, "pair");
        Relation unnamed = packed.orElseGet(() -> pairs.build(frame.rows(), frame.columns(), note -> {}));
        Relation relation = unnamed.withLabels(
                packed.map(Relation::rowLabels).orElseGet(() -> labelsOf(Axis.ROWS)), labelsOf(Axis.COLUMNS));
        Optional<Query> asked = query.map(text -> atLine(queryLine, () -> QueryParser.parse(text, relation)));
        return new Workspace(
                new Contents(relation, freeOf(Axis.ROWS), freeOf(Axis.COLUMNS)), spec, asked, step, view, triples);
    }

    private List<String> expect(String keyword, int values) throws IOException {
        List<String> fields = lines.nextFields();
        if (fields == null || !fields.get(0).equals(keyword) || fields.size() != values + 1) {
            throw lines.error(
                    "this line of a workspace must be \"" + keyword + "\" and " + Words.count(values, "number"));
        }
        return fields.subList(1, fields.size());
    }

    private void readLine(String keyword, String rest) {
        switch (keyword) {
            case "structure" -> spec = atLine(lines.number(), () -> Catalogue.spec(rest));
            case "query" -> {
                query = Optional.of(rest);
                queryLine = lines.number();
            }
            case "step" -> step = (int) lines.integer(rest, "the step", 1, Integer.MAX_VALUE) - 1;
            case "view" -> {
                int space = (rest + " ").indexOf(' ');
                view.put(
                        rest.substring(0, space), unquoted(rest.substring(space).strip()));
            }
            case "row-label" -> requireNonNull(labels.get(Axis.ROWS)).add(unquoted(rest));
            case "column-label" -> requireNonNull(labels.get(Axis.COLUMNS)).add(unquoted(rest));
            case "free-row" -> addFree(Axis.ROWS, rest);
            case "free-column" -> addFree(Axis.COLUMNS, rest);
            case "rdf" -> triples.add(unquoted(rest));
            case "row" -> {
                List<String> fields = lines.atLeast(2, Fields.split(rest), "a row");
                int row = (int) lines.integer(fields.get(0), "the row", 0, frame.rows() - 1L);
                fields.stream()
                        .skip(1)
                        .forEach(column -> pairs.add(
                                row, (int) lines.integer(column, "a column", 0, frame.columns() - 1L), false));
            }
            default -> {
                if (!Lines.isComment(keyword)) {
                    throw lines.error("a workspace has no line " + Words.quote(keyword));
                }
            }
        }
    }

    private <T> T atLine(long line, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InputException failure) {
            throw lines.errorAt(line, String.valueOf(failure.getMessage()));
        }
    }

    private Labels labelsOf(Axis axis) {
        List<String> names = requireNonNull(labels.get(axis));
        if (names.size() > axis.size(frame)) {
            throw lines.error("there are more " + axis.noun() + " labels than " + axis.noun() + "s");
        }
        return Labels.of(names);
    }

    private void addFree(Axis axis, String index) {
        free.put(
                axis,
                freeOf(axis).with((int) lines.integer(index, "the " + axis.noun(), 0, axis.size(frame) - 1L), true));
    }

    private IndexSet freeOf(Axis axis) {
        return free.getOrDefault(axis, IndexSet.EMPTY);
    }

    private String unquoted(String text) {
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            throw lines.error("a text must stand in double quotes, unlike " + Words.quote(text));
        }
        StringBuilder plain = new StringBuilder();
        for (int at = 1; at < text.length() - 1; at++) {
            if (text.charAt(at) != '\\') {
                plain.append(text.charAt(at));
            } else if (at + 6 < text.length() && text.substring(at + 1, at + 6).matches("u\\p{XDigit}{4}")) {
                plain.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
                at += 5;
            } else {
                throw lines.error("a backslash must be followed by u and four hexadecimal digits");
            }
        }
        return plain.toString();
    }

    /** Escapes what a line cannot hold as it is, and what {@link Lines} would tidy away. */
    private static String quoted(String text) {
        StringBuilder escaped = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character == '\\' || character == '\u00a0' || character >= Character.MIN_SURROGATE) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                escaped.append(character);
            }
        }
        return escaped.append('"').toString();
    }

    public static void write(Workspace workspace, Path file) {
        OutputFile.write(file, out -> write(workspace, out));
    }

    public static void write(Workspace workspace, OutputStream bytes) throws IOException {
        Relation relation = workspace.contents().relation();
        Optional<Sequence> sequence = Sequences.declaredIn(relation);
        // Whatever format 1 can hold stays in it, so that older releases open it.
        boolean isPacked = sequence.isPresent()
                || workspace.spec().type().subject() != SubjectKind.RELATION
                || workspace
                        .query()
                        .filter(asked -> asked.operation().needsSequence())
                        .isPresent();
        OutputFile.Content<OutputStream> text = OutputFile.encoded(out -> {
            out.write(isPacked ? "" : SIGNATURE + " 1\n");
            writeLines(workspace, sequence.isEmpty(), out);
        });
        if (!isPacked && relation.pairs() + workspace.triples().size() <= MOST_ITEMS_UNPACKED) {
            text.writeTo(bytes);
        } else {
            // The fastest level, as the copy for recovery is written while the user draws.
            GZIPOutputStream packed = new GZIPOutputStream(bytes, 1 << 16) {
                {
                    def.setLevel(Deflater.BEST_SPEED);
                }
            };
            if (isPacked) {
                packed.write(PACKED_SIGNATURE);
                PackedData.write(sequence, packed);
            }
            text.writeTo(packed);
            packed.finish();
        }
    }

    private static void writeLines(Workspace workspace, boolean withPairs, Writer out) throws IOException {
        Relation relation = workspace.contents().relation();
        out.write("size " + relation.rows() + " " + relation.columns() + " " + relation.pairs() + "\n");
        out.write("structure " + workspace.spec().line() + "\n");
        out.write(workspace
                .query()
                .map(query -> "query " + query + "\nstep " + (workspace.step() + 1) + "\n")
                .orElse(""));
        for (Map.Entry<String, String> setting : new TreeMap<>(workspace.view()).entrySet()) {
            out.write("view " + setting.getKey() + " " + quoted(setting.getValue()) + "\n");
        }
        for (Axis axis : Axis.values()) {
            for (int index : workspace.contents().free(axis)) {
                out.write("free-" + axis.noun() + " " + index + "\n");
            }
            Labels names = withPairs || axis == Axis.COLUMNS ? axis.labels(relation) : Labels.NONE;
            for (int index = 0; index < Math.min(names.size(), axis.size(relation)); index++) {
                out.write(axis.noun() + "-label " + quoted(names.nameOf(index).orElse("")) + "\n");
            }
        }
        for (String triple : workspace.triples()) {
            out.write("rdf " + quoted(triple) + "\n");
        }
        int[] rowAndCount = {-1, 0};
        PairWriter.forEach(withPairs ? relation : Relation.empty(1, 1), (row, column) -> {
            if (row != rowAndCount[0] || rowAndCount[1] == COLUMNS_PER_LINE) {
                out.write((rowAndCount[0] < 0 ? "row " : "\nrow ") + row);
                rowAndCount[0] = row;
                rowAndCount[1] = 0;
            }
            rowAndCount[1]++;
            out.write(" " + column);
        });
        out.write(rowAndCount[0] < 0 ? "end\n" : "\nend\n");
    }
}
