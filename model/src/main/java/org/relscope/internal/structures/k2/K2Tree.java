package org.relscope.internal.structures.k2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.steps.K2Narrator;

/**
 * The k²-tree of Brisaboa, Ladra and Navarro. T holds a bit per node in level order, set if the node's submatrix has a
 * pair, and L holds the last level. Only T needs rank.
 */
final class K2Tree extends StaticK2Structure {
    private final BitSource leaves;

    private final K2Cursor cursor;

    K2Tree(K2Bitmaps bitmaps, BitmapCoding coding) {
        super(bitmaps.levels(), coding.ranked(bitmaps.tree()));
        leaves = coding.stored(bitmaps.leaves());
        cursor = new PlainCursor(leaves);
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return cursor;
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, SideArrays.NONE);
    }

    @Override
    public Layout layout() {
        return new Layout(
                List.of(treeArray(tree::get), leavesArray(leaves::get, false)),
                List.of(),
                tree.dataBits() + leaves.dataBits(),
                treeSizeBits() + leaves.sizeBits());
    }
}
