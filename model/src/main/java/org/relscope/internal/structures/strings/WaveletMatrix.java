package org.relscope.internal.structures.strings;

import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.strings.shapes.WaveletMatrixShape;
import org.relscope.internal.structures.strings.steps.WaveletMatrixNarrator;
import org.relscope.internal.structures.strings.stored.EntryRange;
import org.relscope.internal.structures.strings.stored.MatrixLevels;
import org.relscope.internal.structures.strings.tuned.MatrixWalk;
import org.relscope.relation.Relation;

/** The wavelet matrix of Claude, Navarro and Ordóñez. It has a wavelet tree's bits, in an order that needs no nodes. */
final class WaveletMatrix implements SequenceStructure {
    private final Alphabet alphabet;
    private final MatrixLevels levels;
    private final WaveletMatrixShape shape;
    private final MatrixWalk tuned;

    WaveletMatrix(Relation relation, StructureSpec spec, Progress progress) {
        Sequence string = Sequences.in(relation).orElseThrow();
        alphabet = string.alphabet();
        MemoryBudget.require((long) string.length() * alphabet.bitsPerSymbol(), spec, relation);
        levels = MatrixLevels.of(string, spec.bitmaps(), progress);
        tuned = new MatrixWalk(levels);
        shape = new WaveletMatrixShape(levels, tuned.sizeBits(), alphabet, relation.bounds());
    }

    @Override
    public int access(int position, Probe probe) {
        if (!probe.isListening()) {
            return tuned.access(position);
        }
        WaveletMatrixNarrator steps = narrator(probe).access(position);
        int symbol = 0;
        for (int level = 0, i = position; level < levels.height(); level++) {
            int bit = steps.read(level, i, levels.get(level, i));
            int next = rank(level, bit, i, steps) - 1 + startOf(level, bit, steps);
            steps.down(level, bit, EntryRange.at(i), EntryRange.at(next));
            symbol = 2 * symbol + bit;
            i = next;
        }
        return steps.symbol(symbol);
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        if (!probe.isListening()) {
            return tuned.rank(symbol, position);
        }
        WaveletMatrixNarrator steps = narrator(probe).rank(symbol, position);
        return steps.ranked(
                symbol, follow(symbol, new EntryRange(0, position), steps).length());
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        if (!probe.isListening()) {
            return tuned.select(symbol, j);
        }
        WaveletMatrixNarrator steps = narrator(probe).select(symbol, j);
        EntryRange all = follow(symbol, new EntryRange(0, length() - 1), steps);
        if (j > all.length()) {
            steps.tooFew(symbol, all.length());
            return -1;
        }
        int i = all.first() + (int) j - 1;
        steps.picked(symbol, j, i);
        for (int level = levels.height() - 1; level >= 0; level--) {
            int bit = levels.bitOf(symbol, level);
            int ordinal = i + 1 - bit * levels.zeros(level);
            i = steps.up(level, bit, i, ordinal, levels.select(level, bit, ordinal));
        }
        return steps.selected(i);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        if (query.operation() != Operation.COUNT && query.operation() != Operation.QUANTILE) {
            return SequenceStructure.super.answer(query, calls);
        }
        EntryRange all = new EntryRange(query.index(Argument.FIRST_INDEX), query.index(Argument.LAST_INDEX));
        WaveletMatrixNarrator steps = narrator(calls.probe());
        if (query.operation() == Operation.COUNT) {
            int low = query.index(Argument.FIRST_SYMBOL);
            int high = query.index(Argument.LAST_SYMBOL);
            return new Answer.Count(count(0, 0, all, low, high, steps.count(all, low, high)));
        }
        int j = (int) query.ordinal();
        return new Answer.Symbol(quantile(all, j, steps.quantile(all, j)), alphabet);
    }

    /** The entries' symbols all have the bits of {@code least} on the levels above. */
    private int count(int level, int least, EntryRange entries, int low, int high, WaveletMatrixNarrator steps) {
        int greatest = greatestFrom(least, level);
        if (entries.isEmpty() || (low <= least && greatest <= high)) {
            return steps.counted(level, least, greatest, entries.length());
        }
        int count = 0;
        for (int bit = 0; bit <= 1; bit++) {
            int from = least + (bit << (levels.height() - 1 - level));
            if (from <= high && low <= greatestFrom(from, level + 1)) {
                count += count(level + 1, from, down(level, bit, entries, steps), low, high, steps);
            }
        }
        return count;
    }

    private int greatestFrom(int least, int level) {
        return (int) Math.min(alphabet.size(), least + (1L << (levels.height() - level))) - 1;
    }

    private int quantile(EntryRange all, int ordinal, WaveletMatrixNarrator steps) {
        EntryRange entries = all;
        int symbol = 0;
        for (int level = 0, j = ordinal; level < levels.height(); level++) {
            EntryRange zeros = among(level, 0, entries, steps);
            int bit = steps.chose(level, zeros.length(), j, j <= zeros.length() ? 0 : 1);
            // What is not a zero is a one, so the ones need no ranks of their own.
            EntryRange next = bit == 0
                    ? zeros
                    : new EntryRange(entries.first() - zeros.first(), entries.last() - zeros.last() - 1)
                            .moved(startOf(level, 1, steps));
            steps.down(level, bit, entries, next);
            j -= bit * zeros.length();
            symbol = 2 * symbol + bit;
            entries = next;
        }
        return steps.symbol(symbol);
    }

    /** Where those of some positions that hold a symbol lie below the last level. */
    private EntryRange follow(int symbol, EntryRange positions, WaveletMatrixNarrator steps) {
        EntryRange entries = positions;
        for (int level = 0; level < levels.height() && !entries.isEmpty(); level++) {
            entries = down(level, levels.bitOf(symbol, level), entries, steps);
        }
        return entries;
    }

    private EntryRange down(int level, int bit, EntryRange entries, WaveletMatrixNarrator steps) {
        EntryRange next = among(level, bit, entries, steps).moved(startOf(level, bit, steps));
        steps.down(level, bit, entries, next);
        return next;
    }

    /** Which of a level's zeros, or of its ones, some entries are. */
    private EntryRange among(int level, int bit, EntryRange entries, WaveletMatrixNarrator steps) {
        return new EntryRange(
                rank(level, bit, entries.first() - 1, steps), rank(level, bit, entries.last(), steps) - 1);
    }

    private int rank(int level, int bit, int entry, WaveletMatrixNarrator steps) {
        return entry < 0 ? 0 : steps.rank(level, bit, entry, levels.rank(level, bit, entry));
    }

    /** Where a level's zeros or ones start on the next. */
    private int startOf(int level, int bit, WaveletMatrixNarrator steps) {
        return bit == 0 ? 0 : steps.zeros(level, levels.zeros(level));
    }

    private WaveletMatrixNarrator narrator(Probe probe) {
        return new WaveletMatrixNarrator(probe, levels, shape);
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        WaveletMatrixNarrator.build(this, levels, shape, probe);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int length() {
        return levels.length();
    }

    @Override
    public Layout layout() {
        return shape.layout();
    }

    @Override
    public TreeShape tree() {
        return shape;
    }
}
