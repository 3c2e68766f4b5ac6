package org.relscope.internal.read.matrices;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.PairWriter;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.io.PairLines;
import org.relscope.relation.Relation;

/**
 * The Matrix Market exchange format: a banner {@code %%MatrixMarket matrix LAYOUT FIELD SYMMETRY}, comments, a size
 * line, and the entries. Coordinate entries have indices from 1; array entries go column by column. An entry that is
 * not zero is a pair, and in any symmetry but "general" so is its mirror image.
 */
public final class MatrixMarket {
    private static final String BANNER = "%%MatrixMarket";
    private static final Map<String, Integer> VALUES_PER_ENTRY =
            Map.of("pattern", 0, "integer", 1, "real", 1, "double", 1, "complex", 2);
    private static final List<String> SYMMETRIES = List.of("general", "symmetric", "skew-symmetric", "hermitian");
    private static final Pattern OPENING =
            Pattern.compile("(?i)%%MatrixMarket|%+ *MatrixMarket\\s+matrix\\s+(coordinate|array)\\b");

    /** What C and Fortran write beside plain numbers. */
    private static final Pattern OTHER_NUMBER =
            Pattern.compile("(?i)[-+]?((\\d+\\.?\\d*|\\.\\d+)d[-+]?\\d+|nan|inf|infinity)");

    public static final FormatReader READER =
            SignedFormat.ofText(start -> start.lines().stream().anyMatch(MatrixMarket::isBanner), MatrixMarket::read);

    private final Lines lines;
    private final PairCollector pairs;
    private final boolean coordinate;
    private final int valuesPerEntry;
    private final String symmetry;
    private final boolean isMirrored;
    private long zeros;

    private MatrixMarket(Lines lines, String banner) {
        this.lines = lines;
        pairs = new PairCollector(lines::error);
        List<String> words = List.of(
                banner.toLowerCase(Locale.ROOT).replaceFirst("^%+ *", "").split("\\s+"));
        if (!isBanner(banner) || words.size() < 5 || !words.get(1).equals("matrix")) {
            throw lines.error("the first line must be like \"" + BANNER + " matrix coordinate pattern general\"");
        }
        coordinate =
                oneOf(words.get(2), "layout", List.of("coordinate", "array")).equals("coordinate");
        valuesPerEntry = requireNonNull(VALUES_PER_ENTRY.get(oneOf(words.get(3), "field", VALUES_PER_ENTRY.keySet())));
        symmetry = oneOf(words.get(4), "symmetry", SYMMETRIES);
        isMirrored = !symmetry.equals("general");
        if (!coordinate && valuesPerEntry == 0) {
            throw lines.error("an array needs values, so its field cannot be \"pattern\"");
        }
    }

    private static boolean isBanner(String line) {
        // Network Repository writes a single %.
        return line.startsWith("%") && OPENING.matcher(line).lookingAt();
    }

    private static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        String banner = lines.next();
        while (banner != null && !isBanner(banner) && lines.number() < Limits.MOST_TITLE_LINES) {
            notes.accept("line " + lines.number() + " was taken as a title");
            banner = lines.next();
        }
        MatrixMarket file = new MatrixMarket(lines, Objects.requireNonNullElse(banner, ""));
        Relation relation = file.readBody(notes);
        if (file.coordinate && file.zeros > 0) {
            notes.accept(Words.count(file.zeros, "stored zero") + " dropped");
        }
        return relation;
    }

    private Relation readBody(Consumer<String> notes) throws IOException {
        List<String> size = lines.nextFields();
        if (size == null || size.size() != (coordinate ? 3 : 2)) {
            throw lines.error("the size line must give the rows"
                    + (coordinate ? ", the columns and the entries" : " and the columns"));
        }
        int rows = lines.side(size.get(0), "the number of rows");
        int columns = lines.side(size.get(1), "the number of columns");
        if (isMirrored && rows != columns) {
            throw lines.error("a " + symmetry + " matrix must be square");
        }
        if (coordinate) {
            readCoordinates(rows, columns, lines.entryCount(size.get(2)));
        } else {
            readArray(rows, columns);
        }
        if (lines.nextFields() != null) {
            throw lines.error("there are more entries than the size line promises");
        }
        return pairs.build(rows, columns, notes);
    }

    private void readCoordinates(int rows, int columns, long entries) throws IOException {
        PairLines plain = new PairLines(' ', valuesPerEntry, false, 1, rows, columns);
        PairLines.Sink sink = (row, column) -> pairs.add(row, column, isMirrored);
        long read = 0;
        while (read < entries) {
            List<String> fields = nextEntry(2 + valuesPerEntry, read++, entries);
            add(lines.index(fields.get(0), "the row", rows), lines.index(fields.get(1), "the column", columns), fields);
            read += lines.nextPairs(plain, entries - read, sink);
        }
    }

    /** A mirrored array holds only its lower triangle, and a skew-symmetric one not even the diagonal. */
    private void readArray(int rows, int columns) throws IOException {
        int belowDiagonal = symmetry.equals("skew-symmetric") ? 1 : 0;
        long triangleSide = (long) rows - belowDiagonal;
        long entries = lines.entryCount(
                Long.toString(isMirrored ? triangleSide * (triangleSide + 1) / 2 : (long) rows * columns));
        long read = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = isMirrored ? column + belowDiagonal : 0; row < rows; row++) {
                add(row, column, nextEntry(valuesPerEntry, read++, entries));
            }
        }
    }

    private List<String> nextEntry(int fieldCount, long read, long entries) throws IOException {
        List<String> fields = lines.nextFields();
        if (fields == null) {
            throw lines.error("the file ends after " + Words.number(read) + " of its "
                    + Words.count(entries, "entry", "entries"));
        }
        if (fields.size() != fieldCount) {
            throw lines.error("an entry must have " + Words.count(fieldCount, "field") + ", not " + fields.size());
        }
        return fields;
    }

    /** The entry's values are its last fields. */
    private void add(int row, int column, List<String> entry) {
        boolean isZero = valuesPerEntry > 0;
        for (int field = entry.size() - valuesPerEntry; field < entry.size(); field++) {
            String value = entry.get(field);
            if (!Fields.isNumber(value) && !OTHER_NUMBER.matcher(value).matches()) {
                throw lines.error(Words.quote(value) + " is not a number");
            }
            isZero &= Fields.isZero(value);
        }
        if (isZero) {
            zeros++;
        } else {
            pairs.add(row, column, isMirrored);
        }
    }

    private String oneOf(String word, String what, Collection<String> allowed) {
        if (!allowed.contains(word)) {
            throw lines.error("the " + what + " must be one of " + String.join(", ", new TreeSet<>(allowed)) + ", not "
                    + Words.quote(word));
        }
        return word;
    }

    public static void write(Relation relation, Writer out) throws IOException {
        out.write(BANNER + " matrix coordinate pattern general\n");
        out.write(relation.rows() + " " + relation.columns() + " " + relation.pairs() + "\n");
        PairWriter.forEach(relation, (row, column) -> out.write((row + 1L) + " " + (column + 1L) + "\n"));
    }
}
