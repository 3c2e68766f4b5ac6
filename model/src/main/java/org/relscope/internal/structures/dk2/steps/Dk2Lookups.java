package org.relscope.internal.structures.dk2.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Lookups;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.RankedArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;

/** Opens up a rank or a select on a counted tree: the o counters passed on the way down, a sample, and a popcount. */
public record Dk2Lookups(String name, CountedTree tree) implements RankedArray {
    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        Finger finger = tree.fingerAt(position);
        long rank = count(sought, position + 1, finger.rank(position));
        return List.of(
                counters(sought, finger),
                sample(sought, finger, position),
                scan(sought, finger, position, numbering).forRank(rank));
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        boolean bit = sought.low() == 1;
        Finger finger = tree.reader().finger();
        finger.findLeafStar(j - 1, Finger.By.value(bit), Finger.Listener.NONE);
        long position = finger.select(bit, j);
        return List.of(
                counters(sought, finger),
                sample(sought, finger, position),
                scan(sought, finger, position, numbering).forSelect());
    }

    private Lookup.Stage counters(Symbols sought, Finger finger) {
        int passed = IntStream.range(0, tree.depth()).map(finger::entry).sum();
        long before = count(sought, finger.blockStart(), finger.onesBeforeBlock());
        boolean ofOnes = sought.low() == 1;
        String caption = "On its way down " + name + "tree the search passes " + Words.count(passed, "entry", "entries")
                + (ofOnes ? ", whose o counters add up to " : ", whose b − o add up to ") + before + ": the "
                + sought.noun() + "s before the block.";
        return new Lookup.Stage(
                ofOnes ? "o counters" : "b − o",
                caption,
                new Lookup.Counters(0, tree.root().bits(), at -> entryOver(at, sought, finger), 0, finger.blockStart()),
                before);
    }

    /** The entry at which the way to a position leaves the way of the search. */
    private Lookup.Counter entryOver(long position, Symbols sought, Finger search) {
        Finger finger = tree.fingerAt(position);
        int depth = 0;
        while (depth < tree.depth() - 1 && finger.entry(depth) == search.entry(depth)) {
            depth++;
        }
        CountedTree.Extent entry = finger.extent(depth, finger.entry(depth), 1);
        return new Lookup.Counter(
                entry.bitsBefore(), entry.bitsBefore() + entry.bits(), count(sought, entry.bits(), entry.ones()));
    }

    private Lookup.Stage sample(Symbols sought, Finger finger, long position) {
        int shift = tree.geometry().sampleShift();
        Lookup.Counter sample = sampleOver(position, sought, finger);
        String caption = "The block keeps a count every " + Words.count(1L << shift, "bit") + ". Sample "
                + (finger.offset(position) >>> shift) + " says that it has " + sought.count(sample.value())
                + " before position " + sample.start() + ".";
        return new Lookup.Stage(
                "Sample",
                caption,
                new Lookup.Counters(
                        0, tree.root().bits(), at -> sampleOver(at, sought, tree.fingerAt(at)), position, position + 1),
                sample.value());
    }

    private Lookup.Counter sampleOver(long position, Symbols sought, Finger finger) {
        int shift = tree.geometry().sampleShift();
        int sample = finger.offset(position) >>> shift;
        return new Lookup.Counter(
                finger.blockStart() + (sample << shift),
                finger.blockStart() + Math.min(finger.block().length, (sample + 1) << shift),
                count(sought, sample << shift, finger.block().samples[sample]));
    }

    private Lookups.Scan scan(Symbols sought, Finger finger, long position, Numbering numbering) {
        long start = sampleOver(position, sought, finger).start();
        int ones = finger.block().count(-1L, finger.offset(start), finger.offset(position));
        return new Lookups.Scan(sought, start, position, count(sought, position + 1 - start, ones), numbering);
    }

    private static long count(Symbols sought, long bits, long ones) {
        return sought.low() == 1 ? ones : bits - ones;
    }
}
