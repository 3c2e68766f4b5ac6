package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which fields of an edge list hold the row and the column, as its header names them. */
record Headings(int row, int column) {
    static final Headings FIRST_TWO = new Headings(0, 1);

    private static final String SUFFIX = "[ _.]?(node|vertex)?[ _.]?(id)?";
    private static final Pattern ROW = Pattern.compile("(?i)[#%]?(from|source|src|row|subject)" + SUFFIX);
    private static final Pattern COLUMN =
            Pattern.compile("(?i)(to|target|dst|dest|destination|col|column|object)" + SUFFIX);

    /** Head and tail are used both ways round, so like these others they mark a header but not its order. */
    private static final Pattern EITHER = Pattern.compile("(?i)(head|tail)" + SUFFIX);

    /** Empty unless the fields have the usual names. */
    static Optional<Headings> of(List<String> fields) {
        int row = indexOf(ROW, fields);
        int column = indexOf(COLUMN, fields);
        if (row >= 0 && column >= 0) {
            return Optional.of(new Headings(row, column));
        }
        return Optional.of(FIRST_TWO)
                .filter(headings -> fields.size() >= 2
                        && fields.stream()
                                .limit(2)
                                .allMatch(field -> Stream.of(ROW, COLUMN, EITHER)
                                        .anyMatch(name -> name.matcher(field).matches())));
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
