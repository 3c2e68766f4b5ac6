package org.relscope.internal.debug.walklog;

import org.relscope.internal.core.layout.Symbols;

/**
 * One primitive operation, as a program logged it.
 *
 * @param number of the line, from 1
 * @param array as written, or empty if the line names none
 * @param bit what a rank or a select counts
 * @param argument a position, or a select's j
 */
public record LogLine(long number, Kind kind, String array, boolean bit, long argument, long value) {
    public enum Kind {
        READ,
        RANK,
        SELECT
    }

    /** The call alone, such as "rank₁(T, 13)". */
    public String call() {
        String name = array.isEmpty() ? "bits" : array;
        return switch (kind) {
            case READ -> name + "[" + argument + "]";
            case RANK -> Symbols.bit(bit).rank(name, argument);
            case SELECT -> Symbols.bit(bit).select(name, argument);
        };
    }

    @Override
    public String toString() {
        return call() + " = " + value;
    }
}
