package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;

/** Rows of numbers that share a line, such as {@code 0 1; 1 2}, {@code 0 1, 1 2} or {@code 0,1 1,2}. */
record OneLine(String outer, String inner) implements Syntax {
    private static final List<OneLine> KINDS =
            List.of(new OneLine(";", "[ ,]+"), new OneLine("/", " +"), new OneLine(",", " +"), new OneLine(" +", ","));

    static Optional<Syntax> find(List<String> start) {
        // On several lines, commas are more likely decimal ones.
        return KINDS.stream()
                .filter(kind -> start.size() == 1
                        || (kind.outer.equals(";") && start.stream().noneMatch(line -> line.contains(","))))
                .filter(kind -> kind.rowsOf(start.get(0)).size() > 1)
                .filter(kind -> start.stream()
                        .limit(10)
                        .allMatch(line -> kind.rowsOf(line).stream()
                                .allMatch(row -> row.size() > 1 && row.stream().allMatch(Fields::isNumber))))
                .findFirst()
                .map(Syntax.class::cast);
    }

    private List<List<String>> rowsOf(String line) {
        return Stream.of(line.split(outer))
                .map(row -> List.of(row.strip().split(inner)))
                .toList();
    }

    @Override
    public String description() {
        return "rows of numbers on one line";
    }

    @Override
    public void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!TextTable.isRemark(line)) {
                rowsOf(line).forEach(cells -> rows.accept(new Row(lines.number(), cells, Row.Form.TUPLE)));
            }
        }
    }
}
