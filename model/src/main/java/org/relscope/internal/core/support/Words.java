package org.relscope.internal.core.support;

import java.util.List;
import java.util.Locale;

/** Numbers as captions and messages write them, the same in every locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** With thousands separators from five digits on. */
    public static String number(long value) {
        return Math.abs(value) < 10_000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    public static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    /** "1 pair", "14 pairs". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String singular, String plural) {
        return number(count) + " " + (count == 1 ? singular : plural);
    }

    public static String ordinal(long value) {
        long lastDigit = value % 100 / 10 == 1 ? 0 : value % 10;
        return number(value) + (lastDigit == 1 ? "st" : lastDigit == 2 ? "nd" : lastDigit == 3 ? "rd" : "th");
    }

    /** Such as "T, C and L". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String size(long rows, long columns) {
        return number(rows) + "×" + number(columns);
    }

    public static String cell(long row, long column) {
        return "(" + row + ", " + column + ")";
    }

    public static String range(String noun, long first, long last) {
        return first == last ? noun + " " + first : noun + "s " + first + " to " + last;
    }

    /** A number of bits as bytes, in the unit that suits. */
    public static String bytes(long bits) {
        double bytes = Math.ceil((double) bits / Byte.SIZE);
        return bytes < 1e3
                ? decimal(bytes, 0) + " B"
                : bytes < 1e6 ? decimal(bytes / 1e3, 1) + " kB" : decimal(bytes / 1e6, 1) + " MB";
    }

    /** With three digits or so, in the unit that suits. */
    public static String duration(double nanos) {
        int unit = (int) Math.max(0, Math.min(3, Math.floor(Math.log10(nanos + 0.5) / 3)));
        double value = nanos / Math.pow(1000, unit);
        return decimal(value, value < 10 && unit > 0 ? 1 : 0) + " "
                + List.of("ns", "µs", "ms", "s").get(unit);
    }

    /** A piece of the user's input, short and printable enough for a message. */
    public static String quote(String input) {
        String shown = input.length() > LONGEST_QUOTE ? input.substring(0, LONGEST_QUOTE) + "..." : input;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
