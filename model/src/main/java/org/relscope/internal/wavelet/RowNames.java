package org.relscope.internal.wavelet;

import java.util.stream.IntStream;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Rows as captions call them: by their labels if all are as short as the paper's letters, and otherwise by number. */
record RowNames(Labels labels) {
    private static final int MOST_NAMED = 128;
    private static final int LONGEST_LABEL = 2;

    static RowNames of(Relation relation) {
        Labels labels = relation.rowLabels();
        boolean lettered = relation.rows() <= MOST_NAMED
                && IntStream.range(0, relation.rows())
                        .allMatch(row -> labels.nameOf(row)
                                .filter(name -> name.length() <= LONGEST_LABEL && Character.isLetter(name.charAt(0)))
                                .isPresent());
        return new RowNames(lettered ? labels : Labels.NONE);
    }

    String row(long row) {
        return labels.nameOf(row).orElseGet(() -> Long.toString(row));
    }

    /** Such as "A–D". A single number is doubled, as alone it would not read as the name of an array. */
    String title(Rows rows) {
        return rows.size() == 1 && !labels.isEmpty() ? row(rows.first()) : row(rows.first()) + "–" + row(rows.last());
    }

    /** Such as "rows A–D" or "row 5". */
    String phrase(Rows rows) {
        return rows.size() == 1 ? "row " + row(rows.first()) : "rows " + title(rows);
    }
}
