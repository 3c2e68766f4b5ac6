package org.relscope.internal.core.trace;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.support.Words;

/**
 * The primitive operations that have run.
 *
 * @param nodeRanks ranks that only find where a node's array lies, for which the papers keep a pointer
 * @param counters entries of a dynamic bitmap's tree that were looked at on the way to a block
 */
public record Cost(long ranks, long selects, long reads, long writes, long nodeRanks, long counters) {
    /** What one step adds. */
    public enum Unit {
        RANK,
        SELECT,
        READ,
        WRITE,
        NODE_RANK,
        COUNTER,
        FREE
    }

    Cost minus(Cost earlier) {
        return new Cost(
                ranks - earlier.ranks,
                selects - earlier.selects,
                reads - earlier.reads,
                writes - earlier.writes,
                nodeRanks - earlier.nodeRanks,
                counters - earlier.counters);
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
        if (counters > 0) {
            parts.add(Words.count(counters, "counter"));
        }
        if (nodeRanks > 0) {
            parts.add(Words.count(nodeRanks, "node rank"));
        }
        return String.join(", ", parts);
    }
}
