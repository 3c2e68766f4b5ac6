package org.relscope.internal.structures.k2;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.Descent;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** What all k²-trees have in common: given a cursor over T and L, the queries and the conceptual tree follow. */
public abstract class K2Structure implements Structure {
    public static final String T = "T";
    public static final String L = "L";

    public abstract Levels levels();

    /** A cursor for one query on the calling thread, which may tell the narrator of steps of its own. */
    protected abstract K2Cursor cursor(@Nullable K2Narrator narrator);

    /** How rank₁(T, position) is found as T stands now, even if the supplier is called after T has changed. */
    protected abstract Supplier<Lookup> explainRank(long position);

    /** Likewise for select₁(T, j). */
    protected abstract Supplier<Lookup> explainSelect(long j);

    /** Whether a 0 of T can stand for a block of ones. */
    protected boolean foldsOnes() {
        return false;
    }

    /** Whether every pair is a 1 of L, so that a 0 of T always means an empty block. */
    protected boolean leavesHoldAllPairs() {
        return !foldsOnes();
    }

    /** Null unless some zeros of T hide pairs of a line, which are then to be given to {@code found}. */
    protected @Nullable FlaggedZeros flaggedZeros(Axis axis, int index, IntConsumer found) {
        return null;
    }

    /** What completes "this block" for a 0 of T. */
    protected String meaningOfZero(int level) {
        return "is empty and has no children";
    }

    /** The listing of a search, given the one with placeholders that the plain variants share. */
    protected Pseudocode searchListing(String generic) {
        return K2Listings.fit(generic, this);
    }

    /** Whether L is stored as codes of a vocabulary. */
    protected boolean hasVocabulary() {
        return false;
    }

    /** How a listing says where a leaf's place in the vocabulary comes from. */
    protected String codeOfLeaf() {
        return "chunks, by rank";
    }

    /** What the variant adds to every listing. */
    protected String furtherLines() {
        return "";
    }

    /** The entries of other arrays that belong to the node at a position of T:L. */
    protected List<Span> furtherSpans(int level, long position) {
        return List.of();
    }

    /** The position of T:L that an entry of another array belongs to. */
    protected OptionalLong ownerOf(Position entry) {
        return OptionalLong.empty();
    }

    @Override
    public final boolean cell(int row, int column, Probe probe) {
        K2Narrator narrator = probe.isListening() ? K2Openings.cell(this, probe, row, column) : null;
        return walk(narrator).cell(row, column);
    }

    @Override
    public final void neighbours(Axis axis, int index, IntConsumer found, Probe probe) {
        if (probe.isListening() || foldsOnes() || !LineScan.handles(levels().subdivision())) {
            walkLine(axis, index, found, probe);
        } else {
            LineScan.run(levels(), cursor(null), axis == Axis.ROWS, index, found, flaggedZeros(axis, index, found));
        }
    }

    /** The search as the paper has it. */
    public final void walkLine(Axis axis, int index, IntConsumer found, Probe probe) {
        K2Walk walk = walk(probe.isListening() ? K2Openings.line(this, probe, axis, index) : null);
        if (axis == Axis.ROWS) {
            walk.successors(index, found);
        } else {
            walk.predecessors(index, found);
        }
    }

    @Override
    public final void range(Region region, PairConsumer found, Probe probe) {
        walk(probe.isListening() ? K2Openings.range(this, probe, region) : null).range(region, found);
    }

    @Override
    public final Optional<Descent> descent(Probe probe, String template) {
        Pseudocode listing = probe.isListening() ? K2Listings.fit(template, this) : Pseudocode.NONE;
        Subdivision subdivision = levels().subdivision();
        K2Narrator narrator = probe.isListening()
                ? new K2Narrator(this, probe, listing, Region.square(0, 0, subdivision.side(0)))
                : null;
        return leavesHoldAllPairs()
                ? Optional.of(new K2Descent(
                        listing, subdivision, walk(narrator), narrator == null ? K2Observer.NONE : narrator))
                : Optional.empty();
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
                ? K2Openings.locate(
                        this, probe, position, walk(null).locate(start).region())
                : null;
        return Optional.of(walk(narrator).locate(start).region());
    }

    @Override
    public final Answer answer(Query query, Calls calls) {
        Probe probe = calls.probe();
        if (query.operation() == Operation.REL_NUM) {
            Region region = calls.regions(query).get(0);
            return new Answer.Count(walk(probe.isListening() ? K2Openings.count(this, probe, region) : null)
                    .count(region, !foldsOnes()));
        }
        Axis major = query.operation() == Operation.REL_MIN_LAB_MAJ ? Axis.ROWS : Axis.COLUMNS;
        return Answer.Pairs.of(calls.firstIn(
                query,
                region -> walk(probe.isListening() ? K2Openings.first(this, probe, region, major) : null)
                        .first(region, major)));
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, OptionalLong.empty());
    }

    /** The tree in the middle of an update, when the 1 at a position of T has no group of children. */
    protected final TreeShape treeWithChildless(long position) {
        return new K2Shape(this, OptionalLong.of(position));
    }

    protected K2Walk walk(@Nullable K2Narrator narrator) {
        return new K2Walk(levels(), cursor(narrator), narrator == null ? K2Observer.NONE : narrator);
    }

    protected final StoredArray treeArray(LongPredicate bits) {
        String role = foldsOnes() ? "1 = mixed block" : "upper levels";
        return StoredArray.ofBits(T, role, levels().treeLength(), bits, levels().segments(1, levels().height() - 1));
    }

    protected final StoredArray leavesArray(LongPredicate bits) {
        int height = levels().height();
        return StoredArray.ofBits(
                        L,
                        hasVocabulary() ? "cells, decoded" : "cells",
                        levels().length(height),
                        bits,
                        levels().segments(height, height))
                .partlyImplied(hasVocabulary());
    }
}
