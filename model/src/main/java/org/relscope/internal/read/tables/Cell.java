package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.read.io.Fields;

/** What a field of a grid says. */
enum Cell {
    BLANK,
    ZERO,
    NUMBER,
    /** Such as "false" or a dot. */
    NO,
    /** Such as "true" or a cross. */
    YES,
    /** Such as NA. */
    MISSING,
    OTHER;

    private static final Set<String> YESES = Set.of(
            "x",
            "×",
            "✓",
            "✔",
            "✔️",
            "☑",
            "✅",
            "*",
            "•",
            "●",
            "■",
            "+",
            "y",
            "t",
            "yes",
            "true",
            "wahr",
            "ja",
            "verdadero",
            "sí",
            "si",
            "vrai",
            "oui",
            "vero",
            "verdadeiro",
            "sim",
            "waar",
            "doğru",
            "evet");
    private static final Set<String> NOS = Set.of(
            ".", "-", "–", "—", "·", "⋅", "_", "○", "□", "☐", "o", "n", "f", "no", "false", "falsch", "nein", "falso",
            "faux", "non", "não", "onwaar", "yanliş", "yanlış", "hayir", "hayır");
    private static final Set<String> GAPS =
            Set.of("na", "<na>", "nan", "n/a", "#n/a", "null", "none", "nil", "missing");

    static Cell of(String field) {
        if (field.isEmpty()) {
            return BLANK;
        }
        String number = field.charAt(0) == '−'
                ? field.substring(1)
                : field.endsWith("%") ? field.substring(0, field.length() - 1).strip() : field;
        if (Fields.isNumber(number)) {
            return Fields.isZero(number) ? ZERO : NUMBER;
        }
        String word = field.toLowerCase(Locale.ROOT);
        return YESES.contains(word) ? YES : NOS.contains(word) ? NO : GAPS.contains(word) ? MISSING : OTHER;
    }

    boolean isPair() {
        return this == NUMBER || this == YES;
    }

    boolean isSymbol() {
        return this == YES || this == NO;
    }

    /** Whether it is a cell that is no pair. */
    boolean isEmpty() {
        return !isPair() && this != OTHER;
    }

    /**
     * How many of the fields are cells. Letters such as x and y are names too, so they count only if all the fields are
     * cells, with one spelling of yes and one of no.
     */
    static long countIn(List<String> fields) {
        List<Cell> cells = fields.stream().map(Cell::of).toList();
        boolean hasSymbols = !cells.contains(OTHER)
                && Stream.of(YES, NO)
                        .allMatch(kind -> IntStream.range(0, fields.size())
                                        .filter(at -> cells.get(at) == kind)
                                        .mapToObj(at -> fields.get(at).toLowerCase(Locale.ROOT))
                                        .distinct()
                                        .count()
                                < 2);
        return cells.stream()
                .filter(cell -> cell != OTHER && (hasSymbols || !cell.isSymbol()))
                .count();
    }
}
