package org.relscope.internal.core.bits;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/** Opens up a rank or a select on a compressed bitmap: the sample, the classes passed, and the block that is decoded. */
record RrrLookup(RrrBitmap bitmap, Symbols sought, long position, Numbering numbering) {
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
                        count.part(),
                        count.adds()));
    }

    private Lookup.Stage sample(String opening) {
        long sample = block() / bitmap.blocksPerSample;
        long count = bitmap.countAtSample(sought, sample);
        String caption = opening + " sample " + sample + ", which has " + sought.count(count)
                + " before it. There is a sample every " + bitmap.blocksPerSample + " blocks of " + bitmap.blockBits
                + " bits.";
        long stride = (long) bitmap.blocksPerSample * bitmap.blockBits;
        return new Lookup.Stage(
                "Sample",
                caption,
                Lookup.Counters.even(
                        bitmap.length(), stride, each -> bitmap.countAtSample(sought, each), sample, sample + 1),
                count);
    }

    private Lookup.Stage classes() {
        long first = block() - block() % bitmap.blocksPerSample;
        long passed = LongStream.range(first, block())
                .map(each -> bitmap.countIn(sought, each))
                .sum();
        String caption = "A block's class is its number of ones. Between the sample and this block, the classes of "
                + Words.count(block() - first, "block") + " give " + sought.count(passed) + " with no decoding.";
        return new Lookup.Stage("Classes", caption, overBlocks(bitmap::classOf, first, block()), passed);
    }

    private Lookup.Stage offset() {
        int count = bitmap.classOf(block());
        RrrBitmap.Place place = bitmap.placeOf(block());
        String caption = "This block has class " + count + ". "
                + (bitmap.offsetWidth(count) == 0
                        ? "It is the only block of that class, so its offset takes no bits."
                        : "There are " + Words.number(bitmap.blocksOfClass(count))
                                + " such blocks, so its offset takes " + Words.count(bitmap.offsetWidth(count), "bit")
                                + ". They start at bit " + numbering.of(place.pointer()) + " of the offsets, and read "
                                + bitmap.offsetOf(block(), place) + ".");
        return new Lookup.Stage(
                "Offset",
                caption,
                overBlocks(each -> bitmap.offsetOf(each, bitmap.placeOf(each)), block(), block() + 1),
                OptionalLong.empty());
    }

    private Lookup.Counters overBlocks(LongUnaryOperator values, long firstUsed, long endUsed) {
        return Lookup.Counters.even(bitmap.length(), bitmap.blockBits, values, firstUsed, endUsed);
    }

    private Lookups.Scan decoded() {
        long count = bitmap.countBefore(sought, position + 1) - bitmap.countBefore(sought, start());
        return new Lookups.Scan(sought, start(), position, count, numbering);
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
