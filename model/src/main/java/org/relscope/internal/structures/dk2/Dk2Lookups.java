package org.relscope.internal.structures.dk2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.k2.K2Structure;

/** Opens up a rank or a select on Ttree: the o counters passed on the way down, a sample, and a popcount. */
final class Dk2Lookups {
    private static final int MOST_ENTRIES_SHOWN = 8;

    private Dk2Lookups() {}

    static Lookup ofRank(CountedTree tree, long position) {
        Finger finger = tree.fingerAt(position);
        long rank = finger.rank(position);
        return new Lookup(
                Lookups.rankCall(K2Structure.T, Symbols.ONE, position) + " = " + rank,
                List.of(
                        counters(tree, finger),
                        sample(tree, finger, position),
                        scan(tree, finger, position).forRank(rank)));
    }

    static Lookup ofSelect(CountedTree tree, long j) {
        Finger finger = tree.fingerAtOne(j);
        long position = finger.select(j);
        return new Lookup(
                Lookups.selectCall(K2Structure.T, Symbols.ONE, j) + " = " + position,
                List.of(
                        counters(tree, finger),
                        sample(tree, finger, position),
                        scan(tree, finger, position).forSelect()));
    }

    private static Lookup.Stage counters(CountedTree tree, Finger finger) {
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

    private static Lookup.Stage sample(CountedTree tree, Finger finger, long position) {
        int shift = tree.geometry().sampleShift();
        Block block = finger.block();
        int sample = finger.offset(position) >>> shift;
        String caption = "The block keeps a count every " + Words.count(1L << shift, "bit") + ". Sample " + sample
                + " says that it has " + Words.count(block.samples[sample], "one") + " before position "
                + sampleStart(tree, finger, position) + ".";
        return Lookups.tableStage(
                "Sample",
                caption,
                0,
                ((block.length - 1) >> shift) + 1,
                sample,
                i -> finger.blockStart() + ((long) i << shift),
                i -> block.samples[i]);
    }

    private static long sampleStart(CountedTree tree, Finger finger, long position) {
        return position - finger.offset(position) % (1 << tree.geometry().sampleShift());
    }

    private static Lookups.Scan scan(CountedTree tree, Finger finger, long position) {
        return new Lookups.Scan(
                at -> tree.get(at) ? 1 : 0,
                Symbols.ONE,
                sampleStart(tree, finger, position),
                position,
                finger.blockStart() + finger.block().length);
    }
}
