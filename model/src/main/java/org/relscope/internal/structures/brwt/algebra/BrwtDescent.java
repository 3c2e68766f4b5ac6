package org.relscope.internal.structures.brwt.algebra;

import java.util.Arrays;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.wavelet.WaveletStructure;
import org.relscope.internal.structures.wavelet.levels.RowTree;

/** The depth-first set operations of Quijada-Fuentes et al. (algorithms 2 to 4 and table 1), one column after another. */
public final class BrwtDescent {
    private static final int COLUMNS_PER_PROGRESS_REPORT = 1 << 12;

    enum Routine {
        COMBINE,
        COPY,
        SKIP
    }

    /** Hears of each move. Nodes and halves are numbered as in {@link BrwtCursor}; a position is negative for a tree that takes no part. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void nextColumn(int column) {}

        /** A routine starts on a node, with one tree or with both. */
        default void called(Routine routine, int node, boolean onA, boolean onB) {}

        default void read(int half, long a, boolean inA, long b, boolean inB) {}

        default void descended(int half, boolean inA) {}

        default void written(int bits) {}

        default void advanced() {}

        default void returned(boolean hasPair) {}
    }

    private record Operand(boolean isA, Bitmap bits, BrwtCursor cursor) {}

    private final SetOperation operation;
    private final RowTree shape;
    private final boolean withPointers;
    private final Operand first;
    private final Operand second;
    private final Observer observer;

    /** For each level, the result's entries as they are written: the node, and then its two bits. */
    private final LongList[] written;

    private BrwtDescent(Combiner.Task task, boolean withPointers, JointProbe probe) {
        this.withPointers = withPointers;
        operation = task.operation();
        shape = ((WaveletStructure) task.first()).levels.shape();
        MemoryBudget.require(
                (withPointers ? 4L * Long.SIZE + Integer.SIZE : Integer.SIZE) << shape.height(),
                task.spec(),
                task.frame());
        first = operand(true, (WaveletStructure) task.first(), withPointers, probe);
        second = operand(false, (WaveletStructure) task.second(), withPointers, probe);
        written = Stream.generate(LongList::new).limit(shape.height()).toArray(LongList[]::new);
        observer = probe.isListening()
                ? new DescentNarrator(new JointBitmaps(task, probe), first.cursor(), second.cursor())
                : Observer.NONE;
    }

    private static Operand operand(boolean isA, WaveletStructure tree, boolean withPointers, JointProbe probe) {
        return new Operand(
                isA,
                tree.levels.bits(),
                withPointers
                        ? new BrwtCursor.Pointers(tree.levels)
                        : new BrwtCursor.Ranks(tree.levels, () -> probe.count(Cost.Unit.NODE_RANK)));
    }

    /** Algorithm 2. */
    public static BitString run(Combiner.Task task, boolean withPointers, JointProbe probe, Progress progress) {
        BrwtDescent descent = new BrwtDescent(task, withPointers, probe);
        for (int column = 0; column < task.frame().columns(); column++) {
            if (column % COLUMNS_PER_PROGRESS_REPORT == 0) {
                progress.report("Combining", column, task.frame().columns());
            }
            descent.observer.nextColumn(column);
            descent.combine(0, 1, descent.shape.all().size());
        }
        return descent.assemble();
    }

    /** Algorithm 3. Says whether the column has a pair in this node of the result. */
    private boolean combine(int level, int node, int rows) {
        observer.called(Routine.COMBINE, node, true, true);
        int kept = 0;
        for (int child = 0; child < Math.min(2, rows); child++) {
            int half = 2 * node + child;
            long a = first.cursor().position(level, half);
            long b = second.cursor().position(level, half);
            boolean inA = first.bits().get(a);
            boolean inB = second.bits().get(b);
            observer.read(half, a, inA, b, inB);
            int childRows = (rows + child) >>> 1;
            boolean keeps = operation.keeps(inA, inB);
            if (childRows > 1 && inA && inB) {
                descend(first, level, half);
                descend(second, level, half);
                keeps = combine(level + 1, half, childRows);
            } else if (childRows > 1 && (inA || inB) && (keeps || withPointers)) {
                passOver(inA ? first : second, keeps, level, half, childRows);
            }
            kept |= keeps ? 1 << child : 0;
        }
        if (kept != 0 || level == 0) {
            write(level, node, kept);
        }
        first.cursor().advance(node);
        second.cursor().advance(node);
        observer.advanced();
        observer.returned(kept != 0);
        return kept != 0;
    }

    /** Skip (algorithm 4) and Copy, which is Skip that also writes what it passes. They start on a half of a node of this level. */
    private void passOver(Operand tree, boolean copies, int level, int node, int rows) {
        descend(tree, level, node);
        observer.called(copies ? Routine.COPY : Routine.SKIP, node, tree.isA(), !tree.isA());
        int bits = 0;
        for (int child = 0; child < 2; child++) {
            int half = 2 * node + child;
            long position = tree.cursor().position(level + 1, half);
            boolean bit = tree.bits().get(position);
            observer.read(
                    half,
                    tree.isA() ? position : -1,
                    bit && tree.isA(),
                    tree.isA() ? -1 : position,
                    bit && !tree.isA());
            int childRows = (rows + child) >>> 1;
            if (bit && childRows > 1) {
                passOver(tree, copies, level + 1, half, childRows);
            }
            bits |= bit ? 1 << child : 0;
        }
        if (copies) {
            write(level + 1, node, bits);
        }
        tree.cursor().advance(node);
        observer.advanced();
        observer.returned(copies);
    }

    private void descend(Operand tree, int level, int half) {
        tree.cursor().descend(level, half);
        observer.descended(half, tree.isA());
    }

    private void write(int level, int node, int bits) {
        written[level].add((long) (node - (1 << level)) << 2 | bits);
        observer.written(bits);
    }

    /** Joins the nodes of each level, by a counting sort. */
    private BitString assemble() {
        BitString.Builder joined = new BitString.Builder();
        int bitmaps = shape.childCount(shape.all());
        for (int level = 0; level < written.length; level++) {
            LongList entries = written[level];
            int[] starts = new int[(1 << level) + 1];
            for (int i = 0; i < entries.size(); i++) {
                starts[(int) (entries.get(i) >>> 2) + 1]++;
            }
            Arrays.parallelPrefix(starts, Integer::sum);
            int[] filled = new int[1 << level];
            long levelStart = joined.length();
            joined.addZeros((long) entries.size() * bitmaps);
            for (int i = 0; i < entries.size(); i++) {
                int node = (int) (entries.get(i) >>> 2);
                long position = levelStart + (long) bitmaps * starts[node] + filled[node]++;
                for (long bits = entries.get(i) & 0b11; bits != 0; bits &= bits - 1) {
                    joined.set(position + (long) Long.numberOfTrailingZeros(bits) * (starts[node + 1] - starts[node]));
                }
            }
        }
        return joined.build();
    }
}
