package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.io.UndecodableTextException;

/** A text as rows of cells. Its first rows are kept, so that every format can judge them; the rest is streamed. */
public final class TextTable {
    /** The first that finds itself in a text is taken. What none claims is separated fields. */
    private static final List<Syntax.Finder> SYNTAXES = List.of(
            Drawing::find,
            Latex::find,
            SparsePrint::find,
            DensePrint::find,
            KeyedLines::find,
            Literal::find,
            OneLine::find);

    private static final int ROWS_SAMPLED = 1000;
    private static final int CELLS_SAMPLED = 1 << 18;
    private static final int MOST_TITLES = 3;
    private static final Pattern PROMPT = Pattern.compile("(>>>|>>?|julia>|In ?\\[\\d*]:=?) [\\w.()]+|Out\\[\\d*][:=]");

    /** Words, with none of the marks of data. */
    private static final Pattern TITLE = Pattern.compile("(?=.*\\p{L})(?!.*,\\S)[^\\[\\]{}<>=:;→&\\\\\\t]*+:?");

    private static final Pattern SIZE_LINE = Pattern.compile("\\d{1,10}([ ,\\t]+\\d{1,10}){0,2}");

    private final Input input;
    private final Syntax syntax;
    private final int linesAbove;
    private final List<Row> rows = new ArrayList<>();
    private final BitSet emptyColumns = new BitSet();
    private final List<List<String>> fields;
    private Optional<Row> size = Optional.empty();
    private boolean isWhole;
    private long cellsSampled;

    /** Lets a reader take lines straight from the text, when it needs no cells made of them. */
    @FunctionalInterface
    public interface Shortcut {
        Shortcut NONE = (lines, separator) -> {};

        /** Takes any number of the next lines, whose fields this character separates. */
        void take(Lines lines, char separator) throws IOException;
    }

    private TextTable(Input input, Syntax syntax, int linesAbove) throws IOException {
        this.input = input;
        this.syntax = syntax;
        this.linesAbove = linesAbove;
        try {
            read(Progress.NONE, this::sample, Shortcut.NONE, note -> {});
            isWhole = true;
        } catch (Enough enough) {
            isWhole = false;
        }
        findEmptyColumns();
        fields = rows.stream()
                .map(this::fields)
                .filter(row -> !row.isEmpty() || form() == Row.Form.LIST)
                .toList();
    }

    /**
     * Finds the syntax, and reads the first rows.
     *
     * @param isNamed whether the user has named a format, so that punctuation which does not parse may belong to names */
    public static TextTable of(Input input, boolean isNamed) throws IOException {
        List<String> start = input.start().lines();
        start = start.subList(0, Math.min(start.size(), ROWS_SAMPLED));
        for (int above = 0, titles = 0;
                above < Math.min(start.size(), 100) && titles <= Math.min(MOST_TITLES, start.size() - above);
                above++) {
            for (Syntax.Finder finder : SYNTAXES) {
                Optional<Syntax> found = finder.find(start.subList(above, start.size()));
                if (found.isPresent()) {
                    return parsed(input, found.get(), above, isNamed);
                }
            }
            String line = start.get(above);
            if (!isRemark(line)) {
                boolean isTitle = TITLE.matcher(line).matches()
                        || PROMPT.matcher(line).matches()
                        || SIZE_LINE.matcher(line).matches();
                titles += isTitle ? 1 : MOST_TITLES + 1;
            }
        }
        return new TextTable(input, Separated.of(input), 0);
    }

    private static TextTable parsed(Input input, Syntax syntax, int above, boolean isNamed) throws IOException {
        try {
            return new TextTable(input, syntax, above);
        } catch (UndecodableTextException failure) {
            throw failure;
        } catch (InputException misfit) {
            // Names such as f(x,y) only look like a literal.
            boolean mayBeNames = syntax instanceof Literal
                    && Literal.mayBeNames(input.start()
                            .lines()
                            .subList(above, input.start().lines().size()));
            if (mayBeNames || (isNamed && syntax instanceof KeyedLines)) {
                return new TextTable(input, Separated.of(input), 0);
            }
            throw misfit.adding("; up to there it looks like " + syntax.description());
        }
    }

