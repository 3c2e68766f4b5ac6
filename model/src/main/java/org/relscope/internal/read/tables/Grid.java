package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.relscope.internal.read.Cells;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/**
 * A matrix written out, one row to a line, with or without headings. A {@link Cell} is a pair if it is a number other than
 * zero, a cross or "true". Bits may be run together.
 */
public final class Grid extends TableFormat {
    @Override
    Fit.Grade grade(TextTable table, ReadOptions options) {
        List<List<String>> all = table.fields();
        boolean isEdgeList = StatedSize.isInComment(table)
                || all.stream()
                        .limit(Limits.MOST_TITLE_LINES)
                        .anyMatch(fields -> Headings.of(fields).isPresent());
        GridLayout layout = GridLayout.of(table, options);
        if (all.isEmpty() || (isEdgeList && table.form() == Row.Form.FIELDS && !layout.isLabelledBits(table))) {
            return Fit.Grade.NONE;
        }
        List<String> cells = Columns.all(layout.cells());

        if (GridLayout.areRuns(layout.cells())) {
            return Fit.Grade.LIKELY;
        }
        if (Columns.share(cells, field -> Cell.of(field) == Cell.OTHER) >= 0.5
                || (cells.isEmpty() && !layout.hasBlankCorner())) {
            return table.form() == Row.Form.MATRIX ? Fit.Grade.POSSIBLE : Fit.Grade.NONE;
        }
        return isLikely(table, layout) ? Fit.Grade.LIKELY : Fit.Grade.POSSIBLE;
    }

    private static boolean isLikely(TextTable table, GridLayout layout) {
        List<List<String>> rows = layout.cells();
        List<String> cells = Columns.all(rows);
        int width = layout.width();
        boolean areBits = Columns.haveNoWeights(cells);
        if (Columns.haveWords(rows, width)) {
            // With a column of remarks it is still a grid, and the remark is the error.
            return layout.hasBlankCorner() && areBits && width > 3;
        }
        if (layout.hasBlankCorner() || table.form() == Row.Form.MATRIX || layout.statedRows() > 0) {
            return true;
        }
        if (Headings.nameAnAttribute(layout.header())) {
            return false;
        }
        boolean isRagged = Columns.widths(rows) > 1 && !cells.contains("");
        if (table.form() == Row.Form.KEYED) {
            return !isRagged
                    && !EdgeList.isKeyedList(table)
                    && ((areBits && cells.stream().allMatch(Fields::isNumber) && width > 1)
                            || !rows.stream().allMatch(Columns::areDistinct));
        }
        if (isRagged && endsInBlanks(table, layout, areBits)) {
            return true;
        }
        if (isRagged && !(areBits && width > 2) && !hasOneFault(rows)) {
            return false;
        }
        if (cells.stream().anyMatch(field -> Cell.of(field).isSymbol())) {
            // Two columns of single letters are more likely nodes called x and y.
            return Cell.countIn(cells) == cells.size()
                    ? width > 2 || !cells.stream().allMatch(field -> field.matches("\\p{L}"))
                    : areBits && width > 2 && cells.stream().anyMatch(Fields::isBit);
        }
        return Headings.areSerial(Columns.from(layout.header(), layout.isHeaded() ? 1 : 0))
                || numbersAreCells(table, layout, areBits);
    }

    /** Whether the short rows are filled up with blanks, in a table that writes no zeros. */
    private static boolean endsInBlanks(TextTable table, GridLayout layout, boolean areBits) {
        return table.rows().stream().map(row -> row.cells().size()).distinct().count() == 1
                && !Columns.all(layout.cells()).contains("0")
                && (areBits || (layout.width() > 3 && !layout.header().isEmpty()));
    }

    /** Most rows agree, and values repeat within them, which they do not in lists of neighbours. */
    private static boolean hasOneFault(List<List<String>> rows) {
        int width = Columns.usualWidth(rows);
        return width > 2
                && Columns.share(rows, row -> row.size() == width) >= 0.6
                && !rows.stream().allMatch(Columns::areDistinct);
    }

    private static boolean numbersAreCells(TextTable table, GridLayout layout, boolean areBits) {
        List<List<String>> rows = layout.cells();
        int width = layout.width();
        if (width == 1) {
            return areBits && !layout.isHeaded();
        }
        if (layout.isHeaded()) {
            return namedRowsLookLikeCells(table, layout, areBits);
        }
        Numbers numbers = Numbers.of(rows, width);
        if (areBits) {
            return width > 2 || table.form() != Row.Form.TUPLE || !numbers.arePairsDistinct();
        }
        if (table.form() == Row.Form.LIST) {
            return width > 2 || rows.size() <= 2 || numbers.zerosInBoth() >= 0.4 || numbers.suggestGrid();
        }
        return (numbers.suggestGrid() || (layout.guess() != NumberedHeader.NO && width > 3))
                && (rows.size() > 1 || width > 4);
    }

    private static boolean namedRowsLookLikeCells(TextTable table, GridLayout layout, boolean areBits) {
        List<List<String>> rows = layout.cells();
        List<String> heads = Columns.column(Columns.from(table.fields(), layout.above()), 0);
        boolean hasZeros =
                Columns.share(Columns.all(rows), field -> Cell.of(field).isEmpty()) >= 0.2;
        if (heads.stream().allMatch(Fields::isNumber)) {
            // The numbers that head the rows may be the first of a pair.
            return layout.width() > 3
                    || (areBits && layout.width() > 2)
                    || Numbers.of(Columns.from(table.fields(), layout.above()), layout.width() + 1)
                            .suggestGrid();
        }
        return areBits
                || (Columns.areDistinct(heads)
                        && (layout.width() > 3
                                || hasZeros
                                || !Columns.column(rows, 0).stream().allMatch(Columns::isIndex)));
    }

    @Override
    RowReader start(TablePass attempt) {
        return new GridRows(attempt);
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.HEADER, ReadOption.ENCODING);
    }

    public static void write(Relation relation, Writer out) throws IOException {
        Cells.requireWritable(relation, "a grid");
        for (int row = 0; row < relation.rows(); row++) {
            BitSet ones = Cells.ofRow(relation, row);
            for (int column = 0; column < relation.columns(); column++) {
                out.write(ones.get(column) ? '1' : '0');
            }
            out.write('\n');
        }
    }
}
