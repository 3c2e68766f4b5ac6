package org.relscope.internal.structures.bitmaps.steps;

import org.relscope.internal.core.bits.SampledSelect;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Words the one pass that writes a plain bitmap's counters, and then its samples. */
public final class DirectoryBuildNarrator {
    private static final Pseudocode CODE = Pseudocode.of("""
            build the directory
              for each block, with r ones before it
                if it starts a superblock
                  append r to superblocks #superblocks
                append r − the last superblock to blocks #blocks
                r ← r + popcount(B[the block]) #count
              for the first and every k-th 1, and then 0
                append its position to the samples #sample
            """);

    private final Construction construction;

    public DirectoryBuildNarrator(Snapshot whole, Probe probe) {
        construction = BitmapNarrator.construction(
                whole,
                CODE,
                probe,
                "start with the bits",
                "The bits stay as they are. One pass over them, with a running count r, writes the counters.");
    }

    public void superblock(long index, long ones) {
        append(
                "superblocks",
                new Position(BitmapArrays.SUPERBLOCKS, index),
                ones,
                "Superblock " + index + " starts here, with " + Words.count(ones, "one") + " before it.");
    }

    public void block(long index, long ones, long ofSuperblock) {
        append(
                "blocks",
                new Position(BitmapArrays.BLOCKS, index),
                ones - ofSuperblock,
                "Block " + index + " counts only from the start of its superblock, which keeps its counter short: "
                        + ones + " − " + ofSuperblock + " = " + (ones - ofSuperblock) + ".");
    }

    public void counted(long start, long end, long before, long ones) {
        String sum = before + " + " + ones + " = " + (before + ones);
        construction.tell(
                "count",
                new Action.Scan(BitmapNarrator.bits(start, end - 1), ones),
                null,
                "r = " + sum,
                "The block has " + Words.count(ones, "one") + ", so r becomes " + sum + ".");
    }

    public void sampled(boolean bit, SampledSelect.Samples samples) {
        Symbols value = Symbols.bit(bit);
        for (long sample = 0; sample < samples.positions().length(); sample++) {
            long position = samples.positions().get(sample);
            append(
                    "sample",
                    new Position(BitmapArrays.samplesOf(bit), sample),
                    position,
                    "Select keeps the position of " + samples.every(value) + ". The "
                            + Words.ordinal(samples.before(sample) + 1) + " is at " + position + ".");
        }
    }

    private void append(String tag, Position entry, long value, String caption) {
        BitmapNarrator.append(construction, tag, entry.span(), entry + " ← " + value, caption);
    }
}
