package org.relscope.internal.core.query;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Rows or columns, for code that treats both alike. */
public enum Axis {
    ROWS("row"),
    COLUMNS("column");

    private final String noun;

    Axis(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public Axis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }

    public int size(Relation relation) {
        return this == ROWS ? relation.rows() : relation.columns();
    }

    public Labels labels(Relation relation) {
        return this == ROWS ? relation.rowLabels() : relation.columnLabels();
    }

    /** One whole row or column. */
    public Region line(Relation relation, long index) {
        return this == ROWS
                ? new Region(index, index, 0, relation.columns() - 1L)
                : new Region(0, relation.rows() - 1L, index, index);
    }

    public long first(Region region) {
        return this == ROWS ? region.firstRow() : region.firstColumn();
    }

    public long last(Region region) {
        return this == ROWS ? region.lastRow() : region.lastColumn();
    }

    public long length(Region region) {
        return this == ROWS ? region.height() : region.width();
    }

    /** A region with other bounds along this axis. */
    public Region slice(Region region, long first, long last) {
        return this == ROWS
                ? new Region(first, last, region.firstColumn(), region.lastColumn())
                : new Region(region.firstRow(), region.lastRow(), first, last);
    }

    /** A row or a column as the user writes it. */
    public String name(long index, Numbering numbering) {
        return this == ROWS ? numbering.row(index) : Long.toString(numbering.of(index));
    }

    /** The labels that there are, in order. */
    public Stream<String> names(Relation relation) {
        Labels labels = labels(relation);
        return IntStream.range(0, labels.size()).mapToObj(labels::nameOf).flatMap(Optional::stream);
    }
}
