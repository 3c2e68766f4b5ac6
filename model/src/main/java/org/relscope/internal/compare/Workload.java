package org.relscope.internal.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.relscope.internal.combine.Operands;
import org.relscope.internal.generate.Variations;
import org.relscope.internal.query.Axis;
import org.relscope.internal.structure.Keys;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.trace.Probe;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The same seeded arguments for every structure. */
final class Workload {
    private static final int ARGUMENTS = 1 << 12;
    private static final int LARGEST_RANGE_SIDE = 500;

    private final Relation relation;
    private final long[] cells;
    private final long[] pairs;
    private final Operands operands;

    /** Keeps the compiler from dropping a query whose answer is not used. */
    private long sink;

    Workload(Relation relation) {
        this.relation = relation;
        Random random = new Random(1);
        long[] keys = Keys.of(relation);
        cells = LongStream.generate(
                        () -> PairKeys.of(random.nextInt(relation.rows()), random.nextInt(relation.columns())))
                .limit(ARGUMENTS)
                .toArray();
        pairs = keys.length == 0
                ? cells
                : random.ints(ARGUMENTS, 0, keys.length)
                        .mapToLong(index -> keys[index])
                        .toArray();
        operands = new Operands(relation, Variations.withPairsMoved(relation, 10), List.of());
    }

    static int rangeSide(int side) {
        return Math.max(1, Math.min(LARGEST_RANGE_SIDE, side / 4));
    }

    Operands operands() {
        return operands;
    }

    /** Each query takes the number of its run. */
    Map<Task, IntConsumer> queriesOn(Structure structure) {
        IntConsumer found = index -> sink += index;
        Map<Task, IntConsumer> queries = new EnumMap<>(Task.class);
        queries.put(Task.CELL, run -> look(structure, cells[run % ARGUMENTS]));
        queries.put(Task.CELL_PRESENT, run -> look(structure, pairs[run % ARGUMENTS]));
        queries.put(
                Task.SUCCESSORS,
                run -> structure.neighbours(Axis.ROWS, PairKeys.row(cells[run % ARGUMENTS]), found, Probe.NONE));
        queries.put(
                Task.PREDECESSORS,
                run -> structure.neighbours(Axis.COLUMNS, PairKeys.column(cells[run % ARGUMENTS]), found, Probe.NONE));
        queries.put(
                Task.RANGE,
                run -> structure.range(rangeAt(cells[run % ARGUMENTS]), (row, column) -> sink += column, Probe.NONE));
        return queries;
    }

    private void look(Structure structure, long cell) {
        sink += structure.cell(PairKeys.row(cell), PairKeys.column(cell), Probe.NONE) ? sink : 1;
    }

    private Region rangeAt(long cell) {
        int height = rangeSide(relation.rows());
        int width = rangeSide(relation.columns());
        long top = Math.min(PairKeys.row(cell), relation.rows() - height);
        long left = Math.min(PairKeys.column(cell), relation.columns() - width);
        return new Region(top, top + height - 1, left, left + width - 1);
    }
}
