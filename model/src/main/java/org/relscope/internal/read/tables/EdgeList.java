package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.PairWriter;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/**
 * One pair to a line: the row, then the column, then any further fields, which are ignored. A header may name other
 * fields for them. Without a {@link StatedSize}, the matrix is the smallest square that holds the pairs.
 */
public final class EdgeList extends TableFormat {
    @Override
    Fit.Grade grade(TextTable table, ReadOptions options) {
        boolean namesLabels = table.fields().stream()
                .limit(Limits.MOST_TITLE_LINES)
                .flatMap(line -> Headings.of(line).stream())
                .anyMatch(Headings::areLabels);
        if ((namesLabels || StatedSize.isInComment(table)) && table.form() == Row.Form.FIELDS) {
            return Fit.Grade.CERTAIN;
        }
        if (table.fields().isEmpty()) {
            return Fit.Grade.NONE;
        }
        boolean isLikely = table.form() == Row.Form.KEYED ? isKeyedList(table) : isLikely(table, options);
        return isLikely ? Fit.Grade.LIKELY : Fit.Grade.POSSIBLE;
    }

    /** Whether each arrow or colon has one neighbour after it, and perhaps a weight, which shows in a node with two lines. */
    static boolean isKeyedList(TextTable table) {
        List<List<String>> body = table.fields();
        int width = Columns.usualWidth(body);
        if (Columns.widths(body) > 1 || GridLayout.areRuns(Columns.withoutFirstColumn(body))) {
            return false;
        }
        return Columns.areDistinct(Columns.column(body, 0))
                ? width == 2 && table.isWhole()
                : width == 2 || (width == 3 && Columns.column(body, 2).stream().allMatch(Fields::isNumber));
    }

    private static boolean isLikely(TextTable table, ReadOptions options) {
        EdgeLayout layout = EdgeLayout.of(table, options);
        List<List<String>> body = layout.body();
        List<String> header = layout.header();
        if (body.isEmpty()
                || (header.size() < 3
                        && Columns.widths(body) > 1
                        && NeighbourLists.goBeyondPairs(body)
                        && !SizeLine.countsTheRest(table, layout))) {
            return false;
        }
        if (Headings.of(header).isPresent() || Headings.nameAnAttribute(header)) {
            return !GridLayout.of(table, options).isLabelledBits(table);
        }
        if (layout.skipsNodes(table) || isPlainlyGrid(table, options, layout)) {
            return false;
        }
        List<List<String>> pairs = Columns.from(body, SizeLine.linesUnlikePairs(table, layout));
        if (pairs.isEmpty()) {
            return !body.get(0).stream().allMatch(Fields::isBit);
        }
        int width = Columns.usualWidth(pairs);
        if (width < 2 || hasGaps(pairs, layout.headings(), width)) {
            return false;
        }
        if (layout.headings().column() == 2 && layout.headings().row() == 0) {
            return true;
        }
        if (layout.headings().row() == 1) {
            return areNumberedPairs(pairs, width);
        }
        List<String> ends = Columns.all(pairs.stream().map(layout::pairOf).toList());
        return Columns.share(ends, Fields::isNumber) >= 0.75
                ? numbersArePairs(table.form(), pairs, width)
                : namesArePairs(pairs, width, table.isSpaced());
    }

    /** Bits run together, headings such as A B C, a blank corner over one column, or nothing but marks or bits. */
    private static boolean isPlainlyGrid(TextTable table, ReadOptions options, EdgeLayout layout) {
        List<String> header = layout.header();
        boolean hasCorner = !header.isEmpty() && header.get(0).isEmpty();
        GridLayout grid = GridLayout.of(table, options);
        List<String> cells = Columns.all(grid.cells());
        boolean areMarks = (grid.width() > 2 || grid.above() > 0)
                && cells.stream().noneMatch(Fields::isNumber)
                && Cell.countIn(cells) == cells.size();
        boolean areHeadedBits =
                grid.isHeaded() && grid.width() > 2 && cells.stream().allMatch(Fields::isBit);
        return areMarks
                || areHeadedBits
                || GridLayout.areRuns(grid.cells())
                || Headings.areSerial(Columns.from(header, hasCorner ? 1 : 0))
                || (hasCorner && header.size() <= 2);
    }

    /** A name with no target is a node without pairs, but blanks before other fields are a grid's. */
    private static boolean hasGaps(List<List<String>> body, Headings headings, int width) {
        return Columns.share(Columns.column(body, headings.row()), String::isEmpty) > 0.2
                || (width > 2 && Columns.column(body, headings.column()).contains(""));
    }

    /** As pandas saves a table of pairs, after a column that numbers the lines. */
    private static boolean areNumberedPairs(List<List<String>> body, int width) {
        List<List<String>> rest = Columns.withoutFirstColumn(body);
        Numbers numbers = Numbers.of(rest, width - 1);
        return Columns.count(Columns.column(body, 0))
                && (Columns.share(Columns.all(rest), field -> Cell.of(field) == Cell.OTHER) > 0.25
                        || (numbers.areIndices() && numbers.suggestPairs() && !numbers.suggestGrid()));
    }

    private static boolean numbersArePairs(Row.Form form, List<List<String>> body, int width) {
        Numbers numbers = Numbers.of(body, width);
        boolean isPairsOrTriples =
                numbers.areIndices() && width <= 3 && numbers.zerosBeyond() == 0 && Columns.widths(body) == 1;
        return switch (form) {
            case MATRIX -> isPairsOrTriples && !numbers.areBits() && numbers.arePairsDistinct() && body.size() > width;
            case LIST ->
                isPairsOrTriples
                        && numbers.suggestPairs()
                        && (numbers.arePairsDistinct() || numbers.zerosInBoth() < 0.125);
            case TUPLE -> isPairsOrTriples || numbers.suggestPairs();
            default -> numbers.suggestPairs() || (numbers.areIndices() && Columns.haveWords(body, width));
        };
    }

    private static boolean namesArePairs(List<List<String>> body, int width, boolean isSpaced) {
        List<String> second = Columns.column(body, 1);
        if (width == 2) {
            return true;
        }
        if (!second.stream().allMatch(Fields::isNumber)) {
            // Lines of words in which no node comes twice are sentences.
            boolean isProse = (isSpaced || body.size() == 1)
                    && Columns.haveWords(
                            body.stream().map(row -> Columns.from(row, 2)).toList(), 1)
                    && Columns.areDistinct(Columns.all(List.of(Columns.column(body, 0), second)));
            return !isProse && !NeighbourLists.goBeyondPairs(body);
        }
        // A name and then numbers is a grid's row, unless the name comes again or the numbers are few and not zero.
        List<List<String>> rest = Columns.withoutFirstColumn(body);
        return !Columns.all(rest).stream().allMatch(Fields::isBit)
                && (!Columns.areDistinct(Columns.column(body, 0))
                        || (width <= 4 && second.stream().allMatch(field -> Columns.valueOf(field) > 0))
                        || Columns.haveWords(rest, width - 1));
    }

    @Override
    RowReader start(TablePass attempt) throws IOException {
        return new EdgeRows(attempt);
    }

    public static void write(Relation relation, Writer out) throws IOException {
        out.write("# rows " + relation.rows() + " columns " + relation.columns() + "\n");
        PairWriter.forEach(relation, (row, column) -> out.write(row + " " + column + "\n"));
    }
}
