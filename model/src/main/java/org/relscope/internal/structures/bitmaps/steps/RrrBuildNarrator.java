package org.relscope.internal.structures.bitmaps.steps;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Words how each block becomes a class and an offset. */
public final class RrrBuildNarrator implements RrrBitmap.EncodingListener {
    private static final Pseudocode CODE = Pseudocode.of("""
            encode the bitmap
              for each block
                every t blocks: append a sample #sample
                append c, its ones, to classes #class
                for each 1, with k bits after it
                  o ← o + C(k, c), and c ← c − 1 #skip
                append o to offsets #offset
            """);

    private final RrrBitmap finished;
    private final Construction construction;
    private long block;
    private long offset;

    public RrrBuildNarrator(Snapshot whole, RrrBitmap finished, Probe probe) {
        this.finished = finished;
        construction = BitmapNarrator.construction(
                whole,
                CODE,
                probe,
                "cut into blocks",
                "Each block of " + Words.count(finished.blockBits(), "bit")
                        + " becomes its class, which is its number of ones, and its offset among the blocks of that class.");
    }

    @Override
    public void sampled(long sample) {
        long ones = finished.sampledOnes().get(sample);
        long pointer = finished.sampledPointers().get(sample);
        construction.write(List.of(new Span(BitmapArrays.POINTERS, sample, 1)), List.of());
        BitmapNarrator.append(
                construction,
                "sample",
                new Span(BitmapArrays.COUNTS, sample, 1),
                "sample " + ones + ", " + pointer,
                "Every " + finished.blocksPerSample() + " blocks, a sample keeps the ones so far, here " + ones
                        + ", and where the next offset starts, here at bit " + pointer + ".");
    }

    @Override
    public void classified(long next) {
        block = next;
        offset = 0;
        int count = finished.classOf(block);
        int length = (int) Math.min(finished.blockBits(), finished.length() - start());
        BitmapNarrator.append(
                construction,
                "class",
                new Span(BitmapArrays.CLASSES, block, 1),
                "class " + count,
                "Block " + block + " is " + StoredArray.bitString(finished.read(start(), length), length)
                        + (length < finished.blockBits() ? ", filled up with zeros. " : ". ")
                        + RrrNarrator.classSize(finished, count));
    }

    @Override
    public void skipped(int bit, int ones, long withZero) {
        long position = start() + bit;
        String sum = offset + " + " + withZero + " = " + (offset + withZero);
        offset += withZero;
        construction.tell(
                "skip",
                new Action.Point(List.of(), Optional.of(BitmapNarrator.bits(position, position))),
                null,
                "o = " + sum,
                "If position " + position + " were 0, " + RrrNarrator.ways(finished, bit, ones, withZero)
                        + ". Those blocks come before ours: " + sum + ".");
    }

    @Override
    public void encoded(long pointer, long total) {
        int width = finished.offsetWidth(finished.classOf(block));
        BitmapNarrator.append(
                construction,
                "offset",
                new Span(BitmapArrays.OFFSETS, pointer, width),
                "offset " + total,
                "The offset of block " + block + " is " + total + ". It is written in " + Words.count(width, "bit")
                        + ", the lowest first.");
    }

    private long start() {
        return block * finished.blockBits();
    }
}
