package org.relscope.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * One pair to a line: the row, then the column, then any further fields, which are ignored. Lines that begin with # or
 * % are comments, and the comment {@code # rows 10 columns 12} gives the size; without it the matrix is the smallest
 * square that holds the pairs.
 *
 * <p>If the first pair is two numbers, all are indices from 0. Otherwise all are labels, numbered in the order they
 * first appear, the same for rows and columns.
 */
final class EdgeList {
    private static final Pattern SIZE_COMMENT = Pattern.compile("(?i)#\\s*rows\\s+(\\d+)\\s+columns\\s+(\\d+)\\b.*");
    private static final String ROW_HEADING = "(?i)(from|source|src|row|subject)[ _]?(node)?[ _]?(id)?";
    private static final String COLUMN_HEADING = "(?i)(to|target|dst|col|column|object)[ _]?(node)?[ _]?(id)?";

    /** Head and tail are used both ways round, so they mark a header but not its order. */
    private static final Pattern HEADING =
            Pattern.compile(ROW_HEADING + "|" + COLUMN_HEADING + "|(head|tail)[ _]?(node)?[ _]?(id)?");

    private final Lines lines;
    private final Consumer<String> notes;
    private final Relation.Builder pairs = Relation.builder();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private int rows = Integer.MAX_VALUE;
    private int columns = Integer.MAX_VALUE;
    private boolean sized;
    private boolean isReversed;
    private int side;
    private long entries;

    private EdgeList(Lines lines, Consumer<String> notes) {
        this.lines = lines;
        this.notes = notes;
    }

    static boolean isSizeComment(String line) {
        return SIZE_COMMENT.matcher(line).matches();
    }

    static Relation read(Lines lines, Consumer<String> notes) throws IOException {
        return new EdgeList(lines, notes).read();
    }

    private Relation read() throws IOException {
        List<String> fields = readPreamble();
        if (fields != null
                && fields.size() >= 2
                && !Fields.isInteger(fields.get(0))
                && !Fields.isInteger(fields.get(1))) {
            // Two names are a header if they are the usual ones, or if numbers follow them.
            List<String> first = fields;
            long firstLine = lines.number();
            fields = lines.nextFields();
            if ((fields != null && isNumeric(fields))
                    || (HEADING.matcher(first.get(0)).matches()
                            && HEADING.matcher(first.get(1)).matches())) {
                isReversed =
                        first.get(0).matches(COLUMN_HEADING) && first.get(1).matches(ROW_HEADING);
                notes.accept("line " + firstLine + " was taken as a header"
                        + (isReversed ? ", which puts the column before the row" : ""));
            } else {
                addLabelled(first);
            }
        }
        if (fields != null) {
            readPairs(fields);
        }
        if (!sized && side == 0) {
            throw lines.error("there are no pairs, and no comment such as \"# rows 10 columns 10\" gives the size");
        }
        Relation relation = sized ? pairs.build(rows, columns) : pairs.build(side, side);
        if (entries > relation.pairs()) {
            notes.accept(Words.count(entries - relation.pairs(), "repeated pair") + " dropped");
        }
        Labels names = Labels.of(List.copyOf(labels.keySet()));
        return relation.withLabels(names, names);
    }

    /** Reads the opening comments, and returns the first line of fields. */
    private @Nullable List<String> readPreamble() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher size = SIZE_COMMENT.matcher(line);
            if (size.matches()) {
                rows = (int) lines.integer(size.group(1), "the number of rows", 1, Integer.MAX_VALUE);
                columns = (int) lines.integer(size.group(2), "the number of columns", 1, Integer.MAX_VALUE);
                sized = true;
            } else if (!Lines.isComment(line) && !Fields.split(line).isEmpty()) {
                return Fields.split(line);
            }
        }
        return null;
    }

    private void readPairs(List<String> first) throws IOException {
        boolean numeric = labels.isEmpty() && isNumeric(first);
        long firstLine = lines.number();
        for (List<String> fields = first; fields != null; fields = lines.nextFields()) {
            if (fields.size() < 2 || fields.get(1).isEmpty()) {
                throw lines.error(
                        "a pair needs a row and a column, but this line has only " + Words.quote(fields.get(0)));
            }
            if (fields.size() != first.size()) {
                throw lines.error("this line has " + Words.count(fields.size(), "field") + ", but line " + firstLine
                        + " has " + first.size() + "; an edge list has one pair to a line");
            }
            List<String> pair = isReversed ? List.of(fields.get(1), fields.get(0)) : fields;
            if (numeric) {
                add((int) lines.integer(pair.get(0), "the row", 0, rows - 1L), (int)
                        lines.integer(pair.get(1), "the column", 0, columns - 1L));
            } else {
                addLabelled(pair);
            }
        }
        if (first.size() > 2) {
            notes.accept("the fields after the first two of each line were ignored");
        }
    }

    private void addLabelled(List<String> fields) {
        int row = indexOf(fields.get(0));
        int column = indexOf(fields.get(1));
        if (row >= rows || column >= columns) {
            throw lines.error("there are more labels than the size comment allows");
        }
        add(row, column);
    }

    private int indexOf(String label) {
        return labels.computeIfAbsent(label, unseen -> labels.size());
    }

    private void add(int row, int column) {
        pairs.add(row, column);
        side = Math.max(side, Math.max(row, column) + 1);
        entries++;
    }

    private static boolean isNumeric(List<String> fields) {
        return fields.stream().limit(2).allMatch(Fields::isInteger);
    }

    static void write(Relation relation, Writer out) throws IOException {
        out.write("# rows " + relation.rows() + " columns " + relation.columns() + "\n");
        writePairs(relation, 0, out);
    }

    /** One line per pair in row-major order, with indices from {@code base}. */
    static void writePairs(Relation relation, long base, Writer out) throws IOException {
        try {
            relation.forEach((row, column) -> {
                try {
                    out.write((row + base) + " " + (column + base) + "\n");
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
    }
}
