package org.relscope.internal.structures.lists;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.FirstPair;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.lists.codecs.Codec;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.steps.ListBuildNarrator;
import org.relscope.internal.structures.lists.steps.ScanNarrator;
import org.relscope.internal.structures.lists.steps.ScanObserver;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** A list of columns for each row. A row is found at once, but a column only by reading every row. */
final class AdjacencyLists implements Structure {
    static final int ROWS_PER_PROGRESS_REPORT = 1 << 12;

    private final CodedRows rows;
    private final Region bounds;

    AdjacencyLists(CodedRows rows, Region bounds) {
        this.rows = rows;
        this.bounds = bounds;
    }

    static AdjacencyLists build(Relation relation, Codec codec, StructureSpec spec, Progress progress) {
        MemoryBudget.require((relation.rows() + 1L) * Bits.widthOf(relation.pairs()), spec, relation);
        CodedRows.Builder builder = new CodedRows.Builder(codec);
        encode(relation, builder, row -> {}, progress);
        return new AdjacencyLists(builder.build(relation.rows()), relation.bounds());
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        CodedRows.Builder builder = new CodedRows.Builder(rows.codec());
        ListBuildNarrator narrator = new ListBuildNarrator(
                rows, () -> new AdjacencyLists(builder.build((int) bounds.height()), bounds), bounds, probe);
        encode(relation, builder, narrator::encoded, Progress.NONE);
    }

    /** Tells of each row that has pairs once it is written. */
    private static void encode(Relation relation, CodedRows.Builder builder, IntConsumer encoded, Progress progress) {
        long[] keys = Keys.of(relation);
        int[] columns = {};
        for (int from = 0, end; from < keys.length; from = end) {
            int row = PairKeys.row(keys[from]);
            if (row % ROWS_PER_PROGRESS_REPORT == 0) {
                progress.report("Building", from, keys.length);
            }
            end = PairKeys.seek(keys, from, PairKeys.of(row + 1, 0));
            columns = columns.length < end - from ? new int[2 * (end - from)] : columns;
            for (int i = from; i < end; i++) {
                columns[i - from] = PairKeys.column(keys[i]);
            }
            builder.add(row, columns, end - from);
            encoded.accept(row);
        }
    }

    CodedRows rows() {
        return rows;
    }

    @Override
    public boolean cell(int row, int column, Probe probe) {
        return count(Query.of(Operation.CELL, row, column), Region.cell(row, column), probe) > 0;
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        scan(Query.of(axis == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, index), probe)
                .run(axis.slice(bounds, index, index), (row, column) -> {
                    found.accept(axis == Axis.ROWS ? column : row);
                    return RowScan.Next.PAIR;
                });
    }

    @Override
    public void range(Region region, PairConsumer found, Probe probe) {
        scan(Query.range(region), probe).run(region, (row, column) -> {
            found.accept(row, column);
            return RowScan.Next.PAIR;
        });
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Region region = calls.regions(query).get(0);
        return switch (query.operation()) {
            case REL_NUM -> new Answer.Count(count(query, region, calls.probe()));
            case REL_MIN_LAB_MAJ, REL_SEL_LAB_MAJ ->
                Answer.Pairs.of(calls.firstIn(query, part -> select(query, part, calls.probe())));
            case REL_MIN_OBJ_MAJ ->
                Answer.Pairs.of(calls.firstIn(query, part -> firstByColumns(query, part, calls.probe())));
            case LAB_ACC -> rowsWithPairs(query, region, calls.probe());
            default -> columns(query, region, calls.probe());
        };
    }

    private long count(Query query, Region region, Probe probe) {
        long[] count = {0};
        scan(query, probe).run(region, (row, column) -> {
            count[0]++;
            return RowScan.Next.PAIR;
        });
        return count[0];
    }

    private Optional<Region> select(Query query, Region region, Probe probe) {
        long[] left = {query.ordinal()};
        FirstPair found = new FirstPair(Axis.ROWS);
        scan(query, probe).run(region, (row, column) -> {
            if (--left[0] > 0) {
                return RowScan.Next.PAIR;
            }
            found.offer(row, column);
            return RowScan.Next.STOP;
        });
        return found.cell();
    }

    private Optional<Region> firstByColumns(Query query, Region region, Probe probe) {
        FirstPair found = new FirstPair(Axis.COLUMNS);
        scan(query, probe).run(region, (row, column) -> {
            found.offer(row, column);
            return column == region.firstColumn() ? RowScan.Next.STOP : RowScan.Next.ROW;
        });
        return found.cell();
    }

    private Answer rowsWithPairs(Query query, Region region, Probe probe) {
        LongList found = new LongList();
        scan(query, probe).run(region, (row, column) -> {
            found.add(row);
            return RowScan.Next.ROW;
        });
        return new Answer.Indices(Axis.ROWS, found);
    }

    /** obj_acc and obj_sel in one pass, as their reduction would read every row once for each column. */
    private Answer columns(Query query, Region region, Probe probe) {
        LongList found = new LongList();
        scan(query, probe).run(region, (row, column) -> {
            found.add(column);
            return RowScan.Next.PAIR;
        });
        Answer.Indices columns = new Answer.Indices(Axis.COLUMNS, found);
        return query.operation() == Operation.OBJ_ACC ? columns : columns.only(query.ordinal());
    }

    @Override
    public String leafArray() {
        return rows.codeName();
    }

    @Override
    public Optional<Region> locate(long position, Probe probe) {
        return scan(Query.of(Operation.LOCATE, position), probe).locate(position);
    }

    @Override
    public Layout layout() {
        return new Layout(
                rows.arrays(),
                List.of(),
                rows.code().length() + rows.starts().bits().length(),
                rows.code().sizeBits() + rows.starts().bits().sizeBits());
    }

    @Override
    public TreeShape tree() {
        return new ListShape(rows, bounds);
    }

    private RowScan scan(Query query, Probe probe) {
        return new RowScan(
                rows,
                probe.isListening() ? new ScanNarrator(rows, (int) bounds.width(), query, probe) : ScanObserver.NONE);
    }
}
