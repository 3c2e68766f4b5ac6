package org.relscope.internal.structures.bitmaps.steps;

import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Runs one query on an RRR bitmap, and words what it hears. */
public final class RrrNarrator extends BitmapNarrator implements RrrBitmap.Listener {
    private static final String DECODING = """
              c ← classes[the block] #class
              o ← its bits of offsets[p ..] #offset
              for each bit, with k more after it
                if o ≥ C(k, c): a 1, and lower o and c #decode
            """;

    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)
              p ← pointers[the sample before i] #pointer
              for each block from there to that of i
                p ← p + the width for classes[·] #pass
            """ + DECODING + """
              return the decoded bit i #answer
            """);

    private static final Pseudocode RANK = Pseudocode.of("""
            rank(v, i)
              r ← counts[the sample before i] #count
              p ← pointers[that sample] #pointer
              for each block from there to that of i
                add classes[·] to r, and its width to p #pass
            """ + DECODING + """
              r ← r + the decoded ones up to i #answer
              if v = 0: r ← i + 1 − r #zeros
            """);

    private static final Pseudocode SELECT = Pseudocode.of("""
            select(v, j)
              if there are fewer than j: return none #none
              binary search in counts[·] #search
              r ← counts[the last sample below j] #count
              p ← pointers[that sample] #pointer
              for each block that does not reach j
                add classes[·] to r, and its width to p #pass
            """ + DECODING + """
              return the (j − r)-th decoded v #answer
            """);

    private final RrrBitmap bitmap;
    private final boolean counts;

    /** The j of a select. */
    private long wanted;

    /** The block's first position, the sought bits before it, and what has been decoded of it. */
    private long start;

    private long before;
    private String decoded = "";

    private RrrNarrator(RrrBitmap bitmap, Probe probe, Pseudocode code, Symbols sought) {
        super(probe, code, sought);
        this.bitmap = bitmap;
        counts = !code.equals(ACCESS);
    }

    public static boolean access(RrrBitmap bitmap, int position, Probe probe) {
        RrrNarrator steps = new RrrNarrator(bitmap, probe, ACCESS, Symbols.ONE);
        steps.startAt(position);
        boolean bit = bitmap.get(position, steps);
        steps.point(
                "answer",
                bits(position, position),
                () -> "B[" + position + "] = " + (bit ? 1 : 0),
                () -> "Up to position " + position + " the block decodes to " + steps.decoded + ", so the bit is "
                        + (bit ? 1 : 0) + ".");
        return bit;
    }

    public static long rank(RrrBitmap bitmap, boolean bit, int position, Probe probe) {
        RrrNarrator steps = new RrrNarrator(bitmap, probe, RANK, Symbols.ONE);
        steps.startAt(position);
        long ones = bitmap.rank1(position, steps);
        String sum = steps.before + " + " + (ones - steps.before) + " = " + ones;
        steps.point(
                "answer",
                bits(steps.start, position),
                () -> sum,
                () -> "Up to position " + position + " the block decodes to " + steps.decoded + ", with "
                        + Words.count(ones - steps.before, "one") + ": " + sum + ".");
        if (!bit) {
            steps.zeros(position, ones);
        }
        return bit ? ones : position + 1 - ones;
    }

    public static long select(RrrBitmap bitmap, boolean bit, long j, Probe probe) {
        RrrNarrator steps = new RrrNarrator(bitmap, probe, SELECT, Symbols.bit(bit));
        if (j > bitmap.count(bit)) {
            steps.tooFew(j, bitmap.count(bit));
            return -1;
        }
        steps.wanted = j;
        steps.start(
                () -> "find the block",
                () -> "The samples and the classes lead to the block of the " + steps.nth(j)
                        + ". Only that block is decoded.");
        long position = bitmap.select(steps.sought, j, 0, bitmap.length(), steps);
        steps.point(
                "answer",
                bits(steps.start, position),
                () -> steps.before + " + " + (j - steps.before) + " = " + j + " at " + position,
                () -> "The block decodes to " + steps.decoded + ". Its " + steps.nth(j - steps.before)
                        + " stands at position " + position + ".");
        return position;
    }

    private void startAt(int position) {
        long block = position / bitmap.blockBits();
        start(
                () -> "block " + block,
                () -> "Position " + position + " lies in block " + block
                        + ". Its bits are not stored, so we must find its offset and decode it.");
    }

    @Override
    public void compared(long sample, long count) {
        tracer.read(
                "search",
                new Position(BitmapArrays.COUNTS, sample),
                bitmap.sampledOnes().get(sample),
                () -> "Sample " + sample + " has " + sought.count(count) + " before it, so the " + nth(wanted)
                        + (count < wanted ? " is there or later." : " comes earlier."));
    }

    @Override
    public void sampled(long sample) {
        long block = sample * bitmap.blocksPerSample();
        long ones = bitmap.sampledOnes().get(sample);
        long pointer = bitmap.sampledPointers().get(sample);
        arrive(block, ones);
        if (counts) {
            tracer.read(
                    "count",
                    new Position(BitmapArrays.COUNTS, sample),
                    ones,
                    () -> "We start from sample " + sample + ", at position " + start + ". It has "
                            + Words.count(ones, "one")
                            + (sought.low() == 1 ? "" : ", and so " + sought.count(before) + ",")
                            + " before it.");
        }
        tracer.read(
                "pointer",
                new Position(BitmapArrays.POINTERS, sample),
                pointer,
                () -> "Offsets differ in width, so sample " + sample + " says where that of block " + block
                        + " starts: at bit " + pointer + ".");
    }

    @Override
    public void passed(long block, long ones, long pointer) {
        int count = bitmap.classOf(block);
        long earlier = before;
        arrive(block + 1, ones);
        tracer.tell(
                "pass",
                new Action.Read(new Position(BitmapArrays.CLASSES, block), count),
                () -> "class " + count + ": "
                        + (counts ? earlier + " + " + (before - earlier) + " = " + before : "p = " + pointer),
                () -> "Block " + block + " has class " + count
                        + (counts ? ", which makes " + sought.count(before) + " so far" : "") + ". Its offset takes "
                        + Words.count(bitmap.offsetWidth(count), "bit") + ", so the next starts at bit " + pointer
                        + ".");
    }

    @Override
    public void reached(long block, RrrBitmap.Place place) {
        int count = bitmap.classOf(block);
        int width = bitmap.offsetWidth(count);
        tracer.read(
                "class",
                new Position(BitmapArrays.CLASSES, block),
                count,
                () -> "Block " + block + " is the one to decode. " + classSize(bitmap, count));
        if (width > 0) {
            long offset = bitmap.offsetOf(block, place);
            tracer.tell(
                    "offset",
                    new Action.Scan(new Span(BitmapArrays.OFFSETS, place.pointer(), width), offset),
                    () -> "offset " + offset,
                    () -> "The offset at bit " + place.pointer() + " is " + offset
                            + ": so many blocks of this class come before ours in dictionary order.");
        }
    }

    @Override
    public void decoding(int bit, int ones, long offset, long withZero) {
        boolean isOne = offset >= withZero;
        point(
                "decode",
                bits(start + bit, start + bit),
                () -> offset + (isOne ? " ≥ " : " < ") + withZero + ": a " + (isOne ? 1 : 0),
                () -> "With a 0 at position " + (start + bit) + ", " + ways(bitmap, bit, ones, withZero)
                        + ". The offset "
                        + offset
                        + (isOne
                                ? " is past those, so the bit is 1, and the offset becomes " + (offset - withZero) + "."
                                : " is among those, so the bit is 0."));
    }

    @Override
    public void decoded(long word, int count) {
        decoded = StoredArray.bitString(word, (int) Math.min(count, bitmap.length() - start));
    }

    private void arrive(long block, long ones) {
        start = block * bitmap.blockBits();
        before = sought.low() == 1 ? ones : start - ones;
    }

    static String classSize(RrrBitmap bitmap, int count) {
        return "Its class is " + count
                + (bitmap.offsetWidth(count) == 0
                        ? ". No other block has that class, so it needs no offset."
                        : ", which has C(" + bitmap.blockBits() + ", " + count + ") = "
                                + Words.number(bitmap.blocksOfClass(count)) + " blocks, so its offset takes "
                                + Words.count(bitmap.offsetWidth(count), "bit") + ".");
    }

    static String ways(RrrBitmap bitmap, int bit, int ones, long withZero) {
        int after = bitmap.blockBits() - 1 - bit;
        return "the rest of the block could hold " + Words.count(ones, "one") + " in C(" + after + ", " + ones + ") = "
                + Words.count(withZero, "way");
    }
}
