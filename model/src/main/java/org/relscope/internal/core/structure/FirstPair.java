package org.relscope.internal.core.structure;

import java.util.Optional;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.Region;

/** The first pair seen so far, in row-major or column-major order: the bound of a branch-and-bound search. */
public final class FirstPair {
    private final Axis major;
    private long key = Long.MAX_VALUE;

    public FirstPair(Axis major) {
        this.major = major;
    }

    /** Whether a pair at this cell would come before the one held. */
    public boolean isAfter(long row, long column) {
        return keyOf(row, column) < key;
    }

    public void offer(long row, long column) {
        key = Math.min(key, keyOf(row, column));
    }

    public Optional<Region> cell() {
        int line = PairKeys.row(key);
        int along = PairKeys.column(key);
        return key == Long.MAX_VALUE
                ? Optional.empty()
                : Optional.of(major == Axis.ROWS ? Region.cell(line, along) : Region.cell(along, line));
    }

    private long keyOf(long row, long column) {
        return major == Axis.ROWS ? PairKeys.of((int) row, (int) column) : PairKeys.of((int) column, (int) row);
    }
}
