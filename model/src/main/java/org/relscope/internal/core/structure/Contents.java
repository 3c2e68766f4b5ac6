package org.relscope.internal.core.structure;

import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.IndexSet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * A relation with its free lists: the rows and columns that were removed and wait to be reused. They live here, and
 * not in a structure, so that they survive a change of structure.
 */
public record Contents(Relation relation, IndexSet freeRows, IndexSet freeColumns) {
    public static Contents of(Relation relation) {
        return new Contents(relation, IndexSet.EMPTY, IndexSet.EMPTY);
    }

    /** As an operation leaves them. */
    public Contents after(Query query) {
        return query.operation().isUpdate() ? Update.of(this, query).after() : this;
    }

    public IndexSet free(Axis axis) {
        return axis == Axis.ROWS ? freeRows : freeColumns;
    }

    /** The index that a new row or column gets: the lowest free one, or else the one after the last. */
    int nextIndex(Axis axis) {
        if (!free(axis).isEmpty()) {
            return free(axis).get(0);
        }
        if (axis.size(relation) == Integer.MAX_VALUE) {
            throw new InputException(
                    "the matrix already has " + Words.count(Integer.MAX_VALUE, axis.noun()) + ", the most it can have");
        }
        return axis.size(relation);
    }

    Contents added(Axis axis) {
        int index = nextIndex(axis);
        Relation grown = axis == Axis.ROWS
                ? relation.grownTo(Math.max(relation.rows(), index + 1), relation.columns())
                : relation.grownTo(relation.rows(), Math.max(relation.columns(), index + 1));
        return new Contents(grown, freeRows, freeColumns).marked(axis, index, false);
    }

    Contents removed(Axis axis, int index) {
        Relation emptied = relation.without(axis.line(relation, index));
        Relation unlabelled = axis == Axis.ROWS
                ? emptied.withLabels(relation.rowLabels().without(index), relation.columnLabels())
                : emptied.withLabels(
                        relation.rowLabels(), relation.columnLabels().without(index));
        return new Contents(unlabelled, freeRows, freeColumns).marked(axis, index, true);
    }

    /** A pair in a freed row or column puts it back in use. */
    Contents with(int row, int column, boolean related) {
        Contents edited = new Contents(relation.with(row, column, related), freeRows, freeColumns);
        return related ? edited.marked(Axis.ROWS, row, false).marked(Axis.COLUMNS, column, false) : edited;
    }

    private Contents marked(Axis axis, int index, boolean isFree) {
        IndexSet free = free(axis).with(index, isFree);
        return axis == Axis.ROWS ? new Contents(relation, free, freeColumns) : new Contents(relation, freeRows, free);
    }
}
