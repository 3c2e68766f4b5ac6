package org.relscope.internal.picture;

import java.util.stream.LongStream;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;

/** The running count of a rank or a select while it sweeps along an array. */
public record RunningCount(StoredArray array, Action.Counting counting) {
    public boolean counts(long index) {
        return counting.sought().contains(array.get(index));
    }

    /** Worked back from the result, as the start of the array may be millions of entries away. */
    public long countBefore(long index) {
        return counting.count()
                - LongStream.rangeClosed(index, counting.position().index())
                        .filter(this::counts)
                        .count();
    }

    /** What to write once the sweep has passed an entry. */
    public String label(long reached, Playhead playhead) {
        if (playhead.phase() == 1) {
            return playhead.step().brief();
        }
        long count = countBefore(reached + 1);
        return counting instanceof Action.Rank
                ? counting.sought().count(count)
                : Words.number(count) + " of " + Words.number(counting.count());
    }
}
