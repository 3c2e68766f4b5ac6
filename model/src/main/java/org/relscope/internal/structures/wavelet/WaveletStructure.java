package org.relscope.internal.structures.wavelet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.Findings;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.wavelet.levels.BandParts;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.internal.structures.wavelet.steps.CountsNarrator;
import org.relscope.internal.structures.wavelet.steps.TreeListings;
import org.relscope.internal.structures.wavelet.steps.TreeNarrator;
import org.relscope.internal.structures.wavelet.steps.TreeObserver;
import org.relscope.internal.structures.wavelet.steps.WaveletTracer;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** What the BRWT, BinRel-WT and BinRel-GWT have in common: joined levels, a bitmap B, and the queries that traverse. */
public abstract class WaveletStructure implements Structure {
    public final JoinedLevels levels;
    protected final UnaryCounts counts;
    protected final int columns;
    private final Region bounds;
    private final BandParts parts;
    private final StoredArray joined;

    protected WaveletStructure(JoinedLevels levels, UnaryCounts counts, int columns) {
        this.levels = levels;
        this.counts = counts;
        this.columns = columns;
        bounds = levels.shape().all().id(0, columns).region();
        parts = new BandParts(levels);
        joined = parts.whole();
    }

    /** The pair with this number from 0 in the order of B, where it has this position. */
    protected abstract Region pairNumbered(TreeWalk walk, long pair, long position);

    @Override
    public final boolean cell(int row, int column, Probe probe) {
        boolean[] found = {false};
        range(Operation.CELL, Region.cell(row, column), (sameRow, sameColumn) -> found[0] = true, probe);
        return found[0];
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        range(
                axis == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS,
                axis.slice(bounds, index, index),
                (row, column) -> found.accept(axis == Axis.ROWS ? column : row),
                probe);
    }

    @Override
    public final void range(Region region, PairConsumer found, Probe probe) {
        range(Operation.RANGE, region, found, probe);
    }

    private void range(Operation operation, Region region, PairConsumer found, Probe probe) {
        new TreeSearch(probe.isListening() ? start(Query.over(operation, region, 1), region, probe) : walk())
                .range(region, found);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Function<Region, TreeSearch> search = part -> new TreeSearch(start(query, part, calls.probe()));
        Region region = calls.regions(query).get(0);
        int row = (int) region.firstRow();
        return switch (query.operation()) {
            case REL_NUM -> new Answer.Count(search.apply(region).countPairs(region));
            case LAB_NUM -> new Answer.Count(search.apply(region).countRows(region));
            case REL_MIN_LAB_MAJ ->
                Answer.Pairs.of(calls.firstIn(query, part -> search.apply(part).firstByRows(part)));
            case REL_MIN_OBJ_MAJ ->
                Answer.Pairs.of(calls.firstIn(query, part -> search.apply(part).firstByColumns(part)));
            case OBJ_RNK1 ->
                new Answer.Count(search.apply(region)
                        .rankInRow(row, region.lastColumn() + 1)
                        .length());
            case OBJ_SEL1 ->
                Findings.of(
                        query.operation(),
                        search.apply(region).selectInRow(row, region.firstColumn(), query.ordinal()));
            default -> throw new IllegalArgumentException(query + " has no algorithm of its own");
        };
    }

    @Override
    public final String leafArray() {
        return UnaryCounts.B;
    }

    @Override
    public final Optional<Region> locate(long position, Probe probe) {
        TreeWalk walk = start(Query.of(Operation.LOCATE, position), bounds, probe);
        return counts.pairAt(position, walk.observer().counts()).stream()
                .mapToObj(pair -> pairNumbered(walk, pair, position))
                .findFirst();
    }

    @Override
    public final TreeShape tree() {
        return new BandShape(this, parts);
    }

    @Override
    public final Numbering numbering() {
        return levels.names().numbering();
    }

    /** A walk that has told its first step. */
    protected final TreeWalk start(Query query, Region region, Probe probe) {
        if (!probe.isListening()) {
            return walk();
        }
        WaveletTracer tracer = new WaveletTracer(probe, levels.names(), bounds);
        tracer.start(query, TreeListings.of(query.operation(), region, levels));
        return new TreeWalk(
                levels,
                counts,
                levels.root(() -> probe.count(Cost.Unit.NODE_RANK)),
                new TreeNarrator(
                        levels,
                        tracer,
                        new CountsNarrator(counts, tracer, levels.shape().all())));
    }

    /** One that nobody watches. */
    public final TreeWalk walk() {
        return new TreeWalk(levels, counts, levels.root(), TreeObserver.NONE);
    }

    /** The arrays in the order of the paper, with their sizes. */
    protected final Layout layout(long joinedDataBits, long joinedSizeBits, List<Layout.Measure> otherSizes) {
        return new Layout(
                levels.hasBitmapPerChild() ? List.of(joined, counts.array()) : List.of(counts.array(), joined),
                Optional.of(parts),
                List.of(),
                joinedDataBits + counts.bits().dataBits(),
                joinedSizeBits + counts.bits().sizeBits() + levels.tableBits(),
                otherSizes);
    }
}
