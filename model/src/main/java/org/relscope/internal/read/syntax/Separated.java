package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;

/**
 * Fields as people and spreadsheets save them. A look at the first lines settles what separates them.
 *
 * @param widthOfNames among names, a line such as "#tag,other" with this many fields is a row; 0 if it is always a comment
 */
record Separated(char separator, boolean tabsAlign, int widthOfNames) implements Syntax {
    private static final int LINES_SAMPLED = 1000;
    private static final int CHARACTERS_SAMPLED = 1 << 21;
    private static final int MOST_LINES_IN_A_FIELD = 100;

    /** Stands for "::", and cannot be in a text. */
    private static final char DOUBLE_COLON = '\u0001';

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?");
    private static final Pattern RULE = Pattern.compile("```\\w*|(?=.*--)[-=+|: ]*+");
    private static final Pattern NUMBER_WITH_COMMAS = Pattern.compile("[-+]?\\d++,[\\d,]*\\d([eE][-+]?\\d++)?");

    /** NetworkX ends each line of an edge list with a dictionary. */
    private static final Pattern ATTRIBUTES = Pattern.compile("(?<=\\S)[ \\t,;]\\{(['\"].*)?}$");

    static Separated of(Input input) throws IOException {
        List<String> data = new ArrayList<>();
        Optional<Character> declared = Optional.empty();
        try (Lines lines = input.lines(Progress.NONE)) {
            long characters = 0;
            for (String line = lines.nextUntrimmed();
                    line != null && data.size() < LINES_SAMPLED && (data.size() < 3 || characters < CHARACTERS_SAMPLED);
                    line = lines.nextUntrimmed()) {
                String text = line.strip();
                Matcher separator = SEPARATOR_LINE.matcher(text);
                if (separator.matches()) {
                    declared = Optional.of(separator.group(1).charAt(0));
                } else if (!text.isEmpty()
                        && !isDecoration(text)
                        && (!Lines.isComment(text) || (mayBeName(text) && Fields.separatorOf(text) != ' '))) {
                    data.add(withoutAttributes(line));
                    characters += line.length();
                }
            }
        }
        boolean tabsAlign = tabsAlign(data);
        char separator = declared.orElseGet(
                () -> tabsAlign ? separatorOf(data.stream().map(String::strip).toList()) : '\t');
        Separated plain = new Separated(separator, tabsAlign, 0);
        List<List<String>> rows = data.stream()
                .filter(line -> !Lines.isComment(line.strip()))
                .map(line -> plain.split(line).stream()
                        .filter(field -> !field.isEmpty())
                        .toList())
                .toList();
        boolean hasNames = rows.stream()
                .skip(Math.min(rows.size() / 2, Limits.MOST_TITLE_LINES))
                .anyMatch(row -> row.size() > 1 && !Fields.isNumber(row.get(0)));
        return hasNames
                ? new Separated(separator, tabsAlign, rows.get(rows.size() - 1).size())
                : plain;
    }

    private static char separatorOf(List<String> lines) {
        if (2
                        * lines.stream()
                                .filter(line -> line.matches("\\d++::.*|[^\\s,;:]++::[^\\s,;]*"))
                                .count()
                > lines.size()) {
            return DOUBLE_COLON;
        }
        // What ends every line separates nothing.
        boolean areEnded = lines.stream()
                .limit(Math.max(1, lines.size() - 1L))
                .skip(lines.size() > 2 && !lines.get(0).matches(".*[,;].*") ? 1 : 0)
                .allMatch(line -> !withoutLastMark(line).equals(line));
        List<String> inner =
                areEnded ? lines.stream().map(Separated::withoutLastMark).toList() : lines;
        char separator = Fields.commonSeparator(inner);
        if (separator == ' ' && inner.stream().noneMatch(line -> line.contains(" ") || line.contains("\t"))) {
            return Fields.commonSeparator(lines);
        }
        return separator == ',' && inner.stream().allMatch(Separated::hasOnlyDecimalCommas) ? ' ' : separator;
    }

    private static boolean hasOnlyDecimalCommas(String line) {
        List<String> words = Fields.split(line, ' ');
        return !line.contains(",")
                || (words.size() > (Fields.isNumber(words.get(0)) ? 1 : 2)
                        && words.stream()
                                .allMatch(word -> !word.contains(",")
                                        || NUMBER_WITH_COMMAS.matcher(word).matches()));
    }

