package org.relscope.internal.read.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.read.io.Fields;

/** Questions about the first rows of a table, which several formats ask. */
final class Columns {
    private Columns() {}

    /** Blank where a row is too short. */
    static List<String> column(List<List<String>> rows, int index) {
        return rows.stream()
                .map(row -> index < row.size() ? row.get(index) : "")
                .toList();
    }

    static <T> List<T> from(List<T> list, int index) {
        return list.subList(Math.min(index, list.size()), list.size());
    }

    static List<List<String>> withoutFirstColumn(List<List<String>> rows) {
        return rows.stream().map(row -> from(row, 1)).toList();
    }

    static List<String> all(List<List<String>> rows) {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** From 0 to 1; 0 of nothing. */
    static <T> double share(List<T> items, Predicate<T> test) {
        return (double) items.stream().filter(test).count() / Math.max(1, items.size());
    }

    static boolean areDistinct(List<?> items) {
        return Set.copyOf(items).size() == items.size();
    }

    static boolean isIndex(String field) {
        return Fields.integer(field).orElse(-1) >= 0;
    }

    /** −1 unless it is a whole number. */
    static long valueOf(String field) {
        return Fields.integer(field).orElse(-1);
    }

    /** Whether the fields are 0, 1, 2… or 1, 2, 3… */
    static boolean count(List<String> fields) {
        long first = fields.isEmpty() ? -1 : valueOf(fields.get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, fields.size())
                        .allMatch(at -> fields.get(at).equals(Long.toString(first + at)));
    }

    static boolean ascend(List<String> fields) {
        return fields.stream().allMatch(Columns::isIndex)
                && IntStream.range(1, fields.size())
                        .allMatch(at -> valueOf(fields.get(at - 1)) < valueOf(fields.get(at)));
    }

    /** The number of fields that most rows have; of two such, the earlier. */
    static int usualWidth(List<List<String>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(List::size, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Whether some column is mostly no cells. */
    static boolean haveWords(List<List<String>> rows, int width) {
        return IntStream.range(0, width)
                .anyMatch(index -> share(column(rows, index), field -> Cell.of(field) == Cell.OTHER) > 0.5);
    }

    /** Whether all the numbers among the fields are 0 and 1. */
    static boolean haveNoWeights(List<String> fields) {
        return fields.stream().allMatch(field -> Fields.isBit(field) || !Fields.isNumber(field));
    }

    static int greatestWidth(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    static long widths(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).distinct().count();
    }
}
