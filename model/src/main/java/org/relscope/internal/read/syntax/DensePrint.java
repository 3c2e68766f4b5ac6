package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;

/** A matrix as R, MATLAB, Octave, Julia and SymPy print it. A wide one comes in blocks of columns, which are joined again. */
record DensePrint() implements Syntax {
    private static final Pattern NAME = Pattern.compile("\\w+ =");
    private static final Pattern SIZE = Pattern.compile(
            "(\\d{1,9}) ?[×x] ?(\\d{1,9}) (sparse |logical |u?int\\d+ |single )?\\w*(?i:matrix|array|adjoint|transpose).*");
    private static final Pattern BLOCK = Pattern.compile("Columns? \\d+( (through|and) \\d+)?:?");
    private static final Pattern R_COLUMNS = Pattern.compile("\\[,\\d+][\\[\\],\\d\\s]*");
    private static final Pattern TALL_BRACKET = Pattern.compile("[⎛-⎦]");
    private static final Pattern R_ROW = Pattern.compile("\\[(\\d{1,9}),]");

    static Optional<Syntax> find(List<String> start) {
        String first = start.get(0);
        boolean isPrint = SIZE.matcher(first).matches()
                || BLOCK.matcher(first).matches()
                || R_COLUMNS.matcher(first).matches()
                || first.startsWith("[1,] ")
                || TALL_BRACKET.matcher(first).lookingAt()
                || (NAME.matcher(first).matches()
                        && start.size() > 1
                        && start.get(1).matches("Columns? .*|[-\\d]\\S*\\s.*|\\d"));
        return isPrint ? Optional.of(new DensePrint()) : Optional.empty();
    }

    @Override
    public String description() {
        return "a printed matrix";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        List<Row> joined = new ArrayList<>();
        int row = 0;
        int blockWidth = -1;
        long promised = 0;
        boolean isFirstBlock = true;
        for (String text = lines.next(); text != null; text = lines.next()) {
            String line = TALL_BRACKET.matcher(text).replaceAll("").strip();
            Matcher size = SIZE.matcher(line);
            if (joined.isEmpty() && size.matches()) {
                promised = Long.parseLong(size.group(1));
            } else if (BLOCK.matcher(line).matches() || R_COLUMNS.matcher(line).matches()) {
                requireWholeBlock(lines, row, joined.size());
                blockWidth = line.startsWith("[") ? Fields.split(line, ' ').size() : -1;
                isFirstBlock = joined.isEmpty();
                row = 0;
            } else if (!line.isEmpty()
                    && !line.startsWith("```")
                    && !(joined.isEmpty() && NAME.matcher(line).matches())) {
                List<String> cells = cellsOf(line, row, lines);
                // R may have names for the rows and none for the columns.
                if (blockWidth > 0
                        && cells.size() == blockWidth + 1
                        && (!isFirstBlock || Fields.isNumber(cells.get(0)))) {
                    cells.remove(0);
                }
                if (isFirstBlock) {
                    joined.add(new Row(lines.number(), cells, Row.Form.MATRIX));
                } else if (row < joined.size()) {
                    joined.get(row).cells().addAll(cells);
                }
                row++;
            }
        }
        requireWholeBlock(lines, row, joined.size());
        if (row < promised || row == 0) {
            throw lines.error("the print-out ends after " + Words.count(row, "row"));
        }
        joined.forEach(rows);
    }

    private static List<String> cellsOf(String line, int row, Lines lines) {
        Matcher heading = R_ROW.matcher(line);
        boolean isHeaded = heading.lookingAt();
        if (isHeaded && Integer.parseInt(heading.group(1)) != row + 1) {
            throw lines.error("row " + (row + 1) + " must come here, not row " + heading.group(1));
        }
        List<String> cells =
                Fields.split(line.substring(isHeaded ? heading.end() : 0).strip(), ' ');
        cells.forEach(cell -> Syntax.refuseEllipsis(cell, lines::error));
        // R prints the pairs of a pattern matrix as bars.
        cells.replaceAll(cell -> cell.equals("|") ? "x" : cell.intern());
        return cells;
    }

    private static void requireWholeBlock(Lines lines, int rows, int rowsOfFirst) {
        if (rows != rowsOfFirst) {
            throw lines.error(
                    "this block of columns has " + Words.count(rows, "row") + ", but the first has " + rowsOfFirst);
        }
    }
}
