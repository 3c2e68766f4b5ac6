package org.relscope.internal.structures.brwt;

import java.util.List;
import java.util.function.IntConsumer;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.brwt.algebra.BrwtDescent;
import org.relscope.internal.structures.brwt.algebra.BrwtUnion;
import org.relscope.internal.structures.brwt.tuned.ColumnScan;
import org.relscope.internal.structures.brwt.tuned.RowClimb;
import org.relscope.internal.structures.wavelet.TreeWalk;
import org.relscope.internal.structures.wavelet.WaveletBuilder;
import org.relscope.internal.structures.wavelet.WaveletStructure;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.levels.RowNames;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildNarrator;
import org.relscope.internal.structures.wavelet.steps.WaveletBuildObserver;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The binary relation wavelet tree (section 7). A node has an entry for each column with a pair in its rows, and two
 * bitmaps that say whether the column has one in the upper half and in the lower half. B counts the pairs of each row.
 */
public final class Brwt extends WaveletStructure {
    private final Bitmap bits;
    private final ColumnScan columnScan;
    private final long threeSymbolBits;

    /** What a pass over the nodes finds: B, and below the root the entries and the ones of the left and right bitmaps. */
    private static final class Census {
        private final BitString.Builder counts = new BitString.Builder();
        private final long[] ones = new long[2];
        private long entries;

        void add(Band node) {
            if (node.length() == 0 || node.isLeaf()) {
                for (long pair = 0; pair < node.length(); pair++) {
                    counts.add(true);
                }
                counts.addZeros(node.rows().size());
                return;
            }
            entries += node.level() > 0 ? node.length() : 0;
            for (int half = 0; half < node.childCount(); half++) {
                Band child = node.child(half);
                ones[half] += node.level() > 0 ? child.length() : 0;
                add(child);
            }
        }

        /** Theorem 4: below the root no entry is 00, so the entries are coded to their entropy over 01, 10 and 11. */
        long entropyBits() {
            double nats = 0;
            for (long count : new long[] {entries - ones[1], entries - ones[0], ones[0] + ones[1] - entries}) {
                nats += count == 0 ? 0 : (double) count * Math.log((double) entries / (double) count);
            }
            return (long) Math.ceil(nats / Math.log(2));
        }
    }

    private Brwt(JoinedLevels levels, Census census, StructureSpec spec, int columns) {
        super(levels, new UnaryCounts(Axis.ROWS, spec.bitmaps().ranked(census.counts.build())), columns);
        bits = levels.bits();
        columnScan = new ColumnScan(levels, bits);
        threeSymbolBits = levels.start(1) + census.entropyBits() + counts.bits().length();
    }

    static Brwt build(Relation relation, StructureSpec spec, Progress progress) {
        return build(relation, spec, WaveletBuildObserver.NONE, progress);
    }

    private static Brwt build(Relation relation, StructureSpec spec, WaveletBuildObserver observer, Progress progress) {
        RowTree shape = shapeOf(relation);
        MemoryBudget.require(
                BitVector.sizeBitsFor((long) shape.childCount(shape.all()) * relation.columns())
                        + UnaryCounts.sizeBitsFor(relation, Axis.ROWS),
                spec,
                relation);
        return of(relation, spec, new WaveletBuilder(relation, observer, progress).bitmaps(shape));
    }

    /** From its joined levels. Of the relation, only the size and the labels are used. */
    static Brwt of(Relation frame, StructureSpec spec, BitString joined) {
        JoinedLevels levels = new JoinedLevels(
                shapeOf(frame), RowNames.of(frame, spec), spec.bitmaps().ranked(joined), true, frame.columns());
        Census census = new Census();
        census.add(levels.root());
        return new Brwt(levels, census, spec, frame.columns());
    }

    private static RowTree shapeOf(Relation relation) {
        return new RowTree(relation.rows(), 2, 1);
    }

    /** Both ways of the depth-first operations; a union is breadth-first either way. */
    public static Combiner combiner(boolean withPointers) {
        return new Combiner(
                withPointers ? "pointers" : "rank",
                "a breadth-first pass for a union, and otherwise depth-first with "
                        + (withPointers ? "a pointer per bitmap" : "rank"),
                (task, probe, progress) -> of(
                        task.frame(),
                        task.spec(),
                        task.operation() == SetOperation.UNION
                                ? BrwtUnion.run(task, probe, progress)
                                : BrwtDescent.run(task, withPointers, probe, progress)));
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        WaveletBuildNarrator narrator = WaveletBuildNarrator.ofTree(this, levels, probe);
        narrator.counted(
                build(relation, spec, narrator, Progress.NONE).counts.bits().length());
    }

    @Override
    public void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        if (probe.isListening() || levels.shape().all().size() == 1) {
            super.neighbours(axis, index, found, probe);
        } else if (axis == Axis.ROWS) {
            RowClimb.run(levels, bits, index, found);
        } else {
            columnScan.run(index, found);
        }
    }

    @Override
    protected Region pairNumbered(TreeWalk walk, long pair, long position) {
        int row = counts.lineAt(position, walk.observer().counts());
        Band leaf = walk.root();
        while (!leaf.isLeaf()) {
            leaf = leaf.child(levels.shape().childOf(leaf.rows(), row));
        }
        return walk.reportEntry(leaf, pair - counts.before(row, walk.observer().counts()));
    }

    @Override
    public Layout layout() {
        return layout(
                bits.dataBits(),
                bits.sizeBits() + columnScan.sizeBits(),
                List.of(new Layout.Measure("Three symbols", "threeSymbolBits", threeSymbolBits)));
    }
}
