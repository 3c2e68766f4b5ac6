package org.relscope.internal.read.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.io.Fields;
import org.relscope.internal.io.Input;
import org.relscope.internal.io.Limits;
import org.relscope.internal.io.Lines;
import org.relscope.internal.support.Progress;

/** The rows of a table as people and spreadsheets save it. A look at its first lines settles how it is laid out. */
final class Table {
    static final int MOST_TITLE_LINES = Limits.MOST_TITLE_LINES;

    private static final int LINES_SAMPLED = 1000;
    private static final int CHARACTERS_SAMPLED = 1 << 21;
    private static final int MOST_LINES_IN_A_FIELD = 100;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?");
    private static final Pattern RULE = Pattern.compile("```\\w*|[-=+|: ]*--[-=+|: ]*");

    private final Lines lines;
    private final Sample sample;

    record Row(long line, List<String> fields) {}

    /**
     * The first rows, and what they show.
     *
     * @param emptyColumns those with nothing in them, which are left out of every row
     * @param comments the lines that come before the first row
     * @param namesMayStartAsComments whether a line such as "#tag,other" is a row, as it can be among names
     */
    record Sample(
            char separator,
            BitSet emptyColumns,
            boolean namesMayStartAsComments,
            List<String> comments,
            List<Row> rows) {
        List<List<String>> table() {
            return rows.stream().map(Row::fields).toList();
        }
    }

    Table(Lines lines, Sample sample) {
        this.lines = lines;
        this.sample = sample;
    }

    static Sample sample(Input input) throws IOException {
        List<String> comments = new ArrayList<>();
        List<String> data = new ArrayList<>();
        Optional<Character> declared = Optional.empty();
        try (Lines lines = input.lines(Progress.NONE)) {
            long characters = 0;
            for (String line = lines.next();
                    line != null && data.size() < LINES_SAMPLED && (data.size() < 3 || characters < CHARACTERS_SAMPLED);
                    line = lines.next()) {
                Matcher separator = SEPARATOR_LINE.matcher(line);
                if (separator.matches()) {
                    declared = Optional.of(separator.group(1).charAt(0));
                } else if (!Lines.isComment(line)
                        || (mayBeName(line) && Fields.commonSeparator(List.of(line)) != ' ')) {
                    data.add(line);
                    characters += line.length();
                } else if (data.isEmpty() && comments.size() < LINES_SAMPLED) {
                    comments.add(line);
                }
            }
        }
        char separator = declared.orElseGet(() -> Fields.commonSeparator(data));
        List<Row> plain =
                firstRows(input, new Sample(separator, new BitSet(), false, comments, List.of()), data.size());
        BitSet empty = new BitSet();
        empty.set(0, plain.stream().mapToInt(row -> row.fields().size()).max().orElse(0));
        // A title stands in the first column even when the table below it does not.
        plain.stream()
                .filter(row -> row.fields().size() > 1 || plain.size() == 1)
                .forEach(row -> IntStream.range(0, row.fields().size())
                        .filter(column -> !row.fields().get(column).isEmpty())
                        .forEach(empty::clear));
        boolean hasNames = plain.stream()
                .skip(Math.min(plain.size() / 2, MOST_TITLE_LINES))
                .anyMatch(row -> row.fields().size() > 1
                        && !row.fields().get(0).isEmpty()
                        && !Fields.isInteger(row.fields().get(0)));
        Sample layout = new Sample(separator, empty, hasNames, comments, plain);
        return new Sample(separator, empty, hasNames, comments, firstRows(input, layout, data.size()));
    }

    private static List<Row> firstRows(Input input, Sample layout, int count) throws IOException {
        try (Lines lines = input.lines(Progress.NONE)) {
            Table table = new Table(lines, layout);
            List<Row> rows = new ArrayList<>();
            for (List<String> fields; rows.size() < count && (fields = table.next()) != null; ) {
                rows.add(new Row(lines.number(), fields));
            }
            return rows;
        }
    }

    Lines lines() {
        return lines;
    }

    Sample sample() {
        return sample;
    }

    /** The next row that has a field; null at the end. */
    @Nullable
    List<String> next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            boolean isPlain = Character.isDigit(line.charAt(0));
            if (isPlain
                    || !(isComment(line)
                            || RULE.matcher(line).matches()
                            || SEPARATOR_LINE.matcher(line).matches())) {
                List<String> fields = withoutEmptyColumns(Fields.split(withQuotedBreaks(line), sample.separator()));
                if (!fields.isEmpty()) {
                    return fields;
                }
            }
        }
        return null;
    }

    private boolean isComment(String line) {
        if (!Lines.isComment(line) || !sample.namesMayStartAsComments() || !mayBeName(line)) {
            return Lines.isComment(line);
        }
        return Fields.split(line, sample.separator()).size()
                != sample.rows().get(sample.rows().size() - 1).fields().size();
    }

    private static boolean mayBeName(String comment) {
        return comment.length() > 1 && " \t#%".indexOf(comment.charAt(1)) < 0;
    }

    private String withQuotedBreaks(String line) throws IOException {
        long opened = lines.number();
        String joined = line;
        for (int count = 0; Fields.endsInQuotes(joined); count++) {
            String more = lines.next();
            if (more == null || count == MOST_LINES_IN_A_FIELD) {
                throw lines.errorAt(opened, "a quotation mark is opened and not closed");
            }
            joined = joined + " " + more;
        }
        return joined;
    }

    private List<String> withoutEmptyColumns(List<String> fields) {
        BitSet empty = sample.emptyColumns();
        return empty.isEmpty()
                ? fields
                : IntStream.range(0, fields.size())
                        .filter(column ->
                                !empty.get(column) || !fields.get(column).isEmpty())
                        .mapToObj(fields::get)
                        .toList();
    }
}
