package org.relscope.internal.structures.dk2.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.k2.levels.K2Bits;

/** Opens up a rank or a select on Ttree: the o counters passed on the way down, a sample, and a popcount. */
public record Dk2Lookups(CountedTree tree) implements RankedArray {
    private static final int MOST_ENTRIES_SHOWN = 8;

    @Override
    public String name() {
        return K2Bits.T;
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols ones, long position, Numbering numbering) {
        Finger finger = tree.fingerAt(position);
        return List.of(
                counters(finger),
                sample(finger, position),
                scan(finger, position).forRank(finger.rank(position)));
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols ones, long j, Numbering numbering) {
        Finger finger = tree.fingerAtOne(j);
        long position = finger.select(j);
        return List.of(
                counters(finger),
                sample(finger, position),
                scan(finger, position).forSelect());
    }

    private Lookup.Stage counters(Finger finger) {
        int passed = IntStream.range(0, tree.depth()).map(finger::entry).sum();
        List<Lookup.Entry> entries = new ArrayList<>();
        for (int depth = 0; depth < tree.depth(); depth++) {
            long[] ones = IntStream.range(0, finger.entry(depth))
                    .mapToLong(finger.branch(depth)::onesAt)
                    .toArray();
            if (passed > MOST_ENTRIES_SHOWN) {
                entries.add(new Lookup.Entry(
                        Words.count(ones.length, "entry", "entries"),
                        Long.toString(Arrays.stream(ones).sum())));
            } else {
                String heading = depth == 0 ? "root" : "depth " + depth;
                Arrays.stream(ones).forEach(count -> entries.add(new Lookup.Entry(heading, Long.toString(count))));
            }
        }
        int used = entries.size();
        entries.add(new Lookup.Entry("this block", Long.toString(finger.block().ones(tree.geometry()))));
        String caption = "On its way down Ttree the search passes " + Words.count(passed, "entry", "entries")
                + ", whose o counters add up to " + finger.onesBeforeBlock() + ": the ones before the block.";
        return new Lookup.Stage("o counters", caption, entries, 0, used, finger.onesBeforeBlock());
    }

    private Lookup.Stage sample(Finger finger, long position) {
        int shift = tree.geometry().sampleShift();
        Block block = finger.block();
        int sample = finger.offset(position) >>> shift;
        String caption = "The block keeps a count every " + Words.count(1L << shift, "bit") + ". Sample " + sample
                + " says that it has " + Words.count(block.samples[sample], "one") + " before position "
                + sampleStart(finger, position) + ".";
        return Lookups.tableStage(
                "Sample",
                caption,
                0,
                ((block.length - 1) >> shift) + 1,
                sample,
                i -> finger.blockStart() + ((long) i << shift),
                i -> block.samples[i]);
    }

    private long sampleStart(Finger finger, long position) {
        return position - finger.offset(position) % (1 << tree.geometry().sampleShift());
    }

    private Lookups.Scan scan(Finger finger, long position) {
        return new Lookups.Scan(
                at -> tree.get(at) ? 1 : 0,
                Symbols.ONE,
                sampleStart(finger, position),
                position,
                finger.blockStart() + finger.block().length);
    }
}
