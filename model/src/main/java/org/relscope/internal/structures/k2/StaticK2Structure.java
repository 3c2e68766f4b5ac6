package org.relscope.internal.structures.k2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.bits.WordRun;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.steps.K2BuildNarrator;
import org.relscope.internal.structures.k2.steps.K2Wording;
import org.relscope.relation.Relation;

/** The variants whose T is one bitmap that never changes. */
public abstract class StaticK2Structure extends K2Structure {
    protected final Bitmap tree;
    private final Levels levels;
    private final @Nullable WordRun run;

    protected StaticK2Structure(Levels levels, Bitmap tree) {
        this.levels = levels;
        this.tree = tree;
        run = tree instanceof BitVector plain ? plain.run() : null;
    }

    @Override
    public final Levels levels() {
        return levels;
    }

    @Override
    public final RankedArray rankedT() {
        return Slice.all(T, tree);
    }

    @Override
    protected K2Wording wording() {
        return new K2Wording(this, false);
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        K2BuildNarrator narrator = new K2BuildNarrator(this, probe);
        K2Builder.watch(relation, levels.subdivision(), foldsOnes(), narrator::appended);
        narrator.finish();
    }

    /** T, and the table of where each level starts. */
    protected final long treeSizeBits() {
        return tree.sizeBits() + (long) levels.height() * Long.SIZE;
    }

    /** The levels of an array that has an entry for each 0 of T. */
    protected final List<Segment> segmentsOfZeros() {
        List<Segment> segments = new ArrayList<>();
        long start = 0;
        for (Segment level : levels.segments(1, levels.height() - 1)) {
            long end = tree.rank(false, level.end() - 1);
            if (end > start) {
                segments.add(new Segment(level.title(), level.level(), start, end - start, 1));
            }
            start = end;
        }
        return segments;
    }

    /** The part of a cursor that reads T. */
    protected abstract class TreeCursor implements K2Cursor {
        protected TreeCursor() {}

        @Override
        public final boolean node(int level, long position) {
            return tree.get(position);
        }

        @Override
        public final @Nullable WordRun wordsAt(int level, long position) {
            return run != null && position < run.end ? run : null;
        }

        @Override
        public final long nodes(int level, long first, int count) {
            return tree.read(first, count);
        }

        @Override
        public final long rank(int level, long position) {
            return tree.rank1(position);
        }

        @Override
        public final long select(long j) {
            return tree.select(true, j);
        }
    }

    /** For an L that can be read like plain bits. */
    protected class PlainCursor extends TreeCursor {
        private final BitSource leaves;

        public PlainCursor(BitSource leaves) {
            this.leaves = leaves;
        }

        @Override
        public final boolean leaf(long position) {
            return leaves.get(position);
        }

        @Override
        public final long cells(long first, int count) {
            return leaves.read(first, count);
        }

        @Override
        public final int widestCells(int group) {
            return leaves instanceof BitString ? Long.SIZE : super.widestCells(group);
        }
    }
}
