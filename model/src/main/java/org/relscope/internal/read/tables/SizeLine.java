package org.relscope.internal.read.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.PairLines;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;

/**
 * A first line that gives the size of an edge list: NODES, NODES PAIRS or ROWS COLUMNS PAIRS, or the nodes and the pairs on
 * a line each. If it has the shape of a pair, only the rest of the file can tell, by having that many pairs within that size.
 */
record SizeLine(int lines, StatedSize size) {
    /** What the lines after it hold. */
    private static final class Extent {
        private long pairs;
        private long least = Long.MAX_VALUE;
        private long lastRow = -1;
        private long lastColumn = -1;

        void add(List<String> fields) {
            long row = Columns.valueOf(fields.get(0));
            add(row, fields.size() > 1 ? Columns.valueOf(fields.get(1)) : row);
        }

        void add(long row, long column) {
            pairs++;
            least = Math.min(least, Math.min(row, column));
            lastRow = Math.max(lastRow, row);
            lastColumn = Math.max(lastColumn, column);
        }

        /** Numbered from 0, or from 1. */
        boolean fits(StatedSize size) {
            int slack = least > 0 ? 1 : 0;
            return lastRow - slack < size.rows() && lastColumn - slack < size.columns();
        }
    }

    /** How many lines at the start have numbers that could be a size, and another shape than the pairs. */
    static int linesUnlikePairs(TextTable table, EdgeLayout layout) {
        if (!mayOpen(table, layout)) {
            return 0;
        }
        List<List<String>> body = layout.body();
        List<String> first = body.get(0);
        if (body.size() == 1) {
            return first.size() == 3 && first.get(2).equals("0") ? 1 : 0;
        }
        if (first.size() == 1) {
            return body.size() > 2
                            && body.get(1).size() == 1
                            && Columns.isIndex(body.get(1).get(0))
                    ? 2
                    : 1;
        }
        // Between commas, a last field may be optional.
        List<List<String>> rest = Columns.from(body, 1);
        return first.size() != Columns.usualWidth(rest)
                        && Columns.usualWidth(rest) > 1
                        && (table.isSpaced() || Columns.widths(rest) == 1)
                ? 1
                : 0;
    }

    /** Whether a short text begins with a size that agrees with all the rest, and so with no list of neighbours. */
    static boolean countsTheRest(TextTable table, EdgeLayout layout) {
        if (!table.isWhole()
                || linesUnlikePairs(table, layout) != 1
                || layout.body().get(0).size() == 1) {
            return false;
        }
        List<String> first = layout.body().get(0);
        List<List<String>> rest = Columns.from(layout.body(), 1);
        return Columns.widths(rest) == 1
                && Columns.valueOf(first.get(first.size() - 1)) == rest.size()
                && rest.stream()
                        .allMatch(pair -> Columns.valueOf(pair.get(0)) < Columns.valueOf(first.get(0))
                                && Columns.valueOf(pair.get(1)) < Columns.valueOf(first.get(first.size() - 2)));
    }

    private static boolean mayOpen(TextTable table, EdgeLayout layout) {
        List<List<String>> body = layout.body();
        if (body.isEmpty()
                || table.form() != Row.Form.FIELDS
                || Headings.of(layout.header()).isPresent()
                || StatedSize.isInComment(table)) {
            return false;
        }
        List<String> first = body.get(0);
        return first.size() <= 3
                && first.stream().allMatch(field -> field.matches("0|[1-9]\\d{0,8}"))
                && Columns.valueOf(first.get(0)) > 0
                && (first.size() < 3 || Columns.valueOf(first.get(1)) > 0);
    }

    static Optional<SizeLine> find(TablePass attempt, EdgeLayout layout) throws IOException {
        TextTable table = attempt.table();
        if (!mayOpen(table, layout) || attempt.options().header().equals(Optional.of(false))) {
            return Optional.empty();
        }
        List<List<String>> body = layout.body();
        boolean isUnlikePairs = linesUnlikePairs(table, layout) > 0;
        int lines = Math.max(1, linesUnlikePairs(table, layout));
        List<String> numbers = new ArrayList<>(Columns.all(body.subList(0, lines)));
        if (numbers.size() < 3) {
            numbers.add(0, numbers.get(0));
        }
        if (numbers.size() == 3 && Columns.valueOf(numbers.get(2)) > Limits.MOST_PAIRS) {
            return Optional.empty();
        }
        StatedSize size = StatedSize.of(numbers, table.input()::error);
        List<List<String>> rest = Columns.from(body, lines);
        Extent extent = new Extent();
        rest.forEach(extent::add);
        if (!isUnlikePairs && (!extent.fits(size) || size.pairs() < extent.pairs / 2)) {
            return Optional.empty();
        }
        if (!table.isWhole() && (!isUnlikePairs || extent.least > 0)) {
            extent = measure(attempt, layout.above() + lines);
        }
        if (!isUnlikePairs && !isCertain(attempt, size, extent, body.get(0))) {
            return Optional.empty();
        }
        if (isUnlikePairs && table.isWhole() && extent.pairs != size.pairs() && !extent.fits(size)) {
            return Optional.empty();
        }
        boolean isFromOne = extent.least > 0 && (extent.lastRow == size.rows() || extent.lastColumn == size.columns());
        return Optional.of(new SizeLine(lines, isFromOne ? size.fromOne() : size));
    }

    /** Of a line that has the shape of the pairs. */
    private static boolean isCertain(TablePass attempt, StatedSize size, Extent extent, List<String> first) {
        boolean isCounted = extent.pairs == size.pairs();
        if (!extent.fits(size) || extent.pairs == 0) {
            return false;
        }
        if (attempt.options().header().isPresent()) {
            return isCounted || extent.pairs == 2 * size.pairs();
        }
        long last = Math.max(extent.lastRow, extent.lastColumn);
        long beyond = first.stream()
                .limit(2)
                .filter(number -> Columns.valueOf(number) > last)
                .count();
        if (isCounted && beyond > 0 && extent.pairs > 1) {
            return true;
        }
        // A count that is a little off may be that of a file that is cut short.
        boolean isNearlyCounted = extent.pairs == 2 * size.pairs()
                || (extent.pairs > 2 && Math.abs(extent.pairs - size.pairs()) <= 1 + size.pairs() / 10);
        if (isCounted || (isNearlyCounted && beyond == 2 && size.rows() <= last + 2)) {
            // Naming the format has always been enough to read it as a pair.
            if (attempt.options().format().isEmpty()) {
                throw attempt.doubtAboutHeader("the size", "a pair");
            }
            attempt.note("the first line was taken as a pair; if it is the size, say so with --header");
        }
        return false;
    }

    private static Extent measure(TablePass attempt, int rowsAbove) throws IOException {
        Extent extent = new Extent();
        int[] passed = {0};
        int values = Math.max(0, Columns.usualWidth(attempt.table().fields()) - 2);
        attempt.table()
                .forEach(
                        attempt.progress(),
                        row -> {
                            List<String> fields = attempt.table().fields(row);
                            if (!fields.isEmpty() && passed[0]++ >= rowsAbove) {
                                extent.add(fields);
                            }
                        },
                        (lines, separator) -> {
                            if (passed[0] > rowsAbove) {
                                lines.nextPairs(
                                        new PairLines(
                                                separator, values, true, 0, Limits.LONGEST_SIDE, Limits.LONGEST_SIDE),
                                        Long.MAX_VALUE,
                                        extent::add);
                            }
                        },
                        note -> {});
        return extent;
    }
}
