package org.relscope.internal.read.syntax;

import java.util.List;

/**
 * A row of a text, and the line that it ends on.
 *
 * @param cells without their punctuation; a blank cell is an empty string */
public record Row(long line, List<String> cells, Form form) {
    /** What the punctuation around a row says of its meaning. */
    public enum Form {
        /** Nothing: the cells are only separated. */
        FIELDS,
        /** A row of what its language calls a matrix. */
        MATRIX,
        /** A list within a list. */
        LIST,
        TUPLE,
        /** The first cell has a colon or an arrow after it. */
        KEYED,
        /** No data, but the numbers of rows and columns, and perhaps of pairs. */
        SIZE
    }
}
