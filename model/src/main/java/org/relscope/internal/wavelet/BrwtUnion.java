package org.relscope.internal.wavelet;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.JointProbe;

/**
 * The breadth-first union of Quijada-Fuentes et al. (algorithm 1). For each entry of the result, a queue holds two flags:
 * whether A has that entry, and whether B has. The first queue serves a level's left bitmaps and fills the second, which
 * serves the right ones.
 */
final class BrwtUnion {
    private final JoinedLevels first;
    private final JoinedLevels second;
    private final BitString.Builder result = new BitString.Builder();
    private final long[] lengths;
    private final @Nullable BrwtNarrator narrator;
    private long atA;
    private long atB;

    private BrwtUnion(Combiner.Task task, JointProbe probe) {
        first = ((Brwt) task.first()).levels;
        second = ((Brwt) task.second()).levels;
        lengths = new long[first.shape().height()];
        narrator = probe.isListening() ? new BrwtNarrator(task, probe) : null;
    }

    static Brwt run(Combiner.Task task, JointProbe probe, Progress progress) {
        BrwtUnion union = new BrwtUnion(task, probe);
        union.run(progress);
        return Brwt.of(task.frame(), union.result.build(), union.lengths);
    }

    private void run(Progress progress) {
        // Two bits to an entry, A's flag the lower.
        BitString.Builder queue = new BitString.Builder();
        for (long column = 0; column < first.length(0); column++) {
            queue.add(0b11, 2);
        }
        for (int level = 0; level < lengths.length; level++) {
            progress.report("Combining", level, lengths.length);
            BitString waiting = queue.build();
            long start = afterEarlyLeaves(waiting, level);
            lengths[level] = (waiting.length() - start) / 2;
            queue = new BitString.Builder();
            // The second queue would hold just what the first gave up, so the same flags are read twice.
            for (int child = 0; child < first.shape().childCount(first.shape().all()); child++) {
                for (long next = start; next < waiting.length(); next += 2) {
                    unite(waiting.read(next, 2), queue, level, child, (waiting.length() - next) / 2 - 1);
                }
            }
        }
    }

    private void unite(long flags, BitString.Builder queue, int level, int child, long waiting) {
        long bits = ((flags & 1) != 0 ? first.joined().symbolAt(atA) : 0)
                | ((flags & 2) != 0 ? second.joined().symbolAt(atB) << 1 : 0);
        result.add(bits != 0);
        if (bits != 0 && level + 1 < lengths.length) {
            queue.add(bits, 2);
        }
        if (narrator != null) {
            narrator.united(
                    (flags & 1) != 0 ? atA : -1, (flags & 2) != 0 ? atB : -1, bits, child, waiting, queue.length() / 2);
        }
        atA += flags & 1;
        atB += flags >>> 1;
    }

    /** Leaves that come a level early have no bitmaps. Their flags are the first in the queue. */
    private long afterEarlyLeaves(BitString waiting, int level) {
        long surplus = -first.length(level) - second.length(level);
        for (long next = 0; next < waiting.length(); next += Long.SIZE) {
            surplus += Long.bitCount(waiting.read(next, (int) Math.min(Long.SIZE, waiting.length() - next)));
        }
        long start = 0;
        for (; surplus > 0; start += 2) {
            surplus -= Long.bitCount(waiting.read(start, 2));
        }
        return start;
    }
}
