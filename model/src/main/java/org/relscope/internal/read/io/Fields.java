package org.relscope.internal.read.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** Splits a line of a table into fields, and reads numbers from them. */
public final class Fields {
    private static final int MOST_DIGITS = 18;

    private static final String SEPARATORS = "\t;,|";

    /** As NumPy and spreadsheets write numbers. Without the sign, as in 1e5, it is more likely a hexadecimal name. */
    private static final Pattern SCIENTIFIC = Pattern.compile("[-+]?\\d(\\.\\d{1,30})?[eE]\\+\\d{1,3}");

    private Fields() {}

    /** For a line that stands by itself: split at what it has of tabs, semicolons, commas and bars, or else at spaces. */
    public static List<String> split(String line) {
        List<String> fields = split(line, separatorOf(line));
        fields.removeIf(String::isEmpty);
        return fields;
    }

    /** Double quotes hold a field together. A run of spaces and tabs counts once if the separator is a space. */
    public static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>(4);
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char character = i < line.length() ? line.charAt(i) : separator;
            if (character == separator || (separator == ' ' && character == '\t')) {
                if (i > start || separator != ' ') {
                    fields.add(unquote(line.substring(start, i).strip()));
                }
                start = i + 1;
            } else if (character == '"' && opensQuotes(line, i)) {
                i = Math.min(line.length() - 1, closingQuote(line, i));
            }
        }
        return fields;
    }

    /** The separator of a line that stands by itself. */
    public static char separatorOf(String line) {
        return isOnlyNumbers(line) ? ' ' : commonSeparator(List.of(line));
    }

    /** The separator that at least half of the lines have; a space if there is none. */
    public static char commonSeparator(List<String> lines) {
        char best = ' ';
        long most = (lines.size() - 1L) / 2;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            long count = lines.stream().filter(line -> has(line, separator)).count();
            // A tab beside spaces only aligns the numbers.
            if (count > most && !(separator == '\t' && lines.stream().allMatch(Fields::isOnlyNumbers))) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    private static boolean isOnlyNumbers(String line) {
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            if (character == ',' || (character > '9' && character != 'e' && character != 'E')) {
                return false;
            }
        }
        return true;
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
        // By hand, as every cell of a large matrix comes through here.
        int start = afterSign(field, 0);
        int point = afterDigits(field, start);
        boolean hasPoint = point < field.length() && (field.charAt(point) == '.' || field.charAt(point) == ',');
        int end = hasPoint ? afterDigits(field, point + 1) : point;
        if (end - start == (hasPoint ? 1 : 0)) {
            return false;
        }
        if (end == field.length()) {
            return true;
        }
        int exponent = afterSign(field, end + 1);
        return "eE".indexOf(field.charAt(end)) >= 0
                && exponent < field.length()
                && afterDigits(field, exponent) == field.length();
    }

    private static int afterSign(String field, int at) {
        return at < field.length() && (field.charAt(at) == '-' || field.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String field, int from) {
        int at = from;
        while (at < field.length() && field.charAt(at) >= '0' && field.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Of a number: whether it is zero. Its digits are looked at, as a double would round 1e-999 to zero. */
    public static boolean isZero(String number) {
        for (int i = 0; i < number.length() && "eEdD".indexOf(number.charAt(i)) < 0; i++) {
            if ("0.,+-".indexOf(number.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** A whole number within bounds; {@code what} names it in the error. */
    public static long integer(String field, String what, long min, long max, Function<String, InputException> error) {
        OptionalLong value = integer(field);
        if (value.isEmpty()) {
            throw error.apply(what + " must be a whole number, not " + Words.quote(field));
        }
        if (value.getAsLong() < min || value.getAsLong() > max) {
            throw error.apply(what + " must be from " + min + " to " + max + ", not " + Words.quote(field));
        }
        return value.getAsLong();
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

    /** Whether the separator is in the line, outside quotes. */
    public static boolean has(String line, char separator) {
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
