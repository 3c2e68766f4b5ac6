package org.relscope.internal.core.support;

import java.util.List;
import java.util.stream.Collectors;

/** Writes rows of comma-separated values that a spreadsheet shows as the same text. */
public final class Csv {
    private Csv() {}

    /** Without the line end. */
    public static String row(List<String> fields) {
        return fields.stream().map(Csv::field).collect(Collectors.joining(","));
    }

    /** A leading apostrophe keeps a spreadsheet from running a field as a formula. */
    public static String guarded(String text) {
        boolean isFormula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        return isFormula ? "'" + text : text;
    }

    public static String field(String text) {
        String safe = guarded(text);
        return safe.chars().anyMatch(character -> ",;\"\n\r\t".indexOf(character) >= 0)
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }
}
