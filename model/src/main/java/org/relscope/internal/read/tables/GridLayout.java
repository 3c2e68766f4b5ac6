package org.relscope.internal.read.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;

/**
 * Where the cells of a grid are, by its first rows.
 *
 * @param above how many rows are titles, the size or the column headings
 * @param header the column headings, perhaps after a corner; empty if there are none
 * @param guess whether a row of numbers was taken for them unasked
 * @param statedRows what a line above the cells promises, or 0
 * @param isHeaded whether each row begins with its name
 * @param cells the first rows without their headings
 */
record GridLayout(
        int above,
        List<String> header,
        NumberedHeader guess,
        long statedRows,
        boolean isHeaded,
        List<List<String>> cells) {
    private static final Pattern CORNER =
            Pattern.compile("(?i)ids?|names?|nodes?|vertex|labels?|index|rows?|.*[\\\\/].*");

    static GridLayout of(TextTable table, ReadOptions options) {
        List<List<String>> all = table.fields();
        boolean mayHaveHeader =
                options.header().orElse(table.form() != Row.Form.KEYED && table.form() != Row.Form.TUPLE);
        int above = mayHaveHeader ? rowsOfWords(all) : 0;
        List<List<String>> body = Columns.from(all, above);
        long statedRows = mayHaveHeader && table.form() == Row.Form.FIELDS ? statedRows(body, table) : 0;
        List<String> header = List.of();
        NumberedHeader guess = NumberedHeader.NO;
        if (statedRows > 0) {
            above++;
        } else if (above > 0 && fitsAsHeader(all.get(above - 1), body, table)) {
            header = all.get(above - 1);
        } else if (mayHaveHeader && body.size() > 1) {
            guess = options.header().isPresent()
                    ? guess
                    : NumberedHeader.of(body.get(0), Columns.from(body, 1), table.form());
            header = options.header().isPresent() || guess != NumberedHeader.NO ? all.get(above++) : header;
        }
        body = Columns.from(all, above);
        boolean isHeaded = table.form() == Row.Form.KEYED || (statedRows == 0 && isHeaded(header, body, table.form()));
        return new GridLayout(
                above, header, guess, statedRows, isHeaded, isHeaded ? Columns.withoutFirstColumn(body) : body);
    }

    boolean hasBlankCorner() {
        return !header.isEmpty() && header.get(0).isEmpty();
    }

    /** Whether it is named rows of bits under a blank corner, which is a grid whatever its columns are called. */
    boolean isLabelledBits(TextTable table) {
        return hasBlankCorner()
                && Columns.all(cells).stream().allMatch(Fields::isBit)
                && !Columns.count(Columns.column(Columns.from(table.fields(), above), 0));
    }

    /** The number of cells in a row, with the blank ones at its end. */
    int width() {
        int widest = Columns.greatestWidth(cells);
        return header.isEmpty()
                ? widest
                : Math.max(Math.min(widest, header.size()), header.size() - (isHeaded ? 1 : 0));
    }

    /** Whether a heading is such as "id" or "from/to", which stands above the names of the rows. */
    static boolean isCorner(String heading) {
        return CORNER.matcher(heading).matches();
    }

    private static int rowsOfWords(List<List<String>> all) {
        List<List<String>> lower = Columns.from(all, all.size() / 2);
        boolean hasRowNames = Columns.column(lower, 0).stream().anyMatch(field -> Cell.of(field) == Cell.OTHER);
        int above = 0;
        while (above < Math.min(all.size() - 1, Limits.MOST_TITLE_LINES)
                && isWords(all.get(above), hasRowNames ? 0 : Columns.usualWidth(lower))) {
            // What follows the headings is the first row, even if it has nothing but its name.
            List<String> words = all.get(above++);
            if (words.get(0).isEmpty()
                    || (words.size() > 2 && all.get(above).size() < 3 && words.size() == Columns.greatestWidth(all))) {
                break;
            }
        }
        return above;
    }

    /** A title may have a number in it, as "Table 1" has, if it is much shorter than the rows. */
    private static boolean isWords(List<String> fields, int width) {
        if (fields.isEmpty() || Fields.isNumber(fields.get(0)) || Cell.countIn(fields) == fields.size()) {
            return false;
        }
        if (fields.size() == 1) {
            return 2
                            * fields.get(0)
                                    .chars()
                                    .filter(character -> character == '0' || character == '1')
                                    .count()
                    < fields.get(0).length();
        }
        List<String> rest = Columns.from(fields, 1).stream()
                .filter(field -> !field.isEmpty())
                .toList();
        return 2 * Cell.countIn(rest) <= rest.size() || fields.size() < width - 1;
    }

    /** Otherwise the words are a title. Too many between commas are still headings, so that a missing column is noticed. */
    private static boolean fitsAsHeader(List<String> words, List<List<String>> body, TextTable table) {
        int width = areRuns(body)
                ? String.join("", body.get(0)).length()
                : areRuns(Columns.withoutFirstColumn(body))
                        ? 1 + String.join("", Columns.from(body.get(0), 1)).length()
                        : Columns.greatestWidth(body);
        List<String> heads = Columns.column(body, 0);
        boolean isNamed = Columns.share(heads, field -> Cell.of(field) == Cell.OTHER) > 0.5 || Columns.count(heads);
        boolean lacksOnlyCorner = words.size() == width - 1 && isNamed && (width > 2 || !table.isSpaced());
        return lacksOnlyCorner
                || (words.size() > 1
                        && (words.size() == width
                                || words.get(0).isEmpty()
                                || (!table.isSpaced() && words.size() >= width - 1)));
    }

    /** A first line "n" or "rows columns" that agrees with the rest. */
    private static long statedRows(List<List<String>> body, TextTable table) {
        if (body.size() < 2
                || body.get(0).size() > 2
                || !body.get(0).stream().allMatch(field -> field.matches("[1-9]\\d{0,8}"))) {
            return 0;
        }
        List<String> first = body.get(0);
        List<List<String>> rest = Columns.from(body, 1);
        long rows = Columns.valueOf(first.get(0));
        String digits = String.join("", first);
        int width = areRuns(rest) ? String.join("", rest.get(0)).length() : Columns.usualWidth(rest);
        boolean isUnlikeARow =
                areRuns(rest) ? !Fields.isBits(digits) || digits.length() != width : first.size() != width;
        boolean isCounted = table.isWhole() && rows == rest.size();
        boolean isAboveBits =
                !Columns.haveNoWeights(first) && Columns.all(rest).stream().allMatch(Fields::isBit);
        boolean endsInBlanks = table.rows().get(0).cells().size() > 2
                && table.rows().stream().noneMatch(row -> row.cells().contains("0"));
        boolean isSize = Columns.valueOf(first.get(first.size() - 1)) == width
                && !endsInBlanks
                && (isUnlikeARow ? width != 2 || isCounted : isAboveBits && isCounted);
        return isSize ? rows : 0;
    }

    private static boolean isHeaded(List<String> header, List<List<String>> body, Row.Form form) {
        List<String> heads = Columns.column(body, 0);
        List<List<String>> inner = Columns.withoutFirstColumn(body);
        int width = Columns.greatestWidth(body);
        if (!header.isEmpty() && (header.get(0).isEmpty() || (header.size() == width - 1 && !areRuns(body)))) {
            return true;
        }
        boolean hasSymbols =
                Columns.all(inner).stream().anyMatch(field -> Cell.of(field).isSymbol());
        Predicate<String> isName = field -> Cell.of(field) == Cell.OTHER || (!hasSymbols && field.matches("\\p{L}"));
        if (Columns.share(heads, isName) > 0.5) {
            return (width > 1 || !header.isEmpty())
                    && Cell.countIn(Columns.all(body)) < Columns.all(body).size();
        }
        if (form != Row.Form.FIELDS
                || !heads.stream().allMatch(Columns::isIndex)
                || !Columns.areDistinct(heads)
                || areRuns(body)
                || width < 2) {
            return false;
        }
        // The first column is numbers: do they name the rows?
        boolean areBits = areRuns(inner) || Columns.haveNoWeights(Columns.all(inner));
        boolean counts = heads.size() > 2 && Columns.count(heads);
        if (header.isEmpty()) {
            return counts && (areBits ? heads.size() > 3 || width != 3 : heads.size() > 3 && width == heads.size() + 1);
        }
        return isCorner(header.get(0))
                || heads.equals(Columns.from(header, 1))
                || (!Headings.areSerial(header) && (counts || (areBits && !Columns.haveNoWeights(heads))));
    }

    /** Whether the rows are bits run together, as in 0110 or 0110 1001, and not numbers such as 10 and 11. */
    static boolean areRuns(List<List<String>> rows) {
        if (Columns.share(rows, row -> !row.isEmpty() && row.stream().allMatch(Fields::isBits)) <= 0.5
                || rows.get(0).isEmpty()) {
            return false;
        }
        List<String> first = rows.get(0);
        int length = first.get(0).length();
        if (Columns.all(rows).stream()
                .anyMatch(field -> field.length() > 1 && field.charAt(0) == '0' && Fields.isBits(field))) {
            return first.size() != 2 || length > 2 || Columns.widths(rows) > 1;
        }
        int cells = String.join("", first).length();
        return (length > 2 || (length == 2 && first.size() == 1))
                && rows.stream()
                        .allMatch(row -> !row.isEmpty()
                                && row.get(0).length() == length
                                && String.join("", row).length() == cells);
    }
}
