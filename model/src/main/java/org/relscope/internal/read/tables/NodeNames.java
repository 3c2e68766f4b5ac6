package org.relscope.internal.read.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.syntax.Row;

/** Tells the names of nodes from punctuation that no syntax has understood. */
final class NodeNames {
    private static final Pattern STRAY =
            Pattern.compile(".*(->|=>|<-|[→←↔]).*|.*[:;,=]|[-+.\\d]++[\\s,;][-+.,;\\d\\s]*+|(?i:true|false)");

    private NodeNames() {}

    static String label(String field) {
        // The apostrophe that keeps a spreadsheet from running a name is not part of it.
        boolean isGuarded = field.length() > 1
                && field.charAt(0) == '\''
                && "=+-@".indexOf(field.charAt(1)) >= 0
                && !field.endsWith("'");
        // An accent may be a character of its own, as macOS writes it.
        return Normalizer.normalize(isGuarded ? field.substring(1) : field, Normalizer.Form.NFC);
    }

    /** Any name may be odd, so it takes a tenth of the rows, or a bracket that opens in one field and closes in a later one. */
    static void requireNoPunctuation(TablePass attempt, List<Row> rows, Function<Row, List<String>> names) {
        if (attempt.options().format().isPresent()) {
            return;
        }
        // Nobody puts a name in quotation marks by accident.
        String start = String.join("\n", attempt.table().input().start().lines());
        Predicate<String> isOdd = field -> isStray(field) && !start.contains('"' + field + '"');
        List<Row> odd = rows.stream()
                .filter(row -> names.apply(row).stream().anyMatch(isOdd))
                .toList();
        Optional<Row> first = odd.stream()
                .filter(row -> 10 * odd.size() >= rows.size() || isInBrackets(names.apply(row)))
                .findFirst();
        if (first.isPresent()) {
            String field =
                    names.apply(first.get()).stream().filter(isOdd).findFirst().orElseThrow();
            throw attempt.table()
                    .error(
                            first.get().line(),
                            Words.quote(field)
                                    + " does not look like the name of a node; if it is one, name the format with --format");
        }
    }

    private static boolean isStray(String field) {
        return !field.isEmpty()
                && (field.codePoints()
                                .noneMatch(point -> Character.isLetterOrDigit(point)
                                        || Character.getType(point) == Character.OTHER_SYMBOL)
                        || depth(field) != 0
                        || STRAY.matcher(field).matches());
    }

    private static boolean isInBrackets(List<String> fields) {
        return depth(fields.get(0)) > 0 && depth(String.join("", fields)) == 0;
    }

    private static int depth(String field) {
        return field.chars()
                .map(character -> "([{<⟨".indexOf(character) >= 0 ? 1 : ")]}>⟩".indexOf(character) >= 0 ? -1 : 0)
                .sum();
    }
}
