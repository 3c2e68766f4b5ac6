package org.relscope.internal.core.layout;

import org.relscope.internal.core.support.Words;

/** What a rank or a select counts: the entries with a value from {@code low} to {@code high}. */
public record Symbols(long low, long high, boolean ofBitmap) {
    public static final Symbols ZERO = new Symbols(0, 0, true);
    public static final Symbols ONE = new Symbols(1, 1, true);

    public static Symbols bit(boolean bit) {
        return bit ? ONE : ZERO;
    }

    public static Symbols between(long low, long high) {
        return new Symbols(low, high, false);
    }

    public boolean contains(long value) {
        return low <= value && value <= high;
    }

    /** "one", "zero" or "match". */
    public String noun() {
        return !ofBitmap ? "match" : low == 1 ? "one" : "zero";
    }

    public String count(long count) {
        return Words.count(count, noun(), noun() + (ofBitmap ? "s" : "es"));
    }

    /** Such as "₁" or "₀₋₂". */
    public String subscript() {
        StringBuilder text = new StringBuilder();
        (low + (low == high ? "" : "-" + high))
                .chars()
                .forEach(c -> text.append((char) (c == '-' ? '₋' : '₀' + c - '0')));
        return text.toString();
    }

    /** Such as "rank₁(T, 13)". */
    public String rank(String array, long position) {
        return "rank" + subscript() + "(" + array + ", " + position + ")";
    }

    public String select(String array, long j) {
        return "select" + subscript() + "(" + array + ", " + j + ")";
    }
}
