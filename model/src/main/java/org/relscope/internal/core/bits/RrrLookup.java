package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/** Opens up a rank or a select on a compressed bitmap: the sample, the classes passed, and the block that is decoded. */
record RrrLookup(RrrBitmap bitmap, Symbols sought, long position, Numbering numbering) {
    private static final int MOST_CLASSES_SHOWN = 6;

    List<Lookup.Stage> ofRank() {
        return stages(
                "Position " + numbering.of(position) + " comes after",
                decoded().forRank(bitmap.countBefore(sought, position + 1)));
    }

    List<Lookup.Stage> ofSelect(long j) {
        return stages(
                "A binary search for the last count below " + j + " ends at",
                decoded().forSelect());
    }

    private List<Lookup.Stage> stages(String opening, Lookup.Stage count) {
        return List.of(
                sample(opening),
                classes(),
                offset(),
                new Lookup.Stage(
                        "Decoded",
                        "Class and offset decode to the block " + bits() + ". " + count.caption(),
                        count.entries(),
                        count.firstUsed(),
                        count.endUsed(),
                        count.adds()));
    }

    private Lookup.Stage sample(String opening) {
        int sample = (int) (block() / bitmap.blocksPerSample);
        String caption = opening + " sample " + sample + ", which has "
                + sought.count(bitmap.countAtSample(sought, sample)) + " before it. There is a sample every "
                + bitmap.blocksPerSample + " blocks of " + bitmap.blockBits + " bits.";
        return Lookups.tableStage(
                "Sample",
                caption,
                0,
                bitmap.samples(),
                sample,
                i -> numbering.of((long) i * bitmap.blocksPerSample * bitmap.blockBits),
                i -> bitmap.countAtSample(sought, i));
    }

    private Lookup.Stage classes() {
        long first = block() - block() % bitmap.blocksPerSample;
        long firstShown = Math.max(first, block() - MOST_CLASSES_SHOWN);
        List<Lookup.Entry> entries = new ArrayList<>();
        if (firstShown > first) {
            entries.add(new Lookup.Entry(
                    Words.count(firstShown - first, "block"),
                    Long.toString(LongStream.range(first, firstShown)
                            .map(bitmap::classOf)
                            .sum())));
        }
        LongStream.rangeClosed(firstShown, block())
                .forEach(each -> entries.add(new Lookup.Entry(
                        "from " + numbering.of(each * bitmap.blockBits), Integer.toString(bitmap.classOf(each)))));
        long passed = LongStream.range(first, block())
                .map(each -> bitmap.countIn(sought, each))
                .sum();
        String caption = "A block's class is its number of ones. Between the sample and this block, the classes of "
                + Words.count(block() - first, "block") + " give " + sought.count(passed) + " with no decoding.";
        return new Lookup.Stage("Classes", caption, entries, 0, entries.size() - 1, passed);
    }

    private Lookup.Stage offset() {
        int count = bitmap.classOf(block());
        RrrBitmap.Place place = bitmap.placeOf(block());
        long offset = bitmap.offsetOf(block(), place);
        String caption = "This block has class " + count + ". "
                + (bitmap.offsetWidth(count) == 0
                        ? "It is the only block of that class, so its offset takes no bits."
                        : "There are " + Words.number(bitmap.blocksOfClass(count))
                                + " such blocks, so its offset takes " + Words.count(bitmap.offsetWidth(count), "bit")
                                + ". They start at bit " + numbering.of(place.pointer()) + " of the offsets, and read "
                                + offset + ".");
        return new Lookup.Stage(
                "Offset",
                caption,
                List.of(
                        new Lookup.Entry("class", Integer.toString(count)),
                        new Lookup.Entry("offset", Long.toString(offset))),
                0,
                2,
                OptionalLong.empty());
    }

    private Lookups.Scan decoded() {
        return new Lookups.Scan(
                at -> bitmap.symbolAt(at - numbering.origin()),
                sought,
                numbering.of(start()),
                numbering.of(position),
                numbering.of(start() + length()));
    }

    private String bits() {
        return StoredArray.bitString(bitmap.read(start(), length()), length());
    }

    private long block() {
        return position / bitmap.blockBits;
    }

    private long start() {
        return block() * bitmap.blockBits;
    }

    private int length() {
        return (int) Math.min(bitmap.blockBits, bitmap.length() - start());
    }
}
