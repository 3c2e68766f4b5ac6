package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.relscope.internal.io.Fields;
import org.relscope.internal.io.Lines;
import org.relscope.internal.read.Cells;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A matrix written out, one row to a line. The cells are 0 and 1, run together or separated as {@link Fields} allows.
 * Either every row or none begins with a heading, and a first line of names gives the columns theirs. Lines that begin
 * with # or % are comments.
 */
public final class Grid implements FormatReader {
    @Override
    public Fit fit(Request request) throws IOException {
        return TableKind.fit(request, TableKind.GRID);
    }

    @Override
    public Reading read(Request request) throws IOException {
        try (Lines lines = request.lines()) {
            return request.reading(read(new Table(lines, Table.sample(request.input())), request::note));
        }
    }

    static Relation read(Table table, Consumer<String> notes) throws IOException {
        Lines lines = table.lines();
        List<List<String>> first = table.sample().table();
        int width = first.isEmpty() ? 0 : first.get(first.size() - 1).size();
        List<String> columnNames = List.of();
        long headingLine = 0;
        List<String> fields = table.next();
        for (int above = 0;
                fields != null
                        && above < Table.MOST_TITLE_LINES
                        && isAboveTheCells(fields, width, above == 0 || columnNames.isEmpty());
                above++) {
            if (headingLine > 0) {
                notes.accept("line " + headingLine + " was taken as a title");
            }
            columnNames = fields;
            headingLine = lines.number();
            fields = table.next();
        }
        if (fields == null) {
            throw lines.error("the grid has no rows");
        }
        boolean hasCorner = columnNames.size() == fields.size()
                && (columnNames.get(0).isEmpty()
                        || !first.stream().skip(first.size() / 2).allMatch(row -> isCells(row.get(0))));
        boolean headed = fields.size() > 1 && (hasCorner || !Fields.isInteger(fields.get(0)));
        List<String> rowNames = new ArrayList<>();
        Relation.Builder pairs = Relation.builder();
        int rows = 0;
        int columns = 0;
        for (; fields != null; fields = table.next()) {
            if (headed) {
                rowNames.add(fields.get(0));
            }
            int cells = readRow(lines, fields.subList(headed ? 1 : 0, fields.size()), rows, pairs);
            if (cells == 0 || (rows > 0 && cells != columns)) {
                throw lines.error("this row has " + Words.count(cells, "cell") + ", but the first has " + columns);
            }
            columns = cells;
            rows++;
        }
        // Above the row headings there may be a name for the corner.
        int corner = columnNames.size() - columns;
        if (!columnNames.isEmpty() && corner != 0 && !(headed && corner == 1)) {
            if (columnNames.size() > 1 && table.sample().separator() != ' ') {
                throw lines.error("the rows have " + Words.count(columns, "cell") + ", but line " + headingLine
                        + " has " + Words.count(columnNames.size(), "heading"));
            }
            notes.accept("line " + headingLine + " was taken as a title");
            columnNames = List.of();
        }
        return pairs.build(rows, columns)
                .withLabels(
                        Labels.of(rowNames),
                        Labels.of(columnNames.subList(Math.max(0, columnNames.size() - columns), columnNames.size())));
    }

    /** A title or the headings. Headings may be numbers, if the corner before them is empty or they are not all 0 and 1. */
    private static boolean isAboveTheCells(List<String> fields, int width, boolean mayBeHeadings) {
        boolean isWords = !isCells(fields.get(0))
                && (fields.size() == 1
                        ? fields.get(0)
                                                .chars()
                                                .filter(character -> character == '0' || character == '1')
                                                .count()
                                        * 2
                                < fields.get(0).length()
                        : fields.stream().skip(1).filter(Grid::isCells).count() * 2 < fields.size() - 1
                                || fields.size() < width - 1);
        return isWords || (mayBeHeadings && fields.get(0).isEmpty());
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
                            + Words.quote(i == 0 && fields.size() > 1 ? cells : cells.substring(i, i + 1))
                            + "; it must be 0 or 1");
                }
            }
        }
        return column;
    }

    static boolean isCells(String field) {
        return Fields.isBit(field) || Fields.isBits(field);
    }

    public static void write(Relation relation, Writer out) throws IOException {
        Cells.requireWritable(relation, "a grid");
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
