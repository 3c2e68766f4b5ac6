package org.relscope.internal.structures.k2;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.steps.K2Narrator;

/**
 * The k²-tree1 of de Bernardo et al., which stops at blocks of ones as well as at blocks of zeros. A 1 of T is a mixed
 * block, and C has a bit for each 0 of T: set if the block is full.
 */
final class K2OnesTree extends StaticK2Structure implements SideArrays {
    static final String C = "C";

    private final BitString colours;
    private final BitString leaves;

    K2OnesTree(K2Bitmaps bitmaps) {
        super(bitmaps.levels(), new BitVector(bitmaps.tree()));
        colours = bitmaps.colours();
        leaves = bitmaps.leaves();
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return new PlainCursor(leaves) {

            @Override
            public boolean isFull(long position) {
                long zeros = tree.rank(false, position);
                boolean full = colours.get(zeros - 1);
                if (narrator != null) {
                    narrator.tellColour(zeros, new Position(C, zeros - 1), full);
                }
                return full;
            }
        };
    }

    @Override
    public Zeros zeros() {
        return Zeros.EMPTY_OR_FULL;
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, this);
    }

    @Override
    public List<Span> spansOf(int level, long position) {
        boolean isUniform = level < levels().height() && !tree.get(position);
        return isUniform ? List.of(new Span(C, tree.rank(false, position) - 1, 1)) : List.of();
    }

    @Override
    public OptionalLong ownerOf(Position entry) {
        return OptionalLong.of(tree.select(false, entry.index() + 1));
    }

    @Override
    public Layout layout() {
        StoredArray colourArray =
                StoredArray.ofBits(C, "1 = full block", colours.length(), colours::get, segmentsOfZeros());
        return new Layout(
                List.of(treeArray(tree::get), colourArray, leavesArray(leaves::get, false)),
                List.of(),
                levels().totalLength() + colours.length(),
                treeSizeBits() + colours.sizeBits() + leaves.sizeBits());
    }
}
