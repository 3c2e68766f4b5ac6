package org.relscope.internal.layout;

/** One entry of a named array. */
public record Position(String array, long index) {
    public Span span() {
        return new Span(array, index, 1);
    }

    @Override
    public String toString() {
        return array + "[" + index + "]";
    }
}
