package org.relscope.internal.wavelet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.bits.RangeMinimum;
import org.relscope.internal.bits.SymbolVector;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.structure.Calls;
import org.relscope.internal.structure.MemoryBudget;
import org.relscope.internal.structure.Reductions;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * BinRel-WT and BinRel-GWT (sections 5 and 6). The rows of the pairs, column by column, make a string S, which is held
 * as a wavelet tree; B says where each column ends. The first is the second with an arity of 2 and no range minima.
 */
final class BinRelTree extends WaveletStructure {
    private final SymbolVector symbols;
    private final Optional<RangeMinimum> minimum;

    private BinRelTree(
            JoinedLevels levels, SymbolVector symbols, UnaryCounts counts, int columns, boolean generalised) {
        super(levels, counts, columns);
        this.symbols = symbols;
        minimum = generalised ? Optional.of(new RangeMinimum(symbols)) : Optional.empty();
    }

    static BinRelTree build(Relation relation, StructureSpec spec, int arity, boolean generalised, Progress progress) {
        RowTree shape = new RowTree(relation.rows(), arity, 0);
        MemoryBudget.require(
                UnaryCounts.sizeBitsFor(relation, Axis.COLUMNS) + relation.pairs() * shape.height() * shape.digitBits(),
                spec,
                relation);
        progress.report("Sorting", 0, 0);
        long[] keys = LevelOrder.byColumn(relation, row -> row);
        UnaryCounts counts = new UnaryCounts(relation, Axis.COLUMNS, pair -> PairKeys.row(keys[pair]));
        // Pairs far outnumber rows in most graphs, and then each row's path is worked out only once.
        long[] paths = new long[relation.rows() <= keys.length ? relation.rows() : 0];
        Arrays.setAll(paths, shape::path);
        Arrays.setAll(keys, pair -> paths.length == 0 ? shape.path((int) keys[pair]) : paths[(int) keys[pair]]);
        long early = Arrays.stream(keys)
                .filter(path -> path >>> (shape.height() * shape.digitBits()) != 0)
                .count();
        SymbolVector.Builder joined = new SymbolVector.Builder(arity, (long) keys.length * shape.height() - early);
        LevelOrder order = new LevelOrder(shape, keys);
        long[] lengths = new long[Math.max(1, shape.height())];
        lengths[0] = keys.length;
        for (int level = 0; level < shape.height(); level++) {
            progress.report("Building", level, shape.height());
            if (level > 0) {
                order.descend();
            }
            lengths[level] = order.size();
            for (int i = 0; i < order.size(); i++) {
                joined.add(order.digit(order.key(i)));
            }
        }
        SymbolVector symbols = joined.build();
        return new BinRelTree(
                new JoinedLevels(shape, RowNames.of(relation), symbols, false, lengths),
                symbols,
                counts,
                relation.columns(),
                generalised);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        Region region = calls.regions(query).get(0);
        return switch (query.operation()) {
            case REL_RNK -> {
                TreeWalk walk = start(query, calls.probe());
                yield new Answer.Count(new CountingSearch(walk).countUpTo(walk.enter(region), (int) region.lastRow()));
            }
            case REL_SEL_LAB_MAJ -> {
                TreeWalk walk = start(query, calls.probe());
                Query above = Query.of(
                        Operation.REL_NUM, 0, region.firstRow() - 1, region.firstColumn(), region.lastColumn());
                long skipped = ((Answer.Count) calls.call(() -> walk.tracer().line("call"), above)).value();
                yield Answer.Pairs.of(new CountingSearch(walk).selectByRows(region, skipped, query.ordinal()));
            }
            case REL_SEL_OBJ_MAJ ->
                CountingSearch.coversPay(
                                region, query.ordinal(), levels.shape().all().size(), columns)
                        ? Answer.Pairs.of(new CountingSearch(start(query, calls.probe()))
                                .selectByColumns(region, query.ordinal()))
                        : calls.reduce(query, Reductions.BISECT_COLUMNS);
            case REL_MIN_LAB_MAJ -> {
                CountingSearch search = new CountingSearch(start(query, calls.probe()));
                yield Answer.Pairs.of(calls.firstIn(query, part -> search.firstByRows(part, minimum.orElseThrow())));
            }
            default -> super.answer(query, calls);
        };
    }

    @Override
    Region pairNumbered(TreeWalk walk, long pair, long position) {
        return new TreeSearch(walk).pairAt(pair, levels.shape().all());
    }

    @Override
    public Layout layout() {
        return layout(symbols.sizeBits() + minimum.map(RangeMinimum::sizeBits).orElse(0L), List.of());
    }
}
