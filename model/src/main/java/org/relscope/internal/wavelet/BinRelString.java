package org.relscope.internal.wavelet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.bits.ListedSequence;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.structure.Calls;
import org.relscope.internal.structure.Findings;
import org.relscope.internal.structure.MemoryBudget;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** BinRel-Str (section 4): the rows of the pairs, column by column, as a string S, and B to say where each column ends. */
final class BinRelString implements Structure {
    static final String S = "S";

    private final ListedSequence string;
    private final UnaryCounts counts;
    private final RowNames names;
    private final Region bounds;

    private BinRelString(Relation relation, long[] keys) {
        counts = new UnaryCounts(relation, Axis.COLUMNS, pair -> PairKeys.row(keys[pair]));
        Arrays.setAll(keys, pair -> PairKeys.column(keys[pair]));
        string = new ListedSequence(keys, relation.rows());
        names = RowNames.of(relation);
        bounds = relation.bounds();
    }

    static BinRelString build(Relation relation, StructureSpec spec, Progress progress) {
        MemoryBudget.require(
                UnaryCounts.sizeBitsFor(relation, Axis.COLUMNS)
                        + UnaryCounts.sizeBitsFor(relation, Axis.ROWS)
                        + relation.pairs() * (Bits.widthOf(relation.rows() - 1L) + Bits.widthOf(relation.pairs())),
                spec,
                relation);
        progress.report("Sorting", 0, 2);
        long[] keys = LevelOrder.byColumn(relation, row -> row);
        progress.report("Building", 1, 2);
        return new BinRelString(relation, keys);
    }

    @Override
    public boolean cell(int row, int column, Probe probe) {
        Region cell = Region.cell(row, column);
        return search(Query.of(Operation.CELL, row, column), cell, probe).count(cell) > 0;
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        Region line = axis.slice(bounds, index, index);
        search(Query.of(axis == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, index), line, probe)
                .range(line, (row, column) -> found.accept(axis == Axis.ROWS ? column : row));
    }

    @Override
    public void range(Region region, PairConsumer found, Probe probe) {
        search(Query.range(region), region, probe).range(region, found);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Operation operation = query.operation();
        Region region = calls.regions(query).get(0);
        Axis axis = operation.group() == Operation.Group.COLUMNS ? Axis.COLUMNS : Axis.ROWS;
        Probe probe = calls.probe();
        return switch (operation) {
            case REL_NUM -> new Answer.Count(search(query, region, probe).count(region));
            case LAB_ACC, OBJ_ACC -> search(query, region, probe).lines(region, axis, Long.MAX_VALUE);
            case LAB_NUM, OBJ_NUM ->
                new Answer.Count(search(query, region, probe)
                        .lines(region, axis, Long.MAX_VALUE)
                        .size());
            case LAB_SEL, OBJ_SEL ->
                search(query, region, probe)
                        .lines(region, axis, query.ordinal())
                        .only(query.ordinal());
            default -> {
                Axis major = operation == Operation.REL_SEL_OBJ_MAJ || operation == Operation.REL_MIN_OBJ_MAJ
                        ? Axis.COLUMNS
                        : axis;
                yield Findings.of(
                        operation,
                        calls.firstIn(query, part -> search(query, part, probe).select(part, major, query.ordinal())));
            }
        };
    }

    @Override
    public String leafArray() {
        return UnaryCounts.B;
    }

    @Override
    public Optional<Region> locate(long position, Probe probe) {
        Tracer tracer = new Tracer(probe, () -> StringSearch.LOCATE, root(), (int) bounds.width());
        tracer.start(Query.of(Operation.LOCATE, position));
        return counts.pairAt(tracer, position).stream()
                .mapToObj(pair -> {
                    StringWalk walk = walk(tracer);
                    return walk.report(walk.rowAt(pair), counts.lineAt(tracer, position));
                })
                .findFirst();
    }

    @Override
    public Layout layout() {
        return new Layout(
                List.of(counts.array(), array()),
                List.of(),
                counts.length() + string.length() * string.width(),
                counts.sizeBits() + string.sizeBits());
    }

    @Override
    public TreeShape tree() {
        return new StringShape(this, walk(Tracer.silent(root(), (int) bounds.width())), counts, array(), bounds);
    }

    private StoredArray array() {
        List<Segment> segments = string.length() == 0
                ? List.of()
                : List.of(new Segment("the row of each pair, column by column", 1, 0, string.length(), 1));
        return new StoredArray(
                S,
                "rows of pairs",
                StoredArray.Kind.INTEGERS,
                string.length(),
                string.width(),
                string::symbolAt,
                segments);
    }

    private StringSearch search(Query query, Region region, Probe probe) {
        Tracer tracer =
                new Tracer(probe, () -> StringSearch.listing(query.operation(), region), root(), (int) bounds.width());
        tracer.start(query);
        return new StringSearch(walk(tracer));
    }

    private StringWalk walk(Tracer tracer) {
        return new StringWalk(root(), Slice.all(S, string), counts, names, tracer);
    }

    private Band root() {
        return Band.root(Rows.of(bounds), string.length());
    }
}
