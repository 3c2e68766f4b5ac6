package org.relscope.internal.core.layout;

/** Consecutive entries of a named array. */
public record Span(String array, long start, long length) {
    /** The first index after the span. */
    public long end() {
        return start + length;
    }

    public Position first() {
        return new Position(array, start);
    }

    public boolean contains(Position position) {
        return array.equals(position.array()) && start <= position.index() && position.index() < end();
    }

    @Override
    public String toString() {
        return length == 1 ? first().toString() : array + "[" + start + ".." + (end() - 1) + "]";
    }
}
