package org.relscope.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Splits a line of a table into fields, and reads numbers from them. */
final class Fields {
    private static final int MOST_DIGITS = 18;

    private Fields() {}

    /**
     * Splits at tabs if there are any outside double quotes, else at semicolons, else at commas, else at spaces. Empty
     * fields at either end are dropped.
     */
    static List<String> split(String line) {
        char separator = separatorOf(line);
        boolean runsCountOnce = separator == ' ' || separator == '\t';
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                String field = unquote(line.substring(start, i).strip());
                if (!field.isEmpty() || !(runsCountOnce || fields.isEmpty())) {
                    fields.add(field);
                }
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** The value of a field such as "12", "-3" or "1.0"; one too large for a long gives the largest. */
    static OptionalLong integer(String field) {
        boolean negative = field.startsWith("-");
        int first = negative || field.startsWith("+") ? 1 : 0;
        int end = first;
        long value = 0;
        for (; end < field.length() && field.charAt(end) >= '0' && field.charAt(end) <= '9'; end++) {
            value = end - first < MOST_DIGITS ? value * 10 + (field.charAt(end) - '0') : Long.MAX_VALUE;
        }
        boolean whole =
                end > first && (end == field.length() || field.substring(end).matches("\\.0*"));
        return whole ? OptionalLong.of(negative ? -value : value) : OptionalLong.empty();
    }

    static boolean isInteger(String field) {
        return integer(field).isPresent();
    }

    static boolean isBit(String field) {
        long value = integer(field).orElse(-1);
        return (value == 0 || value == 1) && (field.length() == 1 || field.charAt(1) == '.');
    }

    /** Whether a field is a run of 0s and 1s. */
    static boolean isBits(String field) {
        return !field.isEmpty() && field.chars().allMatch(character -> character == '0' || character == '1');
    }

    private static char separatorOf(String line) {
        String byPreference = "\t;, ";
        int best = byPreference.length() - 1;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            quoted ^= character == '"';
            int preference = quoted || Character.isDigit(character) ? -1 : byPreference.indexOf(character);
            if (preference >= 0) {
                best = Math.min(best, preference);
            }
        }
        return byPreference.charAt(best);
    }

    private static String unquote(String field) {
        boolean quoted = field.length() >= 2 && field.startsWith("\"") && field.endsWith("\"");
        return quoted
                ? field.substring(1, field.length() - 1).replace("\"\"", "\"").strip()
                : field;
    }
}
