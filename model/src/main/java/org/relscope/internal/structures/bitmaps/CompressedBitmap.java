package org.relscope.internal.structures.bitmaps;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.internal.structures.bitmaps.steps.RrrBuildNarrator;
import org.relscope.internal.structures.bitmaps.steps.RrrNarrator;
import org.relscope.relation.Relation;

/** An {@link RrrBitmap}, which has the algorithms, with its arrays on show. */
final class CompressedBitmap implements BitmapStructure {
    private final RrrBitmap bitmap;
    private final Layout layout;

    CompressedBitmap(RrrBitmap bitmap) {
        this.bitmap = bitmap;
        int block = bitmap.blockBits();
        int sampled = block * bitmap.blocksPerSample();
        BitString offsets = bitmap.offsets();
        List<StoredArray> data = List.of(
                BitmapArrays.implied("blocks of " + Words.count(block, "bit"), bitmap.length(), block, bitmap::get),
                BitmapArrays.integers(BitmapArrays.CLASSES, "ones in a block", "by block", 2, bitmap.classes())
                        .standingOver(BitmapArrays.B, block),
                StoredArray.ofBits(
                                BitmapArrays.OFFSETS,
                                "place in class",
                                offsets.length(),
                                offsets::get,
                                BitmapArrays.segment("lowest bit first", 2, offsets.length(), 1))
                        .annotated(this::offsetsOver));
        List<StoredArray> samples = List.of(
                BitmapArrays.integers(BitmapArrays.COUNTS, "ones before", "by sample", 3, bitmap.sampledOnes())
                        .standingOver(BitmapArrays.B, sampled),
                BitmapArrays.integers(BitmapArrays.POINTERS, "into offsets", "by sample", 4, bitmap.sampledPointers())
                        .standingOver(BitmapArrays.B, sampled));
        layout = Layout.withDirectories(data, bitmap.dataBits(), samples);
    }

    /** Each offset is found from its own sample, as any number of blocks without one may lie between two. */
    private List<Annotation> offsetsOver(long first, long last) {
        List<Annotation> found = new ArrayList<>();
        for (long at = first; at <= last; ) {
            long block = bitmap.sampledPointers().lastAtMost(at) * bitmap.blocksPerSample();
            long end = bitmap.placeOf(block).pointer() + widthOf(block);
            while (end <= at) {
                end += widthOf(++block);
            }
            long offset = bitmap.offsetOf(block, bitmap.placeOf(block));
            found.add(new Annotation(end - widthOf(block), widthOf(block), "block " + block + ": " + offset, false));
            at = end;
        }
        return found;
    }

    private int widthOf(long block) {
        return bitmap.offsetWidth(bitmap.classOf(block));
    }

    @Override
    public int length() {
        return (int) bitmap.length();
    }

    @Override
    public int access(int position, Probe probe) {
        return (probe.isListening() ? RrrNarrator.access(bitmap, position, probe) : bitmap.get(position)) ? 1 : 0;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        boolean bit = symbol == 1;
        return (int)
                (probe.isListening() ? RrrNarrator.rank(bitmap, bit, position, probe) : bitmap.rank(bit, position));
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        boolean bit = symbol == 1;
        if (probe.isListening()) {
            return (int) RrrNarrator.select(bitmap, bit, j, probe);
        }
        return j > bitmap.count(bit) ? -1 : (int) bitmap.select(bit, j);
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        BitString bits = BitString.of(Sequences.in(relation).orElseThrow());
        RrrBitmap unused = new RrrBitmap(bits, bitmap.blockBits(), new RrrBuildNarrator(this, bitmap, probe));
    }

    @Override
    public Layout layout() {
        return layout;
    }
}
