package org.relscope.internal.structures.k2;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;

/** A k²-tree whose last level is coded with a vocabulary. */
final class VocabularyK2Tree extends StaticK2Structure {
    private final CodedLeaves leaves;

    VocabularyK2Tree(K2Builder.Bitmaps bitmaps, BitmapCoding coding) {
        super(bitmaps.levels(), coding.ranked(bitmaps.tree()));
        leaves = new CodedLeaves(levels(), bitmaps.leaves());
    }

    @Override
    protected K2Cursor cursor(@Nullable K2Narrator narrator) {
        return new PlainCursor(leaves.reader(narrator));
    }

    @Override
    void tellCoding(K2BuildNarrator narrator) {
        List<Span> spans = leaves.arrays().stream()
                .map(array -> new Span(array.name(), 0, array.length()))
                .toList();
        narrator.coded(spans.get(spans.size() - 1), spans.subList(0, spans.size() - 1));
    }

    @Override
    protected boolean hasVocabulary() {
        return true;
    }

    @Override
    protected List<Span> furtherSpans(int level, long position) {
        return level < levels().height() ? List.of() : leaves.spansOf(position);
    }

    @Override
    protected OptionalLong ownerOf(Position entry) {
        return leaves.ownerOf(entry);
    }

    @Override
    public Layout layout() {
        List<StoredArray> stored = new ArrayList<>(List.of(treeArray(tree::get), leavesArray(leaves::get)));
        stored.addAll(leaves.arrays());
        return new Layout(
                stored,
                List.of(leaves.table()),
                tree.dataBits() + leaves.dataBits(),
                treeSizeBits() + leaves.sizeBits());
    }
}
