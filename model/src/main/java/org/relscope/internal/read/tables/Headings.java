package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which fields of an edge list hold the row and the column, as its header names them.
 *
 * @param areLabels whether the header says that even numbers are names, as that of {@link LabelledCsv} may
 */
record Headings(int row, int column, boolean areLabels, boolean isTwoSided) {
    static final Headings FIRST_TWO = new Headings(0, 1, false, false);
    static final List<String> OF_NODES = List.of("source", "target");
    static final List<String> OF_LABELS = List.of("source label", "target label");
    static final List<String> OF_TWO_SIDES = List.of("row label", "column label");

    /** May stand before each of those. */
    static final String EXACT = "exact ";

    private static final String SUFFIX = "[ _.]?(node|vertex)?[ _.]?(id)?";
    private static final Pattern ROW = Pattern.compile("(?i)[#%]?(from|source|src|row|subject)" + SUFFIX);
    private static final Pattern COLUMN =
            Pattern.compile("(?i)(to|target|dst|dest|destination|col|column|object)" + SUFFIX);

    /** Head and tail are used both ways round, so like these others they mark a header but not its order. */
    private static final Pattern EITHER = Pattern.compile("(?i)(head|tail|origin|origen|destino|quelle|ziel)" + SUFFIX);

    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)weights?|w|value|rating|count|cost|score|distance|time(stamp)?|label|type");

    /** Empty unless the fields have the usual names. */
    static Optional<Headings> of(List<String> fields) {
        List<String> plain = fields.size() == 2
                ? fields.stream()
                        .map(field -> field.toLowerCase(Locale.ROOT).replace(EXACT, ""))
                        .toList()
                : fields;
        if (plain.equals(OF_LABELS) || plain.equals(OF_TWO_SIDES)) {
            return Optional.of(new Headings(0, 1, true, plain.equals(OF_TWO_SIDES)));
        }
        int row = indexOf(ROW, fields);
        int column = indexOf(COLUMN, fields);
        if (row >= 0 && column >= 0) {
            return Optional.of(new Headings(row, column, false, false));
        }
        boolean isNamed = fields.size() >= 2
                && fields.stream()
                        .limit(2)
                        .allMatch(field -> Stream.of(ROW, COLUMN, EITHER)
                                .anyMatch(name -> name.matcher(field).matches()));
        return Optional.of(FIRST_TWO).filter(headings -> isNamed);
    }

    /** Whether a header's third word is such as "weight". In a longer row of letters, w is only a letter. */
    static boolean nameAnAttribute(List<String> fields) {
        return fields.size() > 2
                && !fields.get(0).isEmpty()
                && ATTRIBUTE.matcher(fields.get(2)).matches()
                && (fields.size() == 3 || fields.get(2).length() > 1);
    }

    /** Whether the fields are such as A, B, C or V1, V2, V3, as only a grid's headings are. */
    static boolean areSerial(List<String> fields) {
        return fields.size() > 2
                && !nameAnAttribute(fields)
                && IntStream.range(1, fields.size()).allMatch(at -> follows(fields.get(at - 1), fields.get(at)));
    }

    private static boolean follows(String before, String after) {
        return (before.length() == 1 && after.length() == 1 && after.charAt(0) == before.charAt(0) + 1)
                || (!before.equals(after) && before.replaceAll("\\d", "").equals(after.replaceAll("\\d", "")));
    }

    /** After a first column that only numbers the lines. */
    Headings shifted() {
        return new Headings(row + 1, column + 1, areLabels, isTwoSided);
    }

    int fieldsNeeded() {
        return Math.max(row, column) + 1;
    }

    private static int indexOf(Pattern name, List<String> fields) {
        return IntStream.range(0, fields.size())
                .filter(index -> name.matcher(fields.get(index)).matches())
                .findFirst()
                .orElse(-1);
    }
}
