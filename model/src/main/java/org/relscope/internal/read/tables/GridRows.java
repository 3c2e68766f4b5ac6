package org.relscope.internal.read.tables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Reads the rows of a {@link Grid}. */
final class GridRows implements TableFormat.RowReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all|Σ");

    private final TablePass attempt;
    private final TextTable table;
    private final GridLayout layout;
    private final boolean areRuns;
    private final boolean hasZeros;

    /** With neither headings nor zeros, an empty line or column is part of the matrix. */
    private final boolean isBare;

    private final int rawWidth;
    private final Relation.Builder pairs = Relation.builder();
    private final List<String> rowNames = new ArrayList<>();
    private final Set<Cell> seen = EnumSet.noneOf(Cell.class);
    private String yes = "";
    private boolean hasWeights;
    private long passed;
    private long line = 1;
    private int rows;
    private int columns;

    GridRows(TablePass attempt) {
        this.attempt = attempt;
        table = attempt.table();
        layout = GridLayout.of(table, attempt.options());
        if (layout.guess() == NumberedHeader.OPEN) {
            throw attempt.doubtAboutHeader("the column headings", "a row of weights");
        }
        areRuns = GridLayout.areRuns(layout.cells());
        hasZeros = areRuns
                || Columns.all(layout.cells()).stream()
                        .map(Cell::of)
                        .anyMatch(cell -> cell == Cell.ZERO || cell == Cell.NO);
        rawWidth = Columns.usualWidth(
                table.rows().stream().map(Row::cells).skip(layout.above()).toList());
        isBare = !hasZeros && layout.header().isEmpty() && (!layout.isHeaded() || table.form() != Row.Form.KEYED);
        columns = areRuns
                ? 0
                : isBare
                        ? rawWidth - (layout.isHeaded() ? 1 : 0)
                        : !layout.header().isEmpty() || isEven() ? layout.width() : 0;
    }

    private boolean isEven() {
        return table.rows().stream()
                .skip(layout.above())
                .allMatch(row -> row.cells().size() == rawWidth);
    }

    @Override
    public void accept(Row row) {
        List<String> fields = table.fields(row);
        line = row.line();
        if (passed < layout.above()) {
            if (!fields.isEmpty()) {
                noteRowAbove(++passed == layout.above());
            }
            return;
        }
        if (fields.isEmpty()
                && row.form() != Row.Form.LIST
                && (hasZeros || layout.isHeaded())
                && row.form() != Row.Form.MATRIX) {
            return;
        }
        List<String> cells = isBare ? row.cells() : fields;
        if (layout.isHeaded() && !cells.isEmpty()) {
            rowNames.add(NodeNames.label(cells.get(0).replaceFirst(":$", "")));
            cells = Columns.from(cells, 1);
        }
        int count = areRuns ? readRuns(cells) : readCells(cells);
        // A spreadsheet may leave out the blanks at the end of a row.
        boolean isPadded = count < columns
                && !areRuns
                && !table.isSpaced()
                && (row.cells().size() >= rawWidth
                        || (!hasZeros && !layout.header().isEmpty()));
        if (isPadded) {
            seen.add(Cell.BLANK);
        } else if (columns > 0 ? count != columns : count == 0) {
            throw error("this row has " + Words.count(count, "cell") + ", but "
                    + (rows > 0 && layout.header().isEmpty()
                            ? "the first has " + columns
                            : "there " + (columns == 1 ? "is " : "are ") + Words.count(columns, "column")));
        }
        columns = Math.max(columns, count);
        rows++;
    }

    private void noteRowAbove(boolean isLast) {
        if (isLast && layout.statedRows() > 0) {
            attempt.note("line " + line + " was taken as the size");
        } else if (!isLast || layout.header().isEmpty()) {
            attempt.note("line " + line + " was taken as a title");
        } else if (layout.guess() == NumberedHeader.YES && !layout.hasBlankCorner()) {
            attempt.note("line " + line + " was taken as a header; if it is a row, say so with --no-header");
        }
    }

    private int readRuns(List<String> fields) {
        int column = 0;
        for (String field : fields) {
            String bits = Fields.isBit(field) ? field.substring(0, 1) : field;
            for (int i = 0; i < bits.length(); i++, column++) {
                if (bits.charAt(i) == '1') {
                    pairs.add(rows, column);
                } else if (bits.charAt(i) != '0') {
                    throw wrongCell(column, bits.substring(i, i + 1), "0 or 1");
                }
            }
        }
        return column;
    }

    private int readCells(List<String> fields) {
        for (int column = 0; column < fields.size(); column++) {
            String field = fields.get(column);
            Cell cell = Cell.of(field);
            if (cell == Cell.OTHER) {
                throw wrongCell(
                        column,
                        field,
                        field.matches("(?i)[-+]?(inf(inity)?|∞)")
                                ? "0 where there is no pair, as infinity could mean either"
                                : "a number, a cross, true or false");
            }
            // Among numbers a letter is a slip of the finger, and of two marks either could mean no.
            boolean isLetter = cell.isSymbol() && field.length() == 1 && Character.isLetter(field.charAt(0));
            if ((isLetter && seen.contains(Cell.NUMBER))
                    || (cell == Cell.NUMBER && yes.length() == 1)
                    || (cell == Cell.YES && !yes.isEmpty() && !yes.equalsIgnoreCase(field))) {
                throw wrongCell(column, field, "written as the cells before it are");
            }
            yes = cell == Cell.YES ? field : yes;
            hasWeights |= cell == Cell.NUMBER && !hasWeights && !Fields.isBit(field);
            seen.add(cell);
            if (cell.isPair()) {
                pairs.add(rows, column);
            }
        }
        return fields.size();
    }

    @Override
    public Relation finish() {
        if (rows == 0 || columns == 0) {
            throw error("the grid has no rows");
        }
        if (layout.statedRows() > 0 && rows != layout.statedRows()) {
            throw error("the grid has " + Words.count(rows, "row") + ", but its first line promises "
                    + Words.number(layout.statedRows()));
        }
        // Above the row headings there may be a name for the corner.
        int corner = layout.header().size() - columns;
        if (!layout.header().isEmpty() && corner != 0 && !(layout.isHeaded() && corner == 1)) {
            throw error("the rows have " + Words.count(columns, "cell") + ", but the header has "
                    + Words.count(layout.header().size(), "heading"));
        }
        if (hasWeights) {
            attempt.note("each number other than zero was taken as a pair");
        }
        if (seen.contains(Cell.MISSING) || (seen.contains(Cell.BLANK) && (hasZeros || isBare))) {
            attempt.note("a blank or missing cell was taken as no pair");
        }
        if (layout.isHeaded()
                && layout.header().isEmpty()
                && table.form() == Row.Form.FIELDS
                && Fields.isNumber(rowNames.get(0))) {
            attempt.note("the first column was taken as the numbers of the rows");
        }
        List<String> columnNames = Columns.from(layout.header(), Math.max(0, corner)).stream()
                .map(NodeNames::label)
                .toList();
        return withoutTotals(pairs.build(rows, columns), columnNames);
    }

    /** A pivot table ends in a row and a column of sums. */
    private Relation withoutTotals(Relation relation, List<String> columnNames) {
        int height = rows - (endsInTotal(rowNames) ? 1 : 0);
        int width = columns - (endsInTotal(columnNames) ? 1 : 0);
        Relation kept = relation;
        if (height < rows || width < columns) {
            attempt.note("the totals were left out");
            Relation.Builder inner = Relation.builder();
            relation.forEachIn(new Region(0, height - 1L, 0, width - 1L), inner::add);
            kept = inner.build(height, width);
        }
        return kept.withLabels(
                Labels.of(rowNames.subList(0, Math.min(height, rowNames.size()))),
                Labels.of(columnNames.subList(0, Math.min(width, columnNames.size()))));
    }

    private boolean endsInTotal(List<String> names) {
        String last = names.size() < 2 ? "" : names.get(names.size() - 1);
        // As a word among words, "all" or "sum" is only a name.
        return hasWeights && TOTAL.matcher(last).matches() && !last.equals(last.toLowerCase(Locale.ROOT));
    }

    private InputException wrongCell(int column, String text, String wanted) {
        return error("cell " + (column + 1) + " of this row is " + Words.quote(text) + "; it must be " + wanted);
    }

    private InputException error(String cause) {
        return table.error(line, cause);
    }
}
