package org.relscope.internal.structures.k2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.structures.k2.levels.CodedLeaves;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.steps.DacNarrator;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Wording;

/** A k²-tree whose last level is coded with a vocabulary. */
final class VocabularyK2Tree extends StaticK2Structure {
    private final CodedLeaves leaves;

    VocabularyK2Tree(K2Bitmaps bitmaps, BitmapCoding coding) {
        super(bitmaps.levels(), coding.ranked(bitmaps.tree()));
        leaves = new CodedLeaves(levels(), bitmaps.leaves());
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return new PlainCursor(leaves.reader(DacNarrator.of(narrator, leaves)));
    }

    @Override
    protected K2Wording wording() {
        return new K2Wording(this, true);
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, leaves);
    }

    @Override
    public Layout layout() {
        List<StoredArray> stored = new ArrayList<>(List.of(treeArray(tree::get), leavesArray(leaves::get, true)));
        stored.addAll(leaves.arrays());
        return new Layout(
                stored,
                List.of(leaves.table()),
                tree.dataBits() + leaves.dataBits(),
                treeSizeBits() + leaves.sizeBits());
    }
}
