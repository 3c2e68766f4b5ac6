package org.relscope.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.support.Words;

/** The primitive operations that have run. */
public record Cost(long ranks, long selects, long reads, long writes) {
    /** What one step adds. */
    public enum Unit {
        RANK,
        SELECT,
        READ,
        WRITE,
        FREE
    }

    /** Such as "3 ranks, 4 reads". */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        if (ranks > 0 || selects == 0) {
            parts.add(Words.count(ranks, "rank"));
        }
        if (selects > 0) {
            parts.add(Words.count(selects, "select"));
        }
        parts.add(Words.count(reads, "read"));
        if (writes > 0) {
            parts.add(Words.count(writes, "write"));
        }
        return String.join(", ", parts);
    }
}
