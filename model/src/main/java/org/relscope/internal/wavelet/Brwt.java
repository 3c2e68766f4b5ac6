package org.relscope.internal.wavelet;

import java.util.List;
import java.util.function.IntConsumer;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.layout.Layout;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.MemoryBudget;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.Probe;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The binary relation wavelet tree (section 7). A node has an entry for each column with a pair in its rows, and two
 * bitmaps that say whether the column has one in the upper half and in the lower half. B counts the pairs of each row.
 */
final class Brwt extends WaveletStructure {
    private final BitVector bits;

    private Brwt(JoinedLevels levels, BitVector bits, UnaryCounts counts, int columns) {
        super(levels, counts, columns);
        this.bits = bits;
    }

    static Brwt build(Relation relation, StructureSpec spec, Progress progress) {
        RowTree shape = new RowTree(relation.rows(), 2, 1);
        int halves = shape.childCount(shape.all());
        MemoryBudget.require(
                BitVector.sizeBitsFor((long) halves * relation.columns())
                        + UnaryCounts.sizeBitsFor(relation, Axis.ROWS),
                spec,
                relation);
        progress.report("Sorting", 0, 0);
        LevelOrder order = new LevelOrder(shape, LevelOrder.byColumn(relation, shape::path));
        BitString.Builder joined = new BitString.Builder();
        long[] lengths = new long[shape.height()];
        lengths[0] = relation.columns();
        joined.addZeros((long) halves * relation.columns());
        for (int i = 0; i < order.size(); i++) {
            joined.set((long) order.digit(order.key(i)) * relation.columns() + PairKeys.row(order.key(i)));
        }
        for (int level = 1; level < shape.height(); level++) {
            progress.report("Building", level, shape.height());
            order.descend();
            lengths[level] = addLevel(order, level, joined);
        }
        return of(relation, joined.build(), lengths);
    }

    /** From its joined levels and their lengths. Of the relation, only the size and the labels are used. */
    static Brwt of(Relation frame, BitString joined, long[] lengths) {
        BitVector bits = new BitVector(joined);
        JoinedLevels levels =
                new JoinedLevels(new RowTree(frame.rows(), 2, 1), RowNames.of(frame), bits, true, lengths);
        BitString.Builder counts = new BitString.Builder();
        countRows(levels, levels.root(), counts);
        return new Brwt(levels, bits, new UnaryCounts(Axis.ROWS, counts.build()), frame.columns());
    }

    /** Both ways of the depth-first operations; a union is breadth-first either way. */
    static Combiner combiner(boolean withPointers) {
        return new Combiner(
                withPointers ? "pointers" : "rank",
                "a breadth-first pass for a union, and otherwise depth-first with "
                        + (withPointers ? "a pointer per node" : "rank"),
                (task, probe, progress) -> task.operation() == SetOperation.UNION
                        ? BrwtUnion.run(task, probe, progress)
                        : BrwtDescent.run(task, withPointers, probe, progress));
    }

    @Override
    public void retraceBuild(Relation relation, Probe probe) {
        BrwtConstruction.retrace(this, probe);
    }

    BitVector bits() {
        return bits;
    }

    /** Pairs that agree in their column and in the path so far share an entry. Returns the number of entries. */
    private static long addLevel(LevelOrder order, int level, BitString.Builder joined) {
        long entryMask = -1L << Integer.SIZE | Bits.lowMask(level);
        BitString.Builder right = new BitString.Builder();
        for (int i = 0; i < order.size(); ) {
            long entry = order.key(i) & entryMask;
            int children = 0;
            for (; i < order.size() && (order.key(i) & entryMask) == entry; i++) {
                children |= 1 << order.digit(order.key(i));
            }
            joined.add(children & 1, 1);
            right.add(children >> 1, 1);
        }
        joined.addAll(right);
        return right.length();
    }

    private static void countRows(JoinedLevels levels, Band node, BitString.Builder counts) {
        if (node.length() > 0 && !levels.isLeaf(node)) {
            for (int child = 0; child < levels.childCount(node); child++) {
                countRows(levels, levels.child(node, child), counts);
            }
            return;
        }
        for (long pair = 0; pair < node.length(); pair++) {
            counts.add(true);
        }
        counts.addZeros(node.rows().size());
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        if (axis == Axis.COLUMNS && !probe.isListening() && levels.shape().all().size() > 1) {
            ColumnScan.run(levels, bits, index, found);
        } else {
            super.neighbours(axis, index, found, probe);
        }
    }

    @Override
    Region pairNumbered(TreeWalk walk, long pair, long position) {
        int row = counts.lineAt(walk.tracer(), position);
        return walk.reportEntry(
                levels.over(new Rows(row, row), Integer.MAX_VALUE), pair - counts.before(walk.tracer(), row));
    }

    @Override
    public Layout layout() {
        return layout(
                bits.sizeBits(), List.of(new Layout.Measure("Three symbols", "threeSymbolBits", threeSymbolBits())));
    }

    /** Theorem 4: below the root no entry is 00, so the entries are coded to their entropy over 01, 10 and 11. */
    private long threeSymbolBits() {
        long entries = 0;
        long left = 0;
        long right = 0;
        for (int level = 1; level < levels.shape().height(); level++) {
            long middle = bits.countBefore(Symbols.ONE, levels.start(level) + levels.length(level));
            entries += levels.length(level);
            left += middle - bits.countBefore(Symbols.ONE, levels.start(level));
            right += bits.countBefore(Symbols.ONE, levels.start(level + 1)) - middle;
        }
        double nats = 0;
        for (long count : new long[] {entries - right, entries - left, left + right - entries}) {
            nats += count == 0 ? 0 : (double) count * Math.log((double) entries / (double) count);
        }
        return levels.start(1) + (long) Math.ceil(nats / Math.log(2)) + counts.length();
    }
}
