package org.relscope.internal.core.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One entry of a named array. */
public record Position(String array, long index) {
    private static final Pattern WRITTEN = Pattern.compile("([\\p{L}\\w-]+)\\[([0-9]{1,18})]");

    /** Reads what {@link #toString} writes. */
    public static Optional<Position> parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        return parts.matches()
                ? Optional.of(new Position(parts.group(1), Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    public Span span() {
        return new Span(array, index, 1);
    }

    @Override
    public String toString() {
        return array + "[" + index + "]";
    }
}