    static boolean isRemark(String line) {
        return Lines.isComment(line) || line.startsWith("//") || line.startsWith("```");
    }

    /** Gives all rows, from the text, except those that the shortcut takes. */
    public void forEach(Progress progress, Consumer<Row> action, Shortcut shortcut, Consumer<String> notes)
            throws IOException {
        read(
                progress,
                row -> {
                    if (row.form() != Row.Form.SIZE) {
                        action.accept(row);
                    }
                },
                shortcut,
                notes);
    }

    private void read(Progress progress, Consumer<Row> action, Shortcut shortcut, Consumer<String> notes)
            throws IOException {
        try (Lines lines = input.lines(progress)) {
            for (int passed = 0; passed < linesAbove; ) {
                String line = Objects.requireNonNullElse(lines.next(), "#");
                passed += line.startsWith("```") ? 0 : 1;
                if (SIZE_LINE.matcher(line).matches()) {
                    List<String> numbers = new ArrayList<>(List.of(line.split("\\D+")));
                    if (numbers.size() < 3) {
                        numbers.add(0, numbers.get(0));
                    }
                    action.accept(new Row(lines.number(), numbers, Row.Form.SIZE));
                    notes.accept("line " + lines.number() + " was taken as the size");
                } else if (!isRemark(line)) {
                    notes.accept("line " + lines.number() + " was taken as a title");
                }
            }
            syntax.read(lines, action, shortcut, notes);
        }
    }

    private void sample(Row row) {
        if (row.form() == Row.Form.SIZE) {
            size = Optional.of(row);
            return;
        }
        if (rows.size() == ROWS_SAMPLED || (rows.size() > 3 && cellsSampled > CELLS_SAMPLED)) {
            throw new Enough();
        }
        rows.add(row);
        cellsSampled += row.cells().size();
    }

    private void findEmptyColumns() {
        if (form() != Row.Form.FIELDS) {
            return;
        }
        emptyColumns.set(
                0, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        // A title stands in the first column even when the table below it does not.
        List<Row> table = rows.stream()
                .dropWhile(row -> row.cells().stream().skip(1).allMatch(String::isEmpty))
                .toList();
        for (Row row : table.isEmpty() ? rows : table) {
            IntStream.range(0, row.cells().size())
                    .filter(column -> !row.cells().get(column).isEmpty())
                    .forEach(emptyColumns::clear);
        }
    }

    /** A row's cells without the blank ones at its end, and without the columns that are blank in every row. */
    public List<String> fields(Row row) {
        List<String> cells = row.cells();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        int firstEmpty = emptyColumns.nextSetBit(0);
        if (firstEmpty < 0 || firstEmpty >= end) {
            return end == cells.size() ? cells : cells.subList(0, end);
        }
        return IntStream.range(0, end)
                .filter(column ->
                        !emptyColumns.get(column) || !cells.get(column).isEmpty())
                .mapToObj(cells::get)
                .toList();
    }

    /** The first rows, blank ones too. */
    public List<Row> rows() {
        return rows;
    }

    /** The {@linkplain #fields(Row) fields} of the first rows that have any. An empty list in brackets counts. */
    public List<List<String>> fields() {
        return fields;
    }

    /** Whether the first rows are all of them. */
    public boolean isWhole() {
        return isWhole;
    }

    public Row.Form form() {
        return rows.isEmpty() ? Row.Form.FIELDS : rows.get(0).form();
    }

    /** The rows, the columns and perhaps the pairs, if the syntax has stated them. */
    public Optional<Row> size() {
        return size;
    }

    /** Whether only spaces part the cells, so that a missing one could be any. */
    public boolean isSpaced() {
        return syntax instanceof Separated separated && separated.isSpaced();
    }

    public Input input() {
        return input;
    }

    public InputException error(long line, String cause) {
        return InputException.at(input.source(), line, cause);
    }

    /** Stops a syntax once the sample is full. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Enough() {
            super(null, null, false, false);
        }
    }
}
