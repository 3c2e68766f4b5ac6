package org.relscope.internal.read;

import java.util.function.Consumer;
import java.util.function.Function;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/** Takes a file's entries within the limit on pairs, and says afterwards what was mirrored or repeated. */
public final class PairCollector {
    private final Function<String, InputException> error;
    private final Relation.Builder pairs = Relation.builder();
    private long entries;
    private long added;
    private int rows;
    private int columns;
    private boolean hasMirrored;

    public PairCollector(Function<String, InputException> error) {
        this.error = error;
    }

    public void add(int row, int column, boolean isUndirected) {
        entries++;
        put(row, column);
        if (isUndirected && row != column) {
            hasMirrored = true;
            put(/* row= */ column, /* column= */ row);
        }
    }

    public long entries() {
        return entries;
    }

    /** The fewest that hold the pairs so far. */
    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Relation build(int rowCount, int columnCount, Consumer<String> notes) {
        Relation relation = pairs.build(rowCount, columnCount);
        if (hasMirrored) {
            notes.accept("each undirected edge became a pair in both directions");
        }
        if (added > relation.pairs()) {
            notes.accept(Words.count(added - relation.pairs(), "repeated pair") + " dropped");
        }
        return relation;
    }

    private void put(int row, int column) {
        if (++added > Limits.MOST_PAIRS) {
            throw error.apply(
                    "there are more than " + Words.count(Limits.MOST_PAIRS, "pair") + ", the most that Relscope reads");
        }
        pairs.add(row, column);
        rows = Math.max(rows, row + 1);
        columns = Math.max(columns, column + 1);
    }
}
