package org.relscope.internal.read.tables;

import java.util.List;
import org.relscope.internal.read.syntax.Row;

/** Whether the first row of a grid, which has no words, is its column headings. */
enum NumberedHeader {
    NO,
    YES,
    /** Only the user can tell. */
    OPEN;

    static NumberedHeader of(List<String> first, List<List<String>> rest, Row.Form form) {
        if (first.size() < 2 || (GridLayout.areRuns(List.of(first)) && GridLayout.areRuns(rest))) {
            return NO;
        }
        List<String> heads = Columns.column(rest, 0);
        boolean hasHeads = Columns.areDistinct(heads) && !heads.contains("");
        int width = Columns.greatestWidth(rest);
        if (first.get(0).isEmpty()) {
            return hasHeads && first.size() >= width ? afterBlankCorner(Columns.from(first, 1), heads, rest) : NO;
        }
        if (form != Row.Form.FIELDS) {
            return NO;
        }
        if (first.size() == width - 1 && Columns.widths(rest) == 1 && hasHeads) {
            // pandas and R print no corner.
            boolean countsBoth = Columns.count(first) && (Columns.count(heads) || isName(heads.get(0)));
            return countsBoth || first.equals(heads) ? YES : NO;
        }
        if (Columns.haveNoWeights(first) || first.size() < width) {
            return NO;
        }
        boolean mirrorsHeads = heads.size() > 2
                && Columns.count(heads)
                && Columns.from(first, 1).equals(heads);
        return mirrorsHeads
                ? YES
                : isName(first.get(0)) ? afterNamedCorner(first, heads, rest) : withoutCorner(first, rest);
    }

    /** The other reading is a matrix with blanks for zero, whose first cell is one of them. */
    private static NumberedHeader afterBlankCorner(List<String> names, List<String> heads, List<List<String>> rest) {
        if (!Columns.areDistinct(names) || names.contains("")) {
            return NO;
        }
        List<String> inner = Columns.all(Columns.withoutFirstColumn(rest));
        boolean hasZeros =
                Columns.all(List.of(names, heads, inner)).stream().anyMatch(field -> Cell.of(field) == Cell.ZERO);
        boolean isUnlikeCells =
                names.size() > 1 && (Columns.haveNoWeights(inner) || Columns.count(names) || names.equals(heads));
        return hasZeros || isName(heads.get(0)) || isUnlikeCells ? YES : OPEN;
    }

    /** The other reading is a row like the others, with its name. */
    private static NumberedHeader afterNamedCorner(List<String> first, List<String> heads, List<List<String>> rest) {
        List<String> names = Columns.from(first, 1);
        if (!isName(heads.get(0))) {
            return YES;
        }
        boolean areSerial = Columns.count(names)
                || (names.size() > 1 && Columns.ascend(names) && Columns.haveNoWeights(Columns.all(rest)));
        return !areSerial ? NO : GridLayout.isCorner(first.get(0)) || names.size() > 3 ? YES : OPEN;
    }

    private static NumberedHeader withoutCorner(List<String> first, List<List<String>> rest) {
        boolean areBits = Columns.haveNoWeights(Columns.all(rest));
        if (first.size() < 3 || !Columns.ascend(first)) {
            return NO;
        }
        if (!Columns.count(first)) {
            return areBits && rest.size() > 1 && Columns.valueOf(first.get(0)) > 1 ? OPEN : NO;
        }
        // The distances between three points on a line begin 0 1 2 too.
        if (first.size() == 3 && rest.size() == 2) {
            return areBits ? OPEN : NO;
        }
        return areBits || (first.size() > 3 && rest.size() == first.size()) ? YES : OPEN;
    }

    private static boolean isName(String field) {
        return Cell.of(field) == Cell.OTHER;
    }
}
