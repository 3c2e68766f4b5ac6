package org.relscope.internal.measure.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The same seeded arguments for every set-up on one subject. */
final class Workload {
    private static final int ARGUMENTS = 1 << 12;
    private static final int MOST_POSITIONS_SAMPLED = 1 << 20;

    /** At most one pair in so many is out at a time, so that updates meet much the same structure. */
    private static final int PAIRS_PER_UPDATE = 10;

    private static final int SMALLEST_BATCH_BY_THREAD_CLOCK = 200;

    private final Relation relation;
    private final Region range;
    private final long[] cells;
    private final long[] pairs;

    /** Different cells, of which all are pairs or none is. */
    private final long[] updated;

    private final boolean updatesPairs;
    private @Nullable Operands operands;
    private @Nullable SequenceWorkload ofSequence;

    /** Keeps the compiler from dropping a query whose answer is not used. */
    private long sink;

    Workload(Subject subject) {
        relation = subject.relation();
        range = subject.range();
        Random random = new Random(1);
        // The pairs of a long sequence would take many times its memory.
        long[] keys = Sequences.declaredIn(relation)
                .map(sequence -> somePairsOf(sequence, random))
                .orElseGet(() -> Keys.of(relation));
        cells = subject.emptyCells().isEmpty()
                ? LongStream.generate(
                                () -> PairKeys.of(random.nextInt(relation.rows()), random.nextInt(relation.columns())))
                        .limit(ARGUMENTS)
                        .toArray()
                : subject.emptyCells().stream().mapToLong(Long::longValue).toArray();
        pairs = keys.length == 0
                ? cells
                : random.ints(ARGUMENTS, 0, keys.length)
                        .mapToLong(index -> keys[index])
                        .toArray();
        updatesPairs = keys.length > 0 && subject.emptyCells().isEmpty();
        updated = Arrays.stream(updatesPairs ? pairs : cells).distinct().toArray();
    }

    private static long[] somePairsOf(Sequence sequence, Random random) {
        int step = 1 + sequence.length() / MOST_POSITIONS_SAMPLED;
        return IntStream.range(0, sequence.length() / step)
                .map(index -> index * step + random.nextInt(step))
                .filter(position -> !sequence.isBitmap() || sequence.get(position) == 1)
                .mapToLong(position -> PairKeys.of(sequence.isBitmap() ? 0 : sequence.get(position), position))
                .toArray();
    }

    Operands operands() {
        if (operands == null) {
            operands = new Operands(relation, Variations.withPairsMoved(relation, 10), List.of());
        }
        return operands;
    }

    /** A query that takes a probe and the number of its run. */
    ObjIntConsumer<Probe> query(TimedTask task, Instance instance) {
        if (task.needsSequence()) {
            if (ofSequence == null) {
                ofSequence = new SequenceWorkload(Sequences.required(relation, Operation.valueOf(task.name())));
            }
            return ofSequence.query(task, instance);
        }
        Structure structure = instance.structure();
        IntConsumer found = index -> sink += index;
        return switch (task) {
            case CELL -> (probe, run) -> look(structure, pick(cells, run), probe);
            case CELL_PRESENT -> (probe, run) -> look(structure, pick(pairs, run), probe);
            case SUCCESSORS ->
                (probe, run) -> structure.neighbours(Axis.ROWS, PairKeys.row(pick(cells, run)), found, probe);
            case PREDECESSORS ->
                (probe, run) -> structure.neighbours(Axis.COLUMNS, PairKeys.column(pick(cells, run)), found, probe);
            case RANGE ->
                (probe, run) -> structure.range(rangeAt(pick(cells, run)), (row, column) -> sink += column, probe);
            default -> throw new IllegalArgumentException(task + " is no query");
        };
    }

    /** One update, and unwatched the opposite one. The structure itself is left alone. */
    ObjIntConsumer<Probe> update(TimedTask task, DynamicStructure structure) {
        DynamicStructure copy = structure.fork();
        boolean timesTheFirst = updatesPairs == (task == TimedTask.DELETE);
        return (probe, run) -> {
            set(copy, run, 1, !updatesPairs, timesTheFirst ? probe : Probe.NONE);
            set(copy, run, 1, updatesPairs, timesTheFirst ? Probe.NONE : probe);
        };
    }

    /** Likewise for a batch of cells at a time, as one that is put straight back would find its path in the cache. */
    Stopwatch.Work updates(TimedTask task, DynamicStructure structure) {
        DynamicStructure copy = structure.fork();
        boolean timesTheFirst = updatesPairs == (task == TimedTask.DELETE);
        int largestBatch = (int) Math.max(1, Math.min(updated.length, relation.pairs() / PAIRS_PER_UPDATE));
        // The thread's clock takes as long to read as an update, so a small batch goes by the wall clock.
        LongSupplier clock = largestBatch < SMALLEST_BATCH_BY_THREAD_CLOCK ? System::nanoTime : ThreadClock::nanos;
        int[] next = {0};
        return runs -> {
            long timed = 0;
            for (int left = runs; left > 0; left -= largestBatch) {
                int batch = Math.min(left, largestBatch);
                long start = clock.getAsLong();
                set(copy, next[0], batch, !updatesPairs, Probe.NONE);
                long middle = clock.getAsLong();
                set(copy, next[0], batch, updatesPairs, Probe.NONE);
                timed += timesTheFirst ? middle - start : clock.getAsLong() - middle;
                next[0] = (next[0] + batch) % updated.length;
            }
            return timed;
        };
    }

    private void set(DynamicStructure structure, int first, int count, boolean related, Probe probe) {
        for (int run = first; run < first + count; run++) {
            long cell = pick(updated, run);
            structure.set(PairKeys.row(cell), PairKeys.column(cell), related, probe);
        }
    }

    private static long pick(long[] arguments, int run) {
        return arguments[(run & Integer.MAX_VALUE) % arguments.length];
    }

    private void look(Structure structure, long cell, Probe probe) {
        sink += structure.cell(PairKeys.row(cell), PairKeys.column(cell), probe) ? sink : 1;
    }

    private Region rangeAt(long cell) {
        long top = Math.min(PairKeys.row(cell), relation.rows() - range.height());
        long left = Math.min(PairKeys.column(cell), relation.columns() - range.width());
        return new Region(top, top + range.lastRow(), left, left + range.lastColumn());
    }
}
