package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;

/** The entries of a sparse matrix, printed as {@code (row, column) value}: by SciPy from 0, by MATLAB and Octave from 1. */
record SparsePrint(int base) implements Syntax {
    private static final Pattern ENTRY =
            Pattern.compile("\\((\\d{1,10}), ?(\\d{1,10})\\)\\s*(?:->|[:=]|\\s)\\s*([-+.\\w]+)");
    private static final Pattern HEADING = Pattern.compile(
            "\\w+ =|Coords\\s+Values|<.* sparse (matrix|array) .*|with \\d+ stored .*|Compressed Column Sparse .*|\\d+ ?[×x] ?\\d+ sparse .*");
    private static final Pattern SIZE =
            Pattern.compile("(?:shape \\(|rows = |^<?)(\\d+)(?:, |, cols = | ?[×x] ?)(\\d+)");

    static Optional<Syntax> find(List<String> start) {
        List<String> headings =
                start.stream().takeWhile(HEADING.asMatchPredicate()).toList();
        if (headings.size() == start.size()
                || !ENTRY.matcher(start.get(headings.size())).matches()) {
            return Optional.empty();
        }
        // Only MATLAB writes no space after the comma, but a person may do so too, and count from 0.
        boolean isFromOne = headings.stream().anyMatch(line -> line.matches("\\w+ =|Compressed Column.*|\\d.*"));
        return Optional.of(new SparsePrint(isFromOne ? 1 : 0));
    }

    @Override
    public String description() {
        return "a printed sparse matrix";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        boolean isInHeadings = true;
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher entry = ENTRY.matcher(line);
            Matcher size = SIZE.matcher(line);
            if (entry.matches()) {
                isInHeadings = false;
                if (!Fields.isZero(entry.group(3)) && !entry.group(3).equalsIgnoreCase("false")) {
                    rows.accept(new Row(
                            lines.number(),
                            List.of(index(entry.group(1), lines), index(entry.group(2), lines)),
                            Row.Form.TUPLE));
                }
            } else if (isInHeadings && size.find()) {
                rows.accept(new Row(lines.number(), List.of(size.group(1), size.group(2)), Row.Form.SIZE));
            } else if (!isInHeadings && !TextTable.isRemark(line)) {
                Syntax.refuseEllipsis(line.matches("[:\\s]+") ? "…" : line, lines::error);
                throw lines.error("an entry must be like \"(0, 1) 2.5\", not " + Words.quote(line));
            }
        }
        if (base == 1) {
            notes.accept("the indices were taken to count from 1, as MATLAB and Octave print them");
        }
    }

    private String index(String number, Lines lines) {
        return Long.toString(lines.integer(number, "an index", base, Limits.LONGEST_SIDE - 1L) - base);
    }
}
