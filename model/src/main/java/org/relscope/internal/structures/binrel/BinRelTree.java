package org.relscope.internal.structures.binrel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.RangeMinimum;
import org.relscope.internal.core.bits.RankedSequence;
import org.relscope.internal.core.bits.SymbolVector;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.Reductions;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.wavelet.TreeSearch;
import org.relscope.internal.structures.wavelet.TreeWalk;
import org.relscope.internal.structures.wavelet.WaveletBuilder;
import org.relscope.internal.structures.wavelet.WaveletStructure;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.internal.structures.wavelet.steps.TreeNarrator;
import org.relscope.internal.structures.wavelet.steps.TreeObserver;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildNarrator;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildObserver;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * BinRel-WT and BinRel-GWT (sections 5 and 6). The rows of the pairs, column by column, make a string S, which is held
 * as a wavelet tree; B says where each column ends. The first is the second with an arity of 2 and no range minima.
 */
final class BinRelTree extends WaveletStructure {
    private final Optional<RangeMinimum> minimum;
    private final long dataBits;
    private final long sizeBits;

    private BinRelTree(JoinedLevels levels, UnaryCounts counts, int columns) {
        super(levels, counts, columns);
        if (levels.joined() instanceof SymbolVector symbols) {
            minimum = Optional.of(new RangeMinimum(symbols));
            dataBits = symbols.length() * symbols.width();
            sizeBits = symbols.sizeBits() + minimum.orElseThrow().sizeBits();
        } else {
            minimum = Optional.empty();
            dataBits = levels.bits().dataBits();
            sizeBits = levels.bits().sizeBits();
        }
    }

    /** BinRel-WT if no arity is given. */
    static BinRelTree build(Relation relation, StructureSpec spec, OptionalInt arity, Progress progress) {
        return build(relation, spec, arity, WaveletBuildObserver.NONE, progress);
    }

    private static BinRelTree build(
            Relation relation,
            StructureSpec spec,
            OptionalInt arity,
            WaveletBuildObserver observer,
            Progress progress) {
        RowTree shape = new RowTree(relation.rows(), arity.orElse(2), 0);
        MemoryBudget.require(
                UnaryCounts.sizeBitsFor(relation, Axis.COLUMNS) + relation.pairs() * shape.height() * shape.digitBits(),
                spec,
                relation);
        WaveletBuilder builder = new WaveletBuilder(relation, observer, progress);
        UnaryCounts counts = new UnaryCounts(Axis.COLUMNS, spec.bitmaps().ranked(builder.counts()));
        RankedSequence joined;
        if (arity.isPresent()) {
            SymbolVector.Builder symbols = new SymbolVector.Builder(shape.arity(), relation.pairs() * shape.height());
            builder.symbols(shape, symbols::add);
            joined = symbols.build();
        } else {
            BitString.Builder bits = new BitString.Builder();
            builder.symbols(shape, bit -> bits.add(bit, 1));
            joined = spec.bitmaps().ranked(bits.build());
        }
        return new BinRelTree(
                new JoinedLevels(shape, RowNames.of(relation, spec), joined, false, relation.pairs()),
                counts,
                relation.columns());
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        build(
                relation,
                spec,
                minimum.isPresent() ? OptionalInt.of(levels.shape().arity()) : OptionalInt.empty(),
                WaveletBuildNarrator.ofTree(this, levels, probe),
                Progress.NONE);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Region region = calls.regions(query).get(0);
        return switch (query.operation()) {
            case REL_RNK -> {
                TreeWalk walk = start(query, region, calls.probe());
                yield new Answer.Count(new CountingSearch(walk)
                        .countUpTo(walk.enter(region), (int) region.lastRow(), TreeObserver.Purpose.RANK));
            }
            case REL_SEL_LAB_MAJ -> {
                TreeWalk walk = start(query, region, calls.probe());
                Query above = Query.of(
                        Operation.REL_NUM, 0, region.firstRow() - 1, region.firstColumn(), region.lastColumn());
                long skipped = ((Answer.Count) calls.call(
                                () -> ((TreeNarrator) walk.observer()).tracer().line("call"), above))
                        .value();
                yield Answer.Pairs.of(new CountingSearch(walk).selectByRows(region, skipped, query.ordinal()));
            }
            case REL_SEL_OBJ_MAJ ->
                CountingSearch.coversPay(
                                region, query.ordinal(), levels.shape().all().size(), columns)
                        ? Answer.Pairs.of(new CountingSearch(start(query, region, calls.probe()))
                                .selectByColumns(region, query.ordinal()))
                        : calls.reduce(query, Reductions.BISECT_COLUMNS);
            case REL_MIN_LAB_MAJ ->
                Answer.Pairs.of(calls.firstIn(
                        query,
                        part -> new CountingSearch(start(query, part, calls.probe()))
                                .firstByRows(part, minimum.orElseThrow())));
            default -> super.answer(query, calls);
        };
    }

    @Override
    protected Region pairNumbered(TreeWalk walk, long pair, long position) {
        return new TreeSearch(walk).pairAt(pair, levels.shape().all());
    }

    @Override
    public Layout layout() {
        return layout(dataBits, sizeBits, List.of());
    }
}
