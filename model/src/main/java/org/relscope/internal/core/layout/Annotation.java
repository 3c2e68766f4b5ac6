package org.relscope.internal.core.layout;

import java.util.List;

/**
 * A run of an array's entries that mean one thing together, such as a code word.
 *
 * @param isHeading whether it is a large unit that is titled above the entries, and not a small one labelled beneath
 */
public record Annotation(long start, long length, String text, boolean isHeading) {
    /** Works out those that overlap the entries from {@code first} to {@code last}, in order. */
    @FunctionalInterface
    public interface Source {
        Source NONE = (first, last) -> List.of();

        List<Annotation> over(long first, long last);
    }
}
