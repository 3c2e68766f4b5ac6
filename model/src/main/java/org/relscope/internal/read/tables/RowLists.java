package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/**
 * The columns of each row in turn, with nothing that names the row: {@code [[1, 3], [0], []]}, or the same as lines, of which
 * a blank one is a row without pairs.
 */
public final class RowLists extends TableFormat {
    @Override
    Fit.Grade grade(TextTable table, ReadOptions options) {
        List<List<String>> rows = table.fields();
        List<String> columns = Columns.all(rows);
        if ((table.form() != Row.Form.LIST && table.form() != Row.Form.FIELDS)
                || rows.size() < 2
                || !columns.stream().allMatch(Columns::isIndex)
                || !rows.stream().allMatch(Columns::areDistinct)) {
            return Fit.Grade.NONE;
        }
        long height = table.form() == Row.Form.LIST
                ? rows.size()
                : table.rows().get(table.rows().size() - 1).line();
        boolean isSquare = !table.isWhole()
                || columns.stream().allMatch(column -> Columns.valueOf(column) < height + (options.fromOne() ? 1 : 0));
        boolean isOrdered = rows.stream().allMatch(Columns::ascend);
        if (table.form() == Row.Form.LIST) {
            int width = Columns.usualWidth(rows);
            boolean isRegular = isSquare && (width == 2 ? isSymmetric(rows) : width == 1 || isOrdered);
            return Columns.widths(rows) > 1 || isRegular || width == 0 ? Fit.Grade.LIKELY : Fit.Grade.NONE;
        }
        if (Columns.widths(rows) == 1) {
            return Fit.Grade.NONE;
        }
        boolean isHeadless =
                Columns.widths(rows) > 2 && isOrdered && isSquare && !Columns.ascend(Columns.column(rows, 0));
        return isHeadless ? Fit.Grade.LIKELY : Fit.Grade.POSSIBLE;
    }

    /** Two neighbours each are a cycle's lists, and by chance a list of pairs. */
    private static boolean isSymmetric(List<List<String>> rows) {
        return rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(row -> rows.get(row).stream()
                                .mapToLong(Columns::valueOf)
                                .allMatch(column -> column < rows.size()
                                        && column != row
                                        && rows.get((int) column).contains(Integer.toString(row))));
    }

    @Override
    RowReader start(TablePass attempt) {
        TextTable table = attempt.table();
        NodeNumbers nodes =
                new NodeNumbers(attempt, true, true, attempt.options().twoSided(), StatedSize.statedBy(table));
        return new RowReader() {
            private long firstLine;
            private int next;

            @Override
            public void accept(Row row) {
                nodes.at(row);
                firstLine = firstLine == 0 ? row.line() : firstLine;
                int index = row.form() == Row.Form.FIELDS
                        ? (int) Math.min(row.line() - firstLine, Limits.LONGEST_SIDE - 1)
                        : next++;
                nodes.row(index);
                row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .forEach(column -> nodes.add(index, nodes.column(column), false));
            }

            @Override
            public Relation finish() {
                if (attempt.options().format().isEmpty()) {
                    attempt.note("each list was taken as the columns of one row");
                }
                return nodes.build();
            }
        };
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.TWO_SIDED, ReadOption.FROM_ONE, ReadOption.ENCODING);
    }
}
