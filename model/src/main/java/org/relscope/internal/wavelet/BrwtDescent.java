package org.relscope.internal.wavelet;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.MemoryBudget;
import org.relscope.internal.support.LongList;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.JointProbe;
import org.relscope.relation.Relation;

/**
 * The depth-first set operations of Quijada-Fuentes et al. (algorithms 2 to 4), one column after another. A child's entry
 * is found either by a pointer per node, which Skip must move past what is not wanted, or by rank, which needs no Skip.
 */
final class BrwtDescent {
    private static final long ABSENT = -1;
    private static final int COLUMNS_PER_PROGRESS_REPORT = 1 << 12;

    private final SetOperation operation;
    private final RowTree shape;
    private final Operand first;
    private final Operand second;
    private final @Nullable BrwtNarrator narrator;

    /** For each level, the result's entries as they are written: the node's number, and then its two bits. */
    private final LongList[] written;

    /** One of the two trees. Nodes are numbered as in {@link JoinedLevels#numbered}. */
    private static final class Operand {
        private final JoinedLevels levels;
        private final BitVector bits;
        private final long @Nullable [][] pointers;

        Operand(Brwt tree, boolean withPointers) {
            levels = tree.levels;
            bits = tree.bits();
            pointers = withPointers ? new long[levels.shape().height()][] : null;
            if (pointers != null) {
                Arrays.setAll(pointers, level -> new long[1 << level]);
                initialise(pointers, levels.root(), 0);
            }
        }

        private void initialise(long[][] starts, Band node, int number) {
            if (node.length() > 0 && !levels.isLeaf(node)) {
                starts[node.level()][number] = node.start();
                for (int child = 0; child < levels.childCount(node); child++) {
                    initialise(starts, levels.child(node, child), number | child << node.level());
                }
            }
        }

        long bitPosition(int level, long entry, int child) {
            return entry + child * levels.length(level);
        }

        boolean goesOn(int level, long entry, int child) {
            return entry != ABSENT && bits.get(bitPosition(level, entry, child));
        }

        /** The entry in a child that a 1 leads to. */
        long follow(int level, long entry, int child, int childNumber) {
            return pointers != null
                    ? pointers[level + 1][childNumber]++
                    : bits.rank1(bitPosition(level, entry, child)) - 1 + levels.shift(level, child);
        }

        void skip(int level, int number, int rows, long entry) {
            for (int child = 0; pointers != null && child < 2; child++) {
                int childRows = (rows + child) >>> 1;
                if (childRows > 1 && goesOn(level, entry, child)) {
                    int childNumber = number | child << level;
                    skip(level + 1, childNumber, childRows, follow(level, entry, child, childNumber));
                }
            }
        }
    }

    private BrwtDescent(Combiner.Task task, boolean withPointers, JointProbe probe) {
        operation = task.operation();
        shape = ((Brwt) task.first()).levels.shape();
        MemoryBudget.require(
                (withPointers ? 2L * Long.SIZE + Integer.SIZE : Integer.SIZE) << shape.height(),
                task.spec(),
                task.frame());
        first = new Operand((Brwt) task.first(), withPointers);
        second = new Operand((Brwt) task.second(), withPointers);
        written = Stream.generate(LongList::new).limit(shape.height()).toArray(LongList[]::new);
        narrator = probe.isListening() ? new BrwtNarrator(task, probe) : null;
    }

    static Brwt run(Combiner.Task task, boolean withPointers, JointProbe probe, Progress progress) {
        BrwtDescent descent = new BrwtDescent(task, withPointers, probe);
        for (int column = 0; column < task.frame().columns(); column++) {
            if (column % COLUMNS_PER_PROGRESS_REPORT == 0) {
                progress.report("Combining", column, task.frame().columns());
            }
            descent.combine(0, 0, descent.shape.all().size(), column, column, descent.narrator);
        }
        return descent.assemble(task.frame());
    }

    /** Says whether the column has a pair in this node of the result. With one entry absent, this is the paper's Copy. */
    private boolean combine(int level, int number, int rows, long a, long b, @Nullable BrwtNarrator teller) {
        int kept = 0;
        for (int child = 0; child < Math.min(2, rows); child++) {
            boolean inA = first.goesOn(level, a, child);
            boolean inB = second.goesOn(level, b, child);
            int childRows = (rows + child) >>> 1;
            boolean descends = childRows > 1 && inA && inB;
            if (teller != null && descends) {
                teller.descending(
                        first.bitPosition(level, a, child),
                        second.bitPosition(level, b, child),
                        first.pointers != null);
            }
            boolean keeps = (childRows <= 1 || !(inA || inB))
                    ? operation.keeps(inA, inB)
                    : below(
                            level,
                            number | child << level,
                            childRows,
                            inA ? a : ABSENT,
                            inB ? b : ABSENT,
                            child,
                            descends ? teller : null);
            kept |= keeps ? 1 << child : 0;
            if (teller != null && !descends && (inA || inB)) {
                teller.decided(
                        first.bitPosition(level, a, child),
                        second.bitPosition(level, b, child),
                        inA,
                        inB,
                        first.pointers != null);
            }
        }
        if (kept != 0 || level == 0) {
            written[level].add((long) number << 2 | kept);
        }
        if (teller != null) {
            teller.finished(a, b, kept);
        }
        return kept != 0;
    }

    private boolean below(
            int level, int childNumber, int childRows, long a, long b, int child, @Nullable BrwtNarrator teller) {
        boolean wanted = (a != ABSENT && b != ABSENT) || operation.keeps(a != ABSENT, b != ABSENT);
        if (!wanted && first.pointers == null) {
            return false;
        }
        long belowA = a == ABSENT ? ABSENT : first.follow(level, a, child, childNumber);
        long belowB = b == ABSENT ? ABSENT : second.follow(level, b, child, childNumber);
        if (!wanted) {
            (a == ABSENT ? second : first).skip(level + 1, childNumber, childRows, Math.max(belowA, belowB));
            return false;
        }
        return combine(level + 1, childNumber, childRows, belowA, belowB, teller);
    }

    /** Joins the nodes of each level, by a counting sort on their numbers. */
    private Brwt assemble(Relation frame) {
        BitString.Builder joined = new BitString.Builder();
        long[] lengths = new long[shape.height()];
        for (int level = 0; level < lengths.length; level++) {
            LongList entries = written[level];
            lengths[level] = entries.size();
            int[] next = new int[(1 << level) + 1];
            for (int i = 0; i < entries.size(); i++) {
                next[(int) (entries.get(i) >>> 2) + 1]++;
            }
            Arrays.parallelPrefix(next, Integer::sum);
            long start = joined.length();
            joined.addZeros(lengths[level] * shape.childCount(shape.all()));
            for (int i = 0; i < entries.size(); i++) {
                long position = start + next[(int) (entries.get(i) >>> 2)]++;
                for (long bits = entries.get(i) & 0b11; bits != 0; bits &= bits - 1) {
                    joined.set(position + Long.numberOfTrailingZeros(bits) * lengths[level]);
                }
            }
        }
        return Brwt.of(frame, joined.build(), lengths);
    }
}
