package org.relscope.internal.read.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relscope.internal.io.Fields;
import org.relscope.internal.io.Input;
import org.relscope.internal.io.Limits;
import org.relscope.internal.io.Lines;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.PairWriter;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * One pair to a line: the row, then the column, then any further fields, which are ignored. A header may name other
 * fields for them. The comment {@code # rows 10 columns 12} gives the size; without it the matrix is the smallest square
 * that holds the pairs. SNAP's comments give the number of lines, and say whether a graph is undirected.
 *
 * <p>If the first pair is two numbers, all are indices from 0, unless one is too large to be an index. Otherwise all are
 * labels, numbered in the order they first appear, the same for rows and columns.
 */
public final class EdgeList {
    private static final Pattern SIZE_COMMENT = Pattern.compile("(?i)#\\s*rows\\s+(\\d+)\\s+columns\\s+(\\d+)\\b.*");
    private static final Pattern SNAP_COUNTS = Pattern.compile("(?i)#\\s*nodes:\\s*\\d+\\s+edges:\\s*(\\d+)\\b.*");
    private static final Pattern SNAP_UNDIRECTED = Pattern.compile("(?i)#\\s*undirected graph\\b.*");

    public static final FormatReader READER = new FormatReader() {
        @Override
        public Fit fit(Request request) throws IOException {
            return TableKind.fit(request, TableKind.EDGES);
        }

        @Override
        public Reading read(Request request) throws IOException {
            return request.reading(EdgeList.read(request.input(), request.progress(), request::note));
        }
    };

    private final Table table;
    private final Lines lines;
    private final List<String> notes = new ArrayList<>();
    private final PairCollector pairs;
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private Headings headings = Headings.FIRST_TWO;
    private int rows = Limits.LONGEST_SIDE;
    private int columns = Limits.LONGEST_SIDE;
    private boolean isSized;
    private boolean isUndirected;
    private long promised = -1;
    private int headerFields;

    private EdgeList(Table table) {
        this.table = table;
        lines = table.lines();
        pairs = new PairCollector(lines::error);
    }

    static boolean isSizeComment(String line) {
        return SIZE_COMMENT.matcher(line).matches();
    }

    static Relation read(Input input, Progress progress, Consumer<String> notes) throws IOException {
        Table.Sample sample = Table.sample(input);
        for (boolean numbersAreLabels = false; ; numbersAreLabels = true) {
            try (Lines lines = input.lines(progress)) {
                EdgeList list = new EdgeList(new Table(lines, sample));
                if (list.readPairs(numbersAreLabels)) {
                    Relation relation = list.finish();
                    list.notes.forEach(notes);
                    return relation;
                }
                notes.accept("line " + lines.number()
                        + " has a number too large to be an index, so all numbers were taken as labels");
            }
        }
    }

    /** Returns false on meeting a number that makes them all labels. */
    private boolean readPairs(boolean numbersAreLabels) throws IOException {
        table.sample().comments().forEach(this::readComment);
        skipTitleAndHeader();
        List<String> first = table.next();
        if (first == null) {
            return true;
        }
        long firstLine = lines.number();
        boolean isNumeric = isNumeric(first, headings) && !numbersAreLabels;
        for (List<String> fields = first; fields != null; fields = table.next()) {
            checkShape(fields, first.size(), firstLine);
            String row = fields.get(headings.row());
            String column = fields.get(headings.column());
            if (!isNumeric) {
                add(indexOf(row, numbersAreLabels, rows), indexOf(column, numbersAreLabels, columns));
            } else if (!isSized && (isTooLarge(row) || isTooLarge(column))) {
                return false;
            } else {
                add((int) lines.integer(row, "the row", 0, rows - 1L), (int)
                        lines.integer(column, "the column", 0, columns - 1L));
            }
        }
        if (first.size() > 2) {
            notes.add(
                    headings.fieldsNeeded() == 2
                            ? "the fields after the first two of each line were ignored"
                            : "the other fields of each line were ignored");
        }
        if (!isNumeric && !numbersAreLabels && headerFields == 0 && pairs.entries() > 3 && isLone(first)) {
            notes.add("line " + firstLine + " was taken as a pair; if it is a header, start it with \"# \"");
        }
        return true;
    }

    private void readComment(String comment) {
        Matcher size = SIZE_COMMENT.matcher(comment);
        Matcher counts = SNAP_COUNTS.matcher(comment);
        if (size.matches()) {
            rows = lines.side(size.group(1), "the number of rows");
            columns = lines.side(size.group(2), "the number of columns");
            isSized = true;
        } else if (counts.matches()) {
            promised = lines.entryCount(counts.group(1));
        }
        isUndirected |= SNAP_UNDIRECTED.matcher(comment).matches();
    }

    private void skipTitleAndHeader() throws IOException {
        List<Table.Row> first = table.sample().rows();
        int count = linesAboveThePairs(table.sample().table());
        int header = IntStream.range(0, count)
                .filter(index -> Headings.of(first.get(index).fields()).isPresent())
                .findFirst()
                .orElse(count - 1);
        for (int index = 0; index < count; index++) {
            List<String> fields = requireNonNull(table.next());
            if (index == header && fields.size() > 1) {
                headings = Headings.of(fields).orElse(Headings.FIRST_TWO);
                headerFields = fields.size();
                notes.add("line " + lines.number() + " was taken as a header"
                        + (headings.row() > headings.column() ? ", which puts the column before the row" : ""));
            } else {
                notes.add("line " + lines.number() + " was taken as a title");
            }
        }
    }

    private static int linesAboveThePairs(List<List<String>> table) {
        int limit = Math.min(table.size(), Table.MOST_TITLE_LINES);
        int named = IntStream.range(0, limit)
                .filter(index -> Headings.of(table.get(index)).isPresent())
                .findFirst()
                .orElse(-1);
        Headings columns =
                named < 0 ? Headings.FIRST_TWO : Headings.of(table.get(named)).orElseThrow();
        int numbers = IntStream.range(0, Math.min(table.size(), limit + 1))
                .filter(index -> isNumeric(table.get(index), columns))
                .findFirst()
                .orElse(-1);
        boolean numbersFollow = numbers > named
                && table.subList(numbers, table.size()).stream().allMatch(fields -> isNumeric(fields, columns));
        if (named >= 0) {
            // A second line of headings, such as units, may stand between the names and the numbers.
            return numbersFollow && numbers == named + 2 && table.size() > numbers + 1 ? numbers : named + 1;
        }
        if (table.size() < 2 || numbers == 0) {
            return 0;
        }
        int width = table.get(table.size() - 1).size();
        int titles = (int) table.stream()
                .limit(limit - 1L)
                .takeWhile(fields -> fields.size() != width && !Fields.isInteger(fields.get(0)))
                .count();
        List<String> first = table.get(titles);
        boolean isWords = first.stream().limit(2).noneMatch(Fields::isInteger);
        boolean titlesWeights = first.size() > 2
                && titles + 1 < table.size()
                && !Fields.isNumber(first.get(2))
                && table.stream()
                        .skip(titles + 1L)
                        .allMatch(fields -> fields.size() > 2 && Fields.isNumber(fields.get(2)));
        if (numbersFollow && numbers == titles + 2 && table.size() > 2 * numbers) {
            return numbers;
        }
        return titles + (isWords && (numbers == titles + 1 || titlesWeights) ? 1 : 0);
    }

    private void checkShape(List<String> fields, int expected, long firstLine) {
        if (fields.size() < headings.fieldsNeeded()
                || fields.get(headings.row()).isEmpty()
                || fields.get(headings.column()).isEmpty()) {
            throw lines.error("a pair needs a row and a column, but this line has only "
                    + Words.quote(String.join(" ", fields).strip()));
        }
        // A spreadsheet leaves an optional last field empty; between spaces, a missing field could be any of them.
        boolean mayVary = table.sample().separator() != ' ' && fields.size() <= Math.max(headerFields, expected);
        if (fields.size() != expected
                && !mayVary
                && !(fields.size() > expected && Lines.isComment(fields.get(expected)))) {
            throw lines.error("this line has " + Words.count(fields.size(), "field") + ", but line " + firstLine
                    + " has " + expected + "; an edge list has one pair to a line");
        }
    }

    private int indexOf(String label, boolean isNumber, int limit) {
        // An accent may be a character of its own, as macOS writes it.
        String name = isNumber ? label.replaceFirst("\\.0*$", "") : Normalizer.normalize(label, Normalizer.Form.NFC);
        int index = labels.computeIfAbsent(name, unseen -> labels.size());
        if (index >= limit) {
            throw lines.error("there are more labels than the size comment allows");
        }
        return index;
    }

    private void add(int row, int column) {
        pairs.add(row, column, isUndirected && !isSized);
    }

    /** Whether the names of the first line are in no other pair. */
    private boolean isLone(List<String> first) {
        return table.sample().table().stream()
                        .flatMap(fields -> fields.stream().limit(2))
                        .filter(first.subList(0, 2)::contains)
                        .count()
                == 2;
    }

    private Relation finish() {
        if (!isSized && pairs.entries() == 0) {
            throw lines.error("there are no pairs, and no comment such as \"# rows 10 columns 10\" gives the size");
        }
        if (promised >= 0 && pairs.entries() != promised && pairs.entries() != 2 * promised) {
            throw lines.error("the file has " + Words.count(pairs.entries(), "edge")
                    + ", but its comment \"Edges:\" promises " + Words.number(promised));
        }
        Labels names = Labels.of(List.copyOf(labels.keySet()));
        int side = Math.max(pairs.rows(), pairs.columns());
        return pairs.build(isSized ? rows : side, isSized ? columns : side, notes::add)
                .withLabels(names, names);
    }

    private static boolean isTooLarge(String field) {
        return field.length() > 9 && Fields.integer(field).orElse(0) >= Limits.LONGEST_SIDE;
    }

    private static boolean isNumeric(List<String> fields, Headings headings) {
        return fields.size() >= headings.fieldsNeeded()
                ? Fields.isInteger(fields.get(headings.row())) && Fields.isInteger(fields.get(headings.column()))
                : fields.stream().allMatch(Fields::isInteger);
    }

    public static void write(Relation relation, Writer out) throws IOException {
        out.write("# rows " + relation.rows() + " columns " + relation.columns() + "\n");
        PairWriter.forEach(relation, (row, column) -> out.write(row + " " + column + "\n"));
    }
}
