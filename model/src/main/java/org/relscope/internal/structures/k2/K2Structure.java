package org.relscope.internal.structures.k2;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.Descent;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Observer;
import org.relscope.internal.structures.k2.steps.K2Questions;
import org.relscope.internal.structures.k2.steps.K2Wording;
import org.relscope.internal.structures.k2.tuned.LineScan;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** What all k²-trees have in common: given a cursor over T and L, the queries and the conceptual tree follow. */
public abstract class K2Structure implements Structure, K2Bits {
    /** A cursor for one query on the calling thread, which may tell the narrator of steps of its own. */
    protected abstract K2Cursor cursor(@Nullable K2Narrator narrator);

    protected abstract K2Wording wording();

    @Override
    public final K2Cursor cursor() {
        return cursor(null);
    }

    @Override
    public Zeros zeros() {
        return Zeros.EMPTY;
    }

    @Override
    public final boolean cell(int row, int column, Probe probe) {
        return walk(probe.isListening() ? questions(probe).cell(row, column) : null)
                .cell(row, column);
    }

    @Override
    public final void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        if (probe.isListening() || foldsOnes() || !LineScan.handles(levels().subdivision())) {
            walkLine(axis, index, found, probe);
        } else {
            scanLine(axis, index, found);
        }
    }

    /** The search as the paper has it. */
    public final void walkLine(Axis axis, int index, IntConsumer found, Probe probe) {
        walk(probe.isListening() ? questions(probe).line(axis, index) : null).neighbours(axis, index, found);
    }

    /** Its tuned twin. */
    protected void scanLine(Axis axis, int index, IntConsumer found) {
        LineScan.run(levels(), cursor(), axis == Axis.ROWS, index, found, null);
    }

    @Override
    public final void range(Region region, PairConsumer found, Probe probe) {
        walk(probe.isListening() ? questions(probe).range(region) : null).range(region, found);
    }

    @Override
    public final Optional<Descent> descent(Probe probe, String template) {
        Pseudocode listing = probe.isListening() ? wording().fit(template) : Pseudocode.NONE;
        Subdivision subdivision = levels().subdivision();
        K2Narrator narrator = probe.isListening()
                ? new K2Narrator(wording(), probe, listing, Region.square(0, 0, subdivision.side(0)))
                : null;
        return zeros() == Zeros.EMPTY ? Optional.of(new K2Descent(listing, walk(narrator))) : Optional.empty();
    }

    @Override
    public final String leafArray() {
        return L;
    }

    @Override
    public final Optional<Region> locate(long position, Probe probe) {
        long start = levels().treeLength() + position;
        // The climb learns the cell only at the root, but the views must know where to draw it from the first step.
        K2Narrator narrator = probe.isListening()
                ? questions(probe).locate(position, walk(null).locate(start).region())
                : null;
        return Optional.of(walk(narrator).locate(start).region());
    }

    @Override
    public final Answer answer(Query query, Calls calls) {
        Probe probe = calls.probe();
        if (query.operation() == Operation.REL_NUM) {
            Region region = calls.regions(query).get(0);
            return new Answer.Count(walk(probe.isListening() ? questions(probe).count(region) : null)
                    .count(region, !foldsOnes()));
        }
        Axis major = query.operation() == Operation.REL_MIN_LAB_MAJ ? Axis.ROWS : Axis.COLUMNS;
        return Answer.Pairs.of(calls.firstIn(
                query,
                region -> walk(probe.isListening() ? questions(probe).first(region, major) : null)
                        .first(region, major)));
    }

    protected K2Walk walk(@Nullable K2Narrator narrator) {
        return new K2Walk(levels(), cursor(narrator), narrator == null ? K2Observer.NONE : narrator);
    }

    protected final StoredArray treeArray(LongPredicate bits) {
        String role = foldsOnes() ? "1 = mixed block" : "upper levels";
        return StoredArray.ofBits(T, role, levels().treeLength(), bits, levels().segments(1, levels().height() - 1));
    }

    protected final StoredArray leavesArray(LongPredicate bits, boolean isCoded) {
        int height = levels().height();
        return StoredArray.ofBits(
                        L,
                        isCoded ? "cells, decoded" : "cells",
                        levels().length(height),
                        bits,
                        levels().segments(height, height))
                .partlyImplied(isCoded);
    }

    private K2Questions questions(Probe probe) {
        return new K2Questions(wording(), probe);
    }
}
