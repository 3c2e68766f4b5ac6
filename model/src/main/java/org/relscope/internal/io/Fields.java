package org.relscope.internal.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Splits a line of a table into fields, and reads numbers from them. */
public final class Fields {
    private static final int MOST_DIGITS = 18;

    private static final String SEPARATORS = "\t;,|";
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

    /** As NumPy and spreadsheets write numbers. Without the sign, as in 1e5, it is more likely a hexadecimal name. */
    private static final Pattern SCIENTIFIC = Pattern.compile("[-+]?\\d(\\.\\d{1,30})?[eE]\\+\\d{1,3}");

    private Fields() {}

    /** For a line that stands by itself: split at what it has of tabs, semicolons, commas and bars, or else at spaces. */
    public static List<String> split(String line) {
        List<String> fields = split(line, commonSeparator(List.of(line)));
        fields.removeIf(String::isEmpty);
        return fields;
    }

    /**
     * Splits at a table's separator; a line without it, which may come from another source, is split at its own. Double
     * quotes hold a field together. Runs of spaces or tabs count once, and empty fields at the end are dropped.
     */
    public static List<String> split(String line, char usual) {
        char separator =
                usual == ' ' || has(line, usual) || line.indexOf('"') >= 0 || !Character.isDigit(line.charAt(0))
                        ? usual
                        : commonSeparator(List.of(line));
        boolean runsCountOnce = separator == ' ' || separator == '\t';
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == separator || (separator == ' ' && line.charAt(i) == '\t')) {
                String field = unquote(line.substring(start, i).strip());
                if (!field.isEmpty() || !runsCountOnce || line.startsWith("\"\"", start)) {
                    fields.add(field);
                }
                start = i + 1;
            } else if (opensQuotes(line, i)) {
                i = Math.min(line.length() - 1, closingQuote(line, i));
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** The separator that more than half of the lines have; a space if there is none. */
    public static char commonSeparator(List<String> lines) {
        char best = ' ';
        long most = (lines.size() - 1L) / 2;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            long count = lines.stream().filter(line -> has(line, separator)).count();
            // A tab beside spaces only aligns the numbers.
            if (count > most
                    && !(separator == '\t'
                            && lines.stream()
                                    .allMatch(line -> line.chars()
                                            .allMatch(character -> character <= '9' && character != ',')))) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    /** Whether a quoted field goes on in the next line. */
    public static boolean endsInQuotes(String line) {
        for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
            if (opensQuotes(line, i)) {
                i = closingQuote(line, i);
                if (i == line.length()) {
                    return true;
                }
            }
        }
        return false;
    }

    public static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }

    /** The value of a field such as "12", "-3", "1.0" or "1.2e+01"; one too large for a long gives the largest. */
    public static OptionalLong integer(String field) {
        boolean negative = field.startsWith("-");
        int first = negative || field.startsWith("+") ? 1 : 0;
        int end = first;
        long value = 0;
        for (; end < field.length() && field.charAt(end) >= '0' && field.charAt(end) <= '9'; end++) {
            value = end - first < MOST_DIGITS ? value * 10 + (field.charAt(end) - '0') : Long.MAX_VALUE;
        }
        boolean whole =
                end > first && (end == field.length() || field.substring(end).matches("\\.0*|,0"));
        return whole
                ? OptionalLong.of(negative ? -value : value)
                : end == first + 1 ? scientific(field) : OptionalLong.empty();
    }

    private static OptionalLong scientific(String field) {
        if (!SCIENTIFIC.matcher(field).matches()) {
            return OptionalLong.empty();
        }
        BigDecimal value = new BigDecimal(field).stripTrailingZeros();
        if (value.scale() > 0) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(
                value.precision() - value.scale() > MOST_DIGITS ? value.signum() * Long.MAX_VALUE : value.longValue());
    }

    public static boolean isInteger(String field) {
        return integer(field).isPresent();
    }

    public static boolean isBit(String field) {
        long value = integer(field).orElse(-1);
        return (value == 0 || value == 1)
                && field.charAt(0) == '0' + value
                && (field.length() == 1 || ".,eE".indexOf(field.charAt(1)) >= 0);
    }

    /** Whether a field is a run of 0s and 1s. */
    public static boolean isBits(String field) {
        return !field.isEmpty() && field.chars().allMatch(character -> character == '0' || character == '1');
    }

    private static boolean has(String line, char separator) {
        if (line.indexOf('"') < 0) {
            return line.indexOf(separator) >= 0;
        }
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == separator) {
                return true;
            }
            i = opensQuotes(line, i) ? closingQuote(line, i) : i;
        }
        return false;
    }

    /** A mark within a word, as in 5", is only a character. */
    private static boolean opensQuotes(String line, int index) {
        return line.charAt(index) == '"' && (index == 0 || (SEPARATORS + " ").indexOf(line.charAt(index - 1)) >= 0);
    }

    /** The line's length if there is none. */
    private static int closingQuote(String line, int opening) {
        int index = line.indexOf('"', opening + 1);
        while (index >= 0 && line.startsWith("\"\"", index)) {
            index = line.indexOf('"', index + 2);
        }
        return index < 0 ? line.length() : index;
    }

    private static String unquote(String field) {
        boolean quoted = field.length() >= 2 && field.startsWith("\"") && field.endsWith("\"");
        return quoted
                ? field.substring(1, field.length() - 1).replace("\"\"", "\"").strip()
                : field;
    }
}
