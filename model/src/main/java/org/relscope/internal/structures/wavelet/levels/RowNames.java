package org.relscope.internal.structures.wavelet.levels;

import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Rows as captions call them: by their labels if all are as short as the paper's letters, and otherwise by number. */
public record RowNames(Labels letters, Numbering numbering) {
    public static RowNames of(Relation relation, StructureSpec spec) {
        return new RowNames(Numbering.lettersOf(relation), spec.numbering(relation));
    }

    public String row(long row) {
        return letters.nameOf(row).orElseGet(() -> numbering.row(row));
    }

    /** Such as "A–D", or "C". A single row is doubled if alone it would read as a number, or as the name of another array. */
    public String title(Rows rows) {
        String first = row(rows.first());
        boolean standsAlone = rows.size() == 1
                && !letters.isEmpty()
                && !first.equals(UnaryCounts.B)
                && !first.equals(JoinedLevels.NAME);
        return standsAlone ? first : first + "–" + row(rows.last());
    }

    /** Such as "rows A–D" or "row 5". */
    public String phrase(Rows rows) {
        return rows.size() == 1 ? "row " + row(rows.first()) : "rows " + title(rows);
    }
}
