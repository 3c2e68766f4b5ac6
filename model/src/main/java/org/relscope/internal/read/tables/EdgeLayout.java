package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;

/**
 * Where the pairs of an edge list are.
 *
 * @param above how many rows are titles or the header
 * @param headerAt the index of the header among them, or −1
 * @param header its fields, or none
 * @param body the first rows from there on; the first may still be a {@link SizeLine}
 */
record EdgeLayout(int above, int headerAt, List<String> header, Headings headings, List<List<String>> body) {
    private static final int MOST_TITLES_ABOVE_NAMES = 3;

    static EdgeLayout of(TextTable table, ReadOptions options) {
        List<List<String>> all = table.fields();
        int above = options.header().equals(Optional.of(false)) || table.form() != Row.Form.FIELDS ? 0 : rowsAbove(all);
        if (above == 0
                && options.header().orElse(false)
                && !all.isEmpty()
                && !all.get(0).stream().allMatch(Columns::isIndex)) {
            above = 1;
        }
        int header = IntStream.range(0, above)
                .filter(index -> Headings.of(all.get(index)).isPresent())
                .findFirst()
                .orElse(above - 1);
        header = header >= 0 && all.get(header).size() > 1 ? header : -1;
        List<List<String>> body = Columns.from(all, above);
        List<String> names = header < 0 ? List.of() : all.get(header);
        return new EdgeLayout(above, header, names, headingsOf(names, body, table), body);
    }

    private static Headings headingsOf(List<String> header, List<List<String>> body, TextTable table) {
        Optional<Headings> named = Headings.of(header);
        int width = Columns.usualWidth(body);
        // pandas and R number the lines, under a blank heading or none.
        boolean isNumbered = width > 2 && Columns.count(Columns.column(body, 0));
        if (isNumbered
                && header.size() == width - 1
                && (!Columns.isIndex(Columns.column(body, 1).get(0)) || (table.isSpaced() && body.size() > 4))) {
            return named.orElse(Headings.FIRST_TWO).shifted();
        }
        if (named.isEmpty() && width > 2 && !header.isEmpty() && header.get(0).isEmpty()) {
            return Headings.FIRST_TWO.shifted();
        }
        return named.orElseGet(() -> hasVerbs(body, width) ? new Headings(0, 2, false, false) : Headings.FIRST_TWO);
    }

    /** As in "ann knows bob": few words in the middle, none of them a node, between nodes. */
    static boolean hasVerbs(List<List<String>> body, int width) {
        if (width != 3) {
            return false;
        }
        Set<String> first = Set.copyOf(Columns.column(body, 0));
        Set<String> middle = Set.copyOf(Columns.column(body, 1));
        List<String> last = Columns.column(body, 2);
        return 2 * middle.size() <= body.size()
                && middle.stream()
                        .allMatch(word -> word.matches(".*\\p{L}.*") && !first.contains(word) && !last.contains(word))
                && (last.stream().anyMatch(first::contains)
                        || (middle.size() == 1 && last.stream().noneMatch(Fields::isNumber)));
    }

    private static int rowsAbove(List<List<String>> table) {
        int limit = Math.min(table.size(), Limits.MOST_TITLE_LINES);
        int named = IntStream.range(0, limit)
                .filter(index -> Headings.of(table.get(index)).isPresent())
                .findFirst()
                .orElse(-1);
        Headings columns =
                named < 0 ? Headings.FIRST_TWO : Headings.of(table.get(named)).orElseThrow();
        int numbers = IntStream.range(0, Math.min(table.size(), limit + 1))
                .filter(index -> isNumeric(table.get(index), columns))
                .findFirst()
                .orElse(-1);
        boolean numbersFollow =
                numbers > named && Columns.from(table, numbers).stream().allMatch(fields -> isNumeric(fields, columns));
        if (named >= 0) {
            // A second line of headings, such as units, may stand between the names and the numbers.
            return numbersFollow && numbers == named + 2 && table.size() > numbers + 1 && !columns.areLabels()
                    ? numbers
                    : named + 1;
        }
        if (table.size() < 2 || numbers == 0) {
            return 0;
        }
        int width = Math.max(2, Columns.usualWidth(Columns.from(table, Math.min(limit, table.size() / 2))));
        // Above names, a title is known only by its number of fields, so few are allowed.
        int titles = (int) table.stream()
                .limit(Math.min(limit - 1L, numbers > 0 ? limit : MOST_TITLES_ABOVE_NAMES))
                .takeWhile(fields -> fields.size() != width && !Fields.isInteger(fields.get(0)))
                .count();
        List<String> first = table.get(titles);
        List<List<String>> rest = Columns.from(table, titles + 1);
        if (numbersFollow && numbers == titles + 2 && table.size() > 2 * numbers) {
            return numbers;
        }
        boolean isWords = first.stream().limit(2).noneMatch(Fields::isInteger);
        boolean namesNumbers = !rest.isEmpty()
                && IntStream.range(0, first.size())
                        .anyMatch(column -> !Fields.isNumber(first.get(column))
                                && (column > 1
                                        || rest.size() > 2
                                        || first.get(0).isEmpty())
                                && Columns.column(rest, column).stream().allMatch(Fields::isNumber));
        return titles + (isWords && (numbers == titles + 1 || namesNumbers) ? 1 : 0);
    }

    static boolean isNumeric(List<String> fields, Headings headings) {
        return fields.size() >= headings.fieldsNeeded()
                ? Fields.isInteger(fields.get(headings.row())) && Fields.isInteger(fields.get(headings.column()))
                : fields.stream().allMatch(Fields::isInteger);
    }

    /** The row and the column of a line, as far as it has them. */
    List<String> pairOf(List<String> fields) {
        return IntStream.of(headings.row(), headings.column())
                .mapToObj(index -> index < fields.size() ? fields.get(index) : "")
                .toList();
    }

    /** Whether a line that would be skipped as a title names the nodes, as a list of neighbours or a grid's header does. */
    boolean skipsNodes(TextTable table) {
        Set<String> nodes = body.stream()
                .flatMap(fields -> pairOf(fields).stream())
                .filter(name -> !name.isEmpty() && !Fields.isNumber(name))
                .collect(Collectors.toSet());
        return table.fields().stream()
                .limit(above)
                .filter(title -> Headings.of(title).isEmpty())
                .anyMatch(title -> Columns.share(title, nodes::contains) >= (table.isSpaced() ? 0.5 : 0.01)
                        || (title.size() > 2
                                && !table.isSpaced()
                                && title.size() != Columns.usualWidth(body)
                                && !nodes.isEmpty()));
    }
}
