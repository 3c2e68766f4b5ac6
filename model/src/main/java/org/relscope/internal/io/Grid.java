package org.relscope.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A matrix written out, one row to a line. The cells are 0 and 1, run together or separated as {@link Fields} allows.
 * Either every row or none begins with a heading, and a first line of names gives the columns theirs. Lines that begin
 * with # or % are comments.
 */
final class Grid {
    /** The output grows with the cells and not with the pairs, so beyond this an edge list is the better form. */
    private static final long MOST_CELLS_WRITTEN = 1L << 28;

    private Grid() {}

    static Relation read(Lines lines) throws IOException {
        List<String> fields = lines.nextFields();
        List<String> columnNames = List.of();
        long headingLine = lines.number();
        if (fields != null && fields.size() > 1 && fields.stream().noneMatch(Grid::isCells)) {
            columnNames = fields;
            fields = lines.nextFields();
        }
        if (fields == null) {
            throw lines.error("the grid has no rows");
        }
        boolean headed = fields.size() > 1 && !Fields.isInteger(fields.get(0));
        List<String> rowNames = new ArrayList<>();
        Relation.Builder pairs = Relation.builder();
        int rows = 0;
        int columns = 0;
        for (; fields != null; fields = lines.nextFields()) {
            if (headed) {
                rowNames.add(fields.get(0));
            }
            int cells = readRow(lines, fields.subList(headed ? 1 : 0, fields.size()), rows, pairs);
            if (rows > 0 && cells != columns) {
                throw lines.error("this row has " + Words.count(cells, "cell") + ", but the first has " + columns);
            }
            columns = cells;
            rows++;
        }
        // Above the row headings there may be a name for the corner.
        int corner = columnNames.size() - columns;
        if (!columnNames.isEmpty() && corner != 0 && !(headed && corner == 1)) {
            throw lines.error("the rows have " + Words.count(columns, "cell") + ", but line " + headingLine + " has "
                    + Words.count(columnNames.size(), "heading"));
        }
        return pairs.build(rows, columns)
                .withLabels(
                        Labels.of(rowNames), Labels.of(columnNames.subList(Math.max(0, corner), columnNames.size())));
    }

    private static int readRow(Lines lines, List<String> fields, int row, Relation.Builder pairs) {
        int column = 0;
        for (String field : fields) {
            String cells = Fields.isBit(field) ? field.substring(0, 1) : field;
            if (cells.isEmpty()) {
                throw lines.error("cell " + (column + 1) + " of this row is blank; it must be 0 or 1");
            }
            for (int i = 0; i < cells.length(); i++, column++) {
                if (cells.charAt(i) == '1') {
                    pairs.add(row, column);
                } else if (cells.charAt(i) != '0') {
                    throw lines.error("cell " + (column + 1) + " of this row is "
                            + Words.quote(cells.substring(i, i + 1)) + "; it must be 0 or 1");
                }
            }
        }
        return column;
    }

    private static boolean isCells(String field) {
        return Fields.isBit(field) || Fields.isBits(field);
    }

    static void write(Relation relation, Writer out) throws IOException {
        if ((long) relation.rows() * relation.columns() > MOST_CELLS_WRITTEN) {
            throw new InputException("a grid of " + Words.size(relation.rows(), relation.columns())
                    + " cells is too large; write .edges or .mtx");
        }
        for (int row = 0; row < relation.rows(); row++) {
            BitSet ones = new BitSet();
            relation.forEachIn(new Region(row, row, 0, relation.columns() - 1L), (same, column) -> ones.set(column));
            for (int column = 0; column < relation.columns(); column++) {
                out.write(ones.get(column) ? '1' : '0');
            }
            out.write('\n');
        }
    }
}
