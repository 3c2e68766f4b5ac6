package org.relscope.internal.structures.binrel;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.bits.QuickSelectBitmap;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.binrel.steps.StringNarrator;
import org.relscope.internal.structures.binrel.steps.StringObserver;
import org.relscope.internal.structures.wavelet.WaveletBuilder;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.internal.structures.wavelet.steps.CountsNarrator;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildNarrator;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildObserver;
import org.relscope.internal.structures.wavelet.steps.WaveletTracer;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** BinRel-Str (section 4): the rows of the pairs, column by column, as a string S, and B to say where each column ends. */
final class BinRelString implements Structure {
    static final String S = "S";

    private final GmrSequence string;
    private final UnaryCounts counts;
    private final RowNames names;
    private final Region bounds;
    private final Layout layout;

    private BinRelString(Relation relation, StructureSpec spec, WaveletBuilder builder) {
        counts = new UnaryCounts(Axis.COLUMNS, new QuickSelectBitmap(builder.counts()));
        string = new GmrSequence(builder.string(), relation.rows());
        names = RowNames.of(relation, spec);
        bounds = relation.bounds();
        layout = new Layout(
                List.of(counts.array(), array()),
                List.of(),
                counts.bits().length() + string.length() * string.width(),
                counts.bits().sizeBits() + string.sizeBits());
    }

    static BinRelString build(Relation relation, StructureSpec spec, Progress progress) {
        MemoryBudget.require(
                UnaryCounts.sizeBitsFor(relation, Axis.COLUMNS)
                        + GmrSequence.sizeBitsFor(relation.pairs(), relation.rows()),
                spec,
                relation);
        return new BinRelString(relation, spec, new WaveletBuilder(relation, WaveletBuildObserver.NONE, progress));
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        new WaveletBuilder(relation, WaveletBuildNarrator.ofString(this, names, probe), Progress.NONE).counts();
    }

    @Override
    public boolean cell(int row, int column, Probe probe) {
        boolean[] found = {false};
        search(Query.of(Operation.CELL, row, column), Region.cell(row, column), probe)
                .range((sameRow, sameColumn) -> found[0] = true);
        return found[0];
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        search(
                        Query.of(axis == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, index),
                        axis.slice(bounds, index, index),
                        probe)
                .range((row, column) -> found.accept(axis == Axis.ROWS ? column : row));
    }

    @Override
    public void range(Region region, PairConsumer found, Probe probe) {
        search(Query.range(region), region, probe).range(found);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Function<Region, StringSearch> search = part -> search(query, part, calls.probe());
        Region region = calls.regions(query).get(0);
        long j = query.ordinal();
        return switch (query.operation()) {
            case REL_NUM -> new Answer.Count(search.apply(region).count());
            case LAB_ACC -> search.apply(region).rows(Long.MAX_VALUE);
            case OBJ_ACC -> search.apply(region).columns(Long.MAX_VALUE);
            case LAB_NUM ->
                new Answer.Count(search.apply(region).rows(Long.MAX_VALUE).size());
            case OBJ_NUM ->
                new Answer.Count(search.apply(region).columns(Long.MAX_VALUE).size());
            case LAB_SEL -> search.apply(region).rows(j).only(j);
            case OBJ_SEL -> search.apply(region).columns(j).only(j);
            case REL_SEL_LAB_MAJ, REL_MIN_LAB_MAJ ->
                Answer.Pairs.of(calls.firstIn(query, part -> search.apply(part).select(Axis.ROWS, j)));
            default ->
                Answer.Pairs.of(calls.firstIn(query, part -> search.apply(part).select(Axis.COLUMNS, j)));
        };
    }

    @Override
    public String leafArray() {
        return UnaryCounts.B;
    }

    @Override
    public Optional<Region> locate(long position, Probe probe) {
        StringObserver observer = start(Query.of(Operation.LOCATE, position), probe);
        return counts.pairAt(position, observer.counts()).stream()
                .mapToObj(pair -> {
                    int row = (int) string.symbolAt(pair);
                    observer.read(StringObserver.Reading.TAKE, pair, row);
                    int column = counts.lineAt(position, observer.counts());
                    observer.reported(row, column);
                    return Region.cell(row, column);
                })
                .findFirst();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public TreeShape tree() {
        return new StringShape(this, string, names, counts, array(), bounds);
    }

    @Override
    public Numbering numbering() {
        return names.numbering();
    }

    private StoredArray array() {
        List<Segment> segments = Segment.whole("the row of each pair, column by column", 1, string.length(), 1);
        return StoredArray.ofIntegers(S, "rows of pairs", string.length(), string.width(), string::symbolAt, segments)
                .spelled(numbering()::row);
    }

    private StringSearch search(Query query, Region region, Probe probe) {
        return new StringSearch(string, counts, (int) bounds.height(), region, start(query, probe));
    }

    private StringObserver start(Query query, Probe probe) {
        if (!probe.isListening()) {
            return StringObserver.NONE;
        }
        WaveletTracer tracer = new WaveletTracer(probe, names, bounds);
        StringNarrator narrator = new StringNarrator(
                new Slice(string, 0, string.length(), S, S, true),
                tracer,
                new CountsNarrator(counts, tracer, Rows.of(bounds)));
        narrator.start(query);
        return narrator;
    }
}
