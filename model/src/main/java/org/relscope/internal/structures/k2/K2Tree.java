package org.relscope.internal.structures.k2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitSource;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.k2.levels.CodedLeaves;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.SideArrays;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.steps.DacNarrator;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Wording;

/**
 * The k²-tree of Brisaboa, Ladra and Navarro. T holds a bit per node in level order, set if the node's submatrix has a
 * pair, and L holds the last level, as bits or coded with a vocabulary. Only T needs rank.
 */
public class K2Tree extends StaticK2Structure {
    protected final BitSource leaves;

    /** The same leaves, if they are coded. */
    protected final @Nullable CodedLeaves coded;

    private final K2Cursor cursor;

    protected K2Tree(Levels levels, BitString nodes, BitString leaves, BitmapCoding coding, boolean codesLeaves) {
        super(levels, coding.ranked(nodes));
        coded = codesLeaves ? new CodedLeaves(levels, leaves) : null;
        this.leaves = coded == null ? coding.stored(leaves) : coded;
        cursor = new PlainCursor(this.leaves);
    }

    static K2Tree of(K2Bitmaps bitmaps, StructureSpec spec) {
        return new K2Tree(
                bitmaps.levels(),
                bitmaps.tree(),
                bitmaps.leaves(),
                spec.bitmaps(),
                spec.number(Subdivision.LEAF).isPresent());
    }

    public final boolean hasVocabulary() {
        return coded != null;
    }

    @Override
    protected final K2Cursor cursor(@Nullable K2Narrator narrator) {
        return coded == null ? cursor : new PlainCursor(coded.reader(DacNarrator.of(narrator, coded)));
    }

    @Override
    protected K2Wording wording() {
        return new K2Wording(this, hasVocabulary());
    }

    @Override
    public TreeShape tree() {
        return new K2Shape(this, coded == null ? SideArrays.NONE : coded);
    }

    @Override
    public Layout layout() {
        return layoutWith(List.of(), 0, 0);
    }

    /** With further arrays after T and L, and their sizes. */
    protected final Layout layoutWith(List<StoredArray> others, long dataBits, long sizeBits) {
        List<StoredArray> arrays =
                new ArrayList<>(List.of(treeArray(tree::get), leavesArray(leaves::get, hasVocabulary())));
        arrays.addAll(others);
        arrays.addAll(coded == null ? List.of() : coded.arrays());
        return new Layout(
                arrays,
                coded == null ? List.of() : List.of(coded.table()),
                tree.dataBits() + leaves.dataBits() + dataBits,
                treeSizeBits() + leaves.sizeBits() + sizeBits);
    }
}
