package org.relscope.internal.wavelet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.structure.Calls;
import org.relscope.internal.structure.Findings;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** What the BRWT, BinRel-WT and BinRel-GWT have in common: joined levels, a bitmap B, and the queries that traverse. */
abstract class WaveletStructure implements Structure {
    final JoinedLevels levels;
    final UnaryCounts counts;
    final int columns;
    private final BandParts parts;
    private final StoredArray joined;

    WaveletStructure(JoinedLevels levels, UnaryCounts counts, int columns) {
        this.levels = levels;
        this.counts = counts;
        this.columns = columns;
        parts = new BandParts(levels);
        joined = parts.whole();
    }

    /** The pair with this number from 0 in the order of B, where it has this position. */
    abstract Region pairNumbered(TreeWalk walk, long pair, long position);

    @Override
    public final boolean cell(int row, int column, Probe probe) {
        boolean[] found = {false};
        search(Query.of(Operation.CELL, row, column), probe)
                .range(Region.cell(row, column), (sameRow, sameColumn) -> found[0] = true);
        return found[0];
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        if (axis == Axis.ROWS) {
            search(Query.of(Operation.SUCCESSORS, index), probe)
                    .range(new Region(index, index, 0, columns - 1L), (row, column) -> found.accept(column));
        } else {
            search(Query.of(Operation.PREDECESSORS, index), probe)
                    .range(
                            new Region(0, levels.shape().all().last(), index, index),
                            (row, column) -> found.accept(row));
        }
    }

    @Override
    public final void range(Region region, PairConsumer found, Probe probe) {
        search(Query.range(region), probe).range(region, found);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        TreeSearch search = search(query, calls.probe());
        Region region = calls.regions(query).get(0);
        return switch (query.operation()) {
            case REL_NUM -> new Answer.Count(search.countPairs(region));
            case LAB_NUM -> new Answer.Count(search.countRows(region));
            case REL_MIN_LAB_MAJ -> Answer.Pairs.of(calls.firstIn(query, search::firstByRows));
            case REL_MIN_OBJ_MAJ -> Answer.Pairs.of(calls.firstIn(query, search::firstByColumns));
            case OBJ_SEL1 ->
                Findings.of(
                        query.operation(),
                        search.selectInRow((int) region.firstRow(), region.firstColumn(), query.ordinal()));
            default -> throw new IllegalArgumentException(query + " has no algorithm of its own");
        };
    }

    @Override
    public final String leafArray() {
        return UnaryCounts.B;
    }

    @Override
    public final Optional<Region> locate(long position, Probe probe) {
        TreeWalk walk = start(Query.of(Operation.LOCATE, position), probe);
        return counts.pairAt(walk.tracer(), position).stream()
                .mapToObj(pair -> pairNumbered(walk, pair, position))
                .findFirst();
    }

    @Override
    public final TreeShape tree() {
        return new BandShape(this, parts);
    }

    /** A walk that has told its first step. */
    final TreeWalk start(Query query, Probe probe) {
        Tracer tracer = new Tracer(probe, () -> TreeListings.of(query.operation(), levels), levels.root(), columns);
        tracer.start(query);
        return walk(tracer);
    }

    final TreeWalk walk(Tracer tracer) {
        return new TreeWalk(levels, levels.hasBitmapPerChild() ? null : counts, tracer);
    }

    /** The arrays in the order of the paper, with their sizes. */
    final Layout layout(long joinedSizeBits, List<Layout.Measure> otherSizes) {
        return new Layout(
                levels.hasBitmapPerChild() ? List.of(joined, counts.array()) : List.of(counts.array(), joined),
                Optional.of(parts),
                List.of(),
                joined.length() * joined.width() + counts.length(),
                joinedSizeBits + counts.sizeBits() + levels.tableBits(),
                otherSizes);
    }

    private TreeSearch search(Query query, Probe probe) {
        return new TreeSearch(start(query, probe));
    }
}