    /** A spreadsheet gives every row the same number of tabs, or at least leaves the corner blank. People line things up. */
    private static boolean tabsAlign(List<String> lines) {
        List<String> tabbed =
                lines.stream().filter(line -> line.indexOf('\t') >= 0).toList();
        if (2 * tabbed.size() <= lines.size()) {
            return true;
        }
        List<List<String>> rows =
                tabbed.stream().map(line -> Fields.split(line, '\t')).toList();
        if (rows.stream().noneMatch(row -> row.contains(""))
                || rows.stream()
                        .flatMap(List::stream)
                        .anyMatch(cell -> cell.matches("[-+.,\\d]*+[ ,;][-+.,;\\d ]*\\d") && !Fields.isNumber(cell))) {
            return true;
        }
        boolean hasCorner = rows.get(0).get(0).isEmpty()
                && rows.stream().skip(1).noneMatch(row -> row.get(0).isEmpty());
        boolean hasZeros =
                rows.stream().skip(1).anyMatch(row -> row.subList(1, row.size()).contains("0"));
        boolean isFull = rows.stream()
                        .skip(1)
                        .map(row -> row.stream().filter(cell -> !cell.isEmpty()).count())
                        .distinct()
                        .count()
                == 1;
        return rows.stream().map(List::size).distinct().count() > 1 && (!hasCorner || (hasZeros && isFull));
    }

    boolean isSpaced() {
        return separator == ' ';
    }

    @Override
    public String description() {
        return "a table";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        read(lines, rows, TextTable.Shortcut.NONE, notes);
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, TextTable.Shortcut shortcut, Consumer<String> notes)
            throws IOException {
        boolean isUsual = " \t,;|".indexOf(separator) >= 0;
        for (String line = lines.nextUntrimmed(); line != null; line = lines.nextUntrimmed()) {
            if (Character.isDigit(line.charAt(0)) || isRow(line)) {
                List<String> cells = split(withoutAttributes(withQuotedBreaks(line, lines)));
                rows.accept(new Row(lines.number(), cells, Row.Form.FIELDS));
                if (isUsual) {
                    shortcut.take(lines, separator);
                }
            }
        }
    }

    private boolean isRow(String line) {
        String text = line.strip();
        if (text.isEmpty()) {
            return !tabsAlign && line.indexOf('\t') >= 0;
        }
        if (Lines.isComment(text)) {
            return mayBeName(text)
                    && split(text).stream().filter(field -> !field.isEmpty()).count() == widthOfNames;
        }
        return !isDecoration(text) && !SEPARATOR_LINE.matcher(text).matches();
    }

    private static boolean isDecoration(String text) {
        return text.startsWith("// ")
                || ("`-=+|:".indexOf(text.charAt(0)) >= 0 && RULE.matcher(text).matches());
    }

    private static boolean mayBeName(String comment) {
        return comment.length() > 1 && " \t#%".indexOf(comment.charAt(1)) < 0;
    }

    /** A line of numbers without the usual separator may come from another source, and is split at its own. */
    private List<String> split(String line) {
        if (separator == ' ') {
            return Fields.split(withoutLastMark(line.strip()), ' ');
        }
        String text = separator == DOUBLE_COLON ? line.replace("::", String.valueOf(DOUBLE_COLON)) : line;
        boolean isOther = text.indexOf(separator) < 0 && Character.isDigit(text.charAt(0)) && text.indexOf('"') < 0;
        List<String> cells = Fields.split(text, isOther ? Fields.separatorOf(text) : separator);
        if (separator == '\t' && tabsAlign && !line.contains("\"\"")) {
            cells.removeIf(String::isEmpty);
        }
        return cells;
    }

    private static String withoutLastMark(String line) {
        return line.length() > 1 && (line.endsWith(";") || line.endsWith(","))
                ? line.substring(0, line.length() - 1)
                : line;
    }

    private static String withoutAttributes(String line) {
        return line.endsWith("}") ? ATTRIBUTES.matcher(line).replaceFirst("") : line;
    }

    private static String withQuotedBreaks(String line, Lines lines) throws IOException {
        long opened = lines.number();
        String joined = line;
        for (int count = 0; Fields.endsInQuotes(joined); count++) {
            String more = lines.next();
            if (more == null || count == MOST_LINES_IN_A_FIELD || joined.length() > Limits.LONGEST_LINE) {
                throw lines.errorAt(opened, "a quotation mark is opened and not closed");
            }
            joined = joined.strip() + " " + more;
        }
        return joined;
    }
}
