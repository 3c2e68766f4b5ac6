package org.relscope.internal.structures.strings;

import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.strings.shapes.GmrShape;
import org.relscope.internal.structures.strings.steps.GmrBuildNarrator;
import org.relscope.internal.structures.strings.steps.GmrNarrator;
import org.relscope.relation.Relation;

/** Golynski, Munro and Rao's sequence as a structure of its own. {@link GmrSequence} has the algorithms. */
final class GmrString implements SequenceStructure {
    private final Alphabet alphabet;
    private final GmrSequence sequence;
    private final GmrShape shape;

    GmrString(Relation relation, StructureSpec spec, Progress progress) {
        Sequence string = Sequences.in(relation).orElseThrow();
        alphabet = string.alphabet();
        int symbols = Math.max(1, alphabet.size());
        MemoryBudget.require(GmrSequence.sizeBitsFor(string.length(), symbols), spec, relation);
        progress.report("Building", 0, 0);
        sequence = new GmrSequence(string.toArray(), symbols);
        shape = new GmrShape(sequence, alphabet, relation.bounds());
    }

    @Override
    public int access(int position, Probe probe) {
        int symbol = (int) sequence.symbolAt(position);
        if (probe.isListening()) {
            new GmrNarrator(probe, sequence, shape, symbol).access(position);
        }
        return symbol;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        if (!probe.isListening()) {
            return (int) sequence.rank(symbol, position, GmrSequence.Listener.NONE);
        }
        GmrNarrator steps = new GmrNarrator(probe, sequence, shape, symbol).rank(position);
        return steps.ranked((int) sequence.rank(symbol, position, steps));
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        long occurrences = sequence.count(symbol);
        GmrSequence.Listener steps = probe.isListening()
                ? new GmrNarrator(probe, sequence, shape, symbol).select(j, occurrences)
                : GmrSequence.Listener.NONE;
        return j > occurrences ? -1 : sequence.select(symbol, j, steps);
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        new GmrBuildNarrator(this, sequence, shape, probe).tell();
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int length() {
        return (int) sequence.length();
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
