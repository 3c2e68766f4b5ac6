package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;

/** One matrix, array or tabular of LaTeX, or only the rows of one. Rules, colours and fonts are passed over. */
record Latex() implements Syntax {
    private static final String ENVIRONMENT = "\\w{0,6}[mM]atrix\\*?|\\w{0,5}[aA]rray|tabular|longtable";
    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin\\{(" + ENVIRONMENT + ")}|\\\\(k?bordermatrix|p?matrix)\\s*\\{");
    private static final Pattern COLUMNS = Pattern.compile("\\s*(\\[\\w])?\\s*\\{(?:[^{}]|\\{[^{}]*+})*+}");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\\\\\(\\s*\\[[^\\]]{0,20}])?|\\\\cr\\b|\\\\tabularnewline\\b");
    private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern DOTS = Pattern.compile("\\\\[lcvd]?dots");
    private static final Pattern DECORATION = Pattern.compile(
            "\\\\(cline|cmidrule(\\(\\w*\\))?|(text|cell|row)?color(box)?|[hv]?phantom)(\\[\\w*])?\\{[^{}]*+}|\\\\multicolumn\\{1}\\{[^{}]*+}"
                    + "|\\\\(hline|hdashline|(top|mid|bottom)rule|(text|math)(bf|it|rm|tt|sf|sc)?|bf|it|bm|boldsymbol|emph|boxed|underline|mbox|quad)\\b"
                    + "|\\\\[,;:! ]|(?<!\\\\)[${}~]");
    private static final Map<String, String> SIGNS = Map.of(
            "\\cdot",
            "·",
            "\\times",
            "×",
            "\\checkmark",
            "✓",
            "\\bullet",
            "•",
            "\\ast",
            "*",
            "\\star",
            "*",
            "\\infty",
            "∞",
            "--",
            "-");

    static Optional<Syntax> find(List<String> start) {
        String first = start.get(0);
        boolean isLatex = (first.contains("&") && ROW_END.matcher(first).find())
                || (first.matches(".{0,40}[\\\\$].*|\\w{1,20} ?=")
                        && start.stream()
                                .limit(20)
                                .anyMatch(line -> BEGIN.matcher(line).find()));
        return isLatex && !Lines.isComment(first) ? Optional.of(new Latex()) : Optional.empty();
    }

    @Override
    public String description() {
        return "a matrix in LaTeX";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        String text = wholeText(lines);
        Matcher begin = BEGIN.matcher(text);
        boolean hasBegin = begin.find();
        String environment = hasBegin && begin.group(1) != null ? begin.group(1) : "";
        int start = hasBegin ? begin.end() : 0;
        int end = !hasBegin
                ? text.length()
                : environment.isEmpty() ? closingBrace(text, start) : text.indexOf("\\end{" + environment + "}", start);
        if (end < 0) {
            throw lines.error("the matrix is opened and not closed");
        }
        Matcher columns = (environment.endsWith("*") ? Pattern.compile("\\[\\w]") : COLUMNS)
                .matcher(text)
                .region(start, end);
        if (!environment.matches("(.*atrix)?") && columns.lookingAt()) {
            start = columns.end();
        }
        if (hasBegin
                && (begin.find()
                        || text.substring(end)
                                .replaceAll("\\\\caption\\{.*", "")
                                .matches("(?s).*[&^'].*"))) {
            throw lines.error("there is a second matrix, a power or a transpose; the text must hold one plain matrix");
        }
        Row.Form form = environment.matches("tabular|longtable") || !hasBegin ? Row.Form.FIELDS : Row.Form.MATRIX;
        long line = 1 + lineEnds(text, 0, start);
        Matcher rowEnd = ROW_END.matcher(text).region(start, end);
        while (start < end) {
            boolean isEnded = rowEnd.find();
            String row = text.substring(start, isEnded ? rowEnd.start() : end);
            long at = line + lineEnds(row, 0, row.stripTrailing().length());
            List<String> cells = Stream.of(CELL_END.split(row, -1))
                    .map(cell -> plain(cell, cause -> lines.errorAt(at, cause)))
                    .toList();
            if (!cells.equals(List.of(""))) {
                rows.accept(new Row(at, cells, form));
            }
            int next = isEnded ? rowEnd.end() : end;
            line += lineEnds(text, start, next);
            start = next;
        }
    }

    /** Without comments, and with every line where it was. */
    private static String wholeText(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        long number = 1;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (text.length() + line.length() + lines.number() - number > Limits.LONGEST_LINE) {
                throw lines.error(
                        "a matrix in LaTeX may have at most " + Words.count(Limits.LONGEST_LINE, "character"));
            }
            text.append("\n".repeat((int) (lines.number() - number)))
                    .append(line.startsWith("```") ? "" : COMMENT.matcher(line).replaceFirst(""));
            number = lines.number();
        }
        return text.toString();
    }

    private static String plain(String cell, Function<String, InputException> error) {
        if (DOTS.matcher(cell).find()) {
            Syntax.refuseEllipsis("…", error);
        }
        if (cell.contains("\\multi") && !cell.contains("\\multicolumn{1}")) {
            throw error.apply("a cell spans several rows or columns");
        }
        String text = DECORATION.matcher(cell).replaceAll("").strip();
        return SIGNS.getOrDefault(text, text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\([&%_#$])", "$1"))
                .intern();
    }

    private static int closingBrace(String text, int from) {
        int depth = 1;
        for (int at = from; at < text.length(); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static long lineEnds(String text, int from, int to) {
        return IntStream.range(from, to).filter(at -> text.charAt(at) == '\n').count();
    }
}
