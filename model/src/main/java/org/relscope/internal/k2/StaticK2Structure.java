package org.relscope.internal.k2;

import java.util.function.Supplier;
import org.relscope.internal.bits.BitVector;
import org.relscope.internal.bits.Lookups;
import org.relscope.internal.layout.Lookup;
import org.relscope.internal.layout.Symbols;

/** The variants whose T is a plain bit vector. */
abstract class StaticK2Structure extends K2Structure {
    final BitVector tree;
    private final Levels levels;

    StaticK2Structure(K2Builder.Bitmaps bitmaps) {
        levels = bitmaps.levels();
        tree = new BitVector(bitmaps.tree());
    }

    @Override
    public final Levels levels() {
        return levels;
    }

    @Override
    protected final Supplier<Lookup> explainRank(long position) {
        return () -> Lookups.ofRank(T, tree, Symbols.ONE, position);
    }

    @Override
    protected final Supplier<Lookup> explainSelect(long j) {
        return () -> Lookups.ofSelect(T, tree, Symbols.ONE, j);
    }

    /** T, and the table of where each level starts. */
    final long treeSizeBits() {
        return tree.sizeBits() + (long) levels.height() * Long.SIZE;
    }

    /** The part of a cursor that reads T. */
    abstract class TreeCursor implements K2Cursor {
        @Override
        public final boolean node(int level, long position) {
            return tree.get(position);
        }

        @Override
        public final void readGroups(
                int level, long[] positions, int count, int size, long[] siblings, long[] onesBefore) {
            for (int group = 0; group < count; group++) {
                siblings[group] = tree.read(positions[group], size);
                onesBefore[group] = tree.rank1(positions[group]) - (siblings[group] & 1);
            }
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
}
