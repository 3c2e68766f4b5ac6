package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.syntax.TextTable;

/**
 * What a table says of its own size.
 *
 * @param pairs −1 if it does not say
 * @param base the index of the first row, where the size shows it to be 1
 */
record StatedSize(int rows, int columns, long pairs, int base) {
    private static final Pattern COMMENT = Pattern.compile("(?i)#\\s*rows\\s+(\\d+)\\s+columns\\s+(\\d+)\\b.*");

    /** By the comment {@code # rows 10 columns 12}, or by its syntax. */
    static Optional<StatedSize> statedBy(TextTable table) {
        return table.size()
                .map(row -> of(row.cells(), cause -> table.error(row.line(), cause)))
                .or(() -> table.input().start().comments().stream()
                        .map(COMMENT::matcher)
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(size -> of(List.of(size.group(1), size.group(2)), table.input()::error)));
    }

    static boolean isInComment(TextTable table) {
        return table.input().start().comments().stream().anyMatch(COMMENT.asMatchPredicate());
    }

    /** From the rows, the columns and perhaps the pairs. */
    static StatedSize of(List<String> numbers, Function<String, InputException> error) {
        return new StatedSize(
                (int) Fields.integer(numbers.get(0), "the number of rows", 1, Limits.LONGEST_SIDE, error),
                (int) Fields.integer(numbers.get(1), "the number of columns", 1, Limits.LONGEST_SIDE, error),
                numbers.size() > 2
                        ? Fields.integer(numbers.get(2), "the number of pairs", 0, Limits.MOST_PAIRS, error)
                        : -1,
                0);
    }

    StatedSize fromOne() {
        return new StatedSize(rows, columns, pairs, 1);
    }
}
