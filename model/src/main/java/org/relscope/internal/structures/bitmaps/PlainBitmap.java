package org.relscope.internal.structures.bitmaps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.SampledSelect;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.BinarySearch;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.internal.structures.bitmaps.steps.DirectoryBuildNarrator;
import org.relscope.internal.structures.bitmaps.steps.DirectoryNarrator;
import org.relscope.relation.Relation;

/** The bits as they are, with a directory for rank and, unless select is to search that, samples for select. */
final class PlainBitmap implements BitmapStructure {
    private final BitString bits;
    private final long ones;
    private final RankDirectory directory;
    private final @Nullable SampledSelect samples;

    /** Present if the directory is this vector's, whose rank is the same sum without a division or a branch. */
    private final @Nullable BitVector tuned;

    private final Layout layout;

    PlainBitmap(BitString bits, RankDirectory directory, @Nullable BitVector tuned, boolean hasSamples) {
        this.bits = bits;
        this.directory = directory;
        this.tuned = tuned;
        ones = bits.count(0, bits.length());
        samples = hasSamples ? new SampledSelect(bits) : null;
        String title = "blocks of " + Words.count(directory.block(), "bit") + " in superblocks of "
                + Words.number(directory.superblock());
        StoredArray stored = StoredArray.ofBits(
                BitmapArrays.B,
                "the bitmap",
                bits.length(),
                bits::get,
                BitmapArrays.segment(title, 1, bits.length(), directory.block()));
        List<StoredArray> directories = new ArrayList<>(List.of(directory.superblocks(), directory.blocks()));
        if (samples != null) {
            directories.addAll(List.of(array(samples, true), array(samples, false)));
        }
        layout = Layout.withDirectories(List.of(stored), bits.length(), directories);
    }

    private static StoredArray array(SampledSelect select, boolean bit) {
        SampledSelect.Samples samples = select.of(bit);
        return BitmapArrays.integers(
                BitmapArrays.samplesOf(bit), "positions", samples.every(Symbols.bit(bit)), 4, samples.positions());
    }

    @Override
    public int length() {
        return (int) bits.length();
    }

    @Override
    public int access(int position, Probe probe) {
        int bit = bits.get(position) ? 1 : 0;
        if (probe.isListening()) {
            DirectoryNarrator.access(probe, position, bit);
        }
        return bit;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        if (tuned != null && !probe.isListening()) {
            int upTo = (int) tuned.rank1(position);
            return symbol == 1 ? upTo : position + 1 - upTo;
        }
        return rankByCounters(symbol, position, probe);
    }

    private int rankByCounters(int symbol, int position, Probe probe) {
        DirectoryNarrator steps = DirectoryNarrator.ofRank(probe, position, directory.block(), directory.superblock());
        long superblock = position / directory.superblock();
        long block = position / directory.block();
        long rank = directory.superblocks().get(superblock);
        steps.added(directory.superblocks(), superblock, 0);
        rank += directory.blocks().get(block);
        steps.added(directory.blocks(), block, superblock * directory.superblock());
        long rest = bits.count(block * directory.block(), position + 1L);
        steps.counted(block * directory.block(), position, rest);
        rank += rest;
        if (symbol == 0) {
            steps.zeros(position, rank);
        }
        return (int) (symbol == 1 ? rank : position + 1 - rank);
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        boolean bit = symbol == 1;
        long count = bit ? ones : bits.length() - ones;
        if (samples != null && j <= count && !probe.isListening()) {
            return (int) samples.select(bit, j);
        }
        DirectoryNarrator steps = DirectoryNarrator.ofSelect(probe, bit, samples != null);
        if (j > count) {
            steps.tooFew(j, count);
            return -1;
        }
        return (int) (samples != null ? steps.select(samples, j) : selectBySearch(bit, j, steps));
    }

    private long selectBySearch(boolean bit, long j, DirectoryNarrator steps) {
        steps.searching(j);
        StoredArray superblocks = directory.superblocks();
        StoredArray blocks = directory.blocks();
        LongUnaryOperator beforeSuperblock =
                index -> bit ? superblocks.get(index) : index * directory.superblock() - superblocks.get(index);
        long superblock = lastBelow(superblocks, 0, superblocks.length(), beforeSuperblock, j, j, steps);
        long left = j - beforeSuperblock.applyAsLong(superblock);

        int perSuperblock = directory.superblock() / directory.block();
        long first = superblock * perSuperblock;
        LongUnaryOperator beforeBlock =
                index -> bit ? blocks.get(index) : (index - first) * directory.block() - blocks.get(index);
        long block =
                lastBelow(blocks, first, Math.min(blocks.length(), first + perSuperblock), beforeBlock, left, j, steps);
        left -= beforeBlock.applyAsLong(block);

        long position = bits.selectFrom(bit, block * directory.block(), left, Integer.MAX_VALUE);
        steps.selected(block * directory.block(), position, j);
        return position;
    }

    /** Of the counters from {@code first} to before {@code end}, the last whose count is below a limit. */
    private static long lastBelow(
            StoredArray counters,
            long first,
            long end,
            LongUnaryOperator count,
            long limit,
            long j,
            DirectoryNarrator steps) {
        long found = BinarySearch.last(first, end - 1, index -> {
            long before = count.applyAsLong(index);
            steps.compared(counters, index, before, j);
            return before < limit;
        });
        steps.narrowed(counters, found, count.applyAsLong(found), j);
        return found;
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        DirectoryBuildNarrator steps = new DirectoryBuildNarrator(this, probe);
        RankDirectory.packed(bits, directory.block(), directory.superblock(), steps);
        if (samples != null) {
            steps.sampled(true, samples.of(true));
            steps.sampled(false, samples.of(false));
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }
}
