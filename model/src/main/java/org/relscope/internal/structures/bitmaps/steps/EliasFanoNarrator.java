package org.relscope.internal.structures.bitmaps.steps;

import java.util.function.Supplier;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;

/** Words one query on an Elias-Fano bitmap. */
public final class EliasFanoNarrator extends BitmapNarrator {
    private static final String SEARCH = """
              h, x ← the high and low bits of i #split
              a ← select₀(high, h) + 1 − h, or 0 #first
              z ← select₀(high, h + 1) − h #end
              binary search for x in low[a .. z − 1] #search
            """;

    private static final Pseudocode ACCESS = Pseudocode.of("access(i)\n" + SEARCH + """
              return whether x is there #answer
            """);

    private static final Pseudocode RANK = Pseudocode.of("rank(v, i)\n" + SEARCH + """
              r ← a + those that are at most x #answer
              if v = 0: r ← i + 1 − r #zeros
            """);

    private static final Pseudocode SELECT_ONE = Pseudocode.of("""
            select(1, j)
              if there are fewer than j: return none #none
              h ← select₁(high, j) − (j − 1) #high
              x ← low[j − 1] #low
              return h · 2^ℓ + x #join
            """);

    private static final Pseudocode SELECT_ZERO = Pseudocode.of("""
            select(0, j)
              if there are fewer than j: return none #none
              binary search over the ones, k
                h ← select₁(high, k) − (k − 1) #high
                x ← low[k − 1] #low
                p ← h · 2^ℓ + x #join
                go right if p − (k − 1) < j #try
              return j − 1 + the last such k #answer
            """);

    private final Bitmap high;
    private final int lowWidth;

    private EliasFanoNarrator(Probe probe, Pseudocode code, boolean bit, Bitmap high, int lowWidth) {
        super(probe, code, Symbols.bit(bit));
        this.high = high;
        this.lowWidth = lowWidth;
    }

    public static EliasFanoNarrator ofAccess(Probe probe, Bitmap high, int lowWidth) {
        return new EliasFanoNarrator(probe, ACCESS, true, high, lowWidth);
    }

    public static EliasFanoNarrator ofRank(Probe probe, Bitmap high, int lowWidth) {
        return new EliasFanoNarrator(probe, RANK, true, high, lowWidth);
    }

    public static EliasFanoNarrator ofSelect(Probe probe, Bitmap high, int lowWidth, boolean bit) {
        return new EliasFanoNarrator(probe, bit ? SELECT_ONE : SELECT_ZERO, bit, high, lowWidth);
    }

    public void split(long position) {
        start(
                () -> "ℓ = " + lowWidth,
                () -> "Only the positions of the ones are stored, so we look for " + position + " among them.");
        point("split", bits(position, position), () -> halves(position, lowWidth), () -> splitting(position, lowWidth));
    }

    public void closed(String tag, long buckets, long zero) {
        tracer.select(
                tag,
                () -> Slice.all(BitmapArrays.HIGH, high),
                Symbols.ZERO,
                buckets,
                zero,
                call -> call + " closes bucket " + (buckets - 1) + ". Each 1 before it is a one of the bitmap, so "
                        + zero + " − " + (buckets - 1) + " = " + (zero + 1 - buckets) + " lie "
                        + (tag.equals("first") ? "before our bucket." : "up to the end of ours."));
    }

    public void compared(long index, long low, long wanted) {
        Supplier<String> caption = () -> "The " + Words.ordinal(index + 1) + " one has the low part " + low
                + (low == wanted
                        ? ", so it is at our very position."
                        : low < wanted ? ", which is before " + wanted + "." : ", which is after " + wanted + ".");
        if (lowWidth > 0) {
            tracer.read("search", new Position(BitmapArrays.LOW, index), low, caption);
        }
    }

    public void accessed(long position, boolean isOne) {
        point(
                "answer",
                bits(position, position),
                () -> "B[" + position + "] = " + (isOne ? 1 : 0),
                () -> "The bucket has " + (isOne ? "a one" : "no one") + " at position " + position + ", so the bit is "
                        + (isOne ? 1 : 0) + ".");
    }

    public void ranked(long position, long rank) {
        point(
                "answer",
                bits(position, position),
                () -> Words.count(rank, "one") + " up to " + position,
                () -> "With the earlier buckets, that makes " + Words.count(rank, "one") + " up to position " + position
                        + ".");
    }

    public void selecting(long j) {
        start(
                () -> "ℓ = " + lowWidth,
                () -> sought.low() == 1
                        ? "The position of the " + nth(j) + " is stored in two parts, which we fetch and join."
                        : "Zeros are not stored, so a binary search finds how many ones come before the " + nth(j)
                                + ".");
    }

    public void joined(long j, long one, long low) {
        long bucket = one - (j - 1);
        long position = bucket << lowWidth | low;
        tracer.select(
                "high",
                () -> Slice.all(BitmapArrays.HIGH, high),
                Symbols.ONE,
                j,
                one,
                call -> call + ". Each 0 before it closes a bucket, so the " + Words.ordinal(j) + " one is in bucket "
                        + one + " − " + (j - 1) + " = " + bucket + ".");
        if (lowWidth > 0) {
            tracer.read(
                    "low",
                    new Position(BitmapArrays.LOW, j - 1),
                    low,
                    () -> "Its low part is " + low + ": its place within the bucket.");
        }
        Supplier<String> formula = () -> bucket + " · " + (1L << lowWidth) + " + " + low + " = " + position;
        point(
                "join",
                bits(position, position),
                formula,
                () -> "Joined, the two parts put the " + Words.ordinal(j) + " one at position " + formula.get() + ".");
    }

    public void tried(long k, long zerosBefore, long j) {
        tracer.tell(
                "try",
                new Action.Note(),
                () -> zerosBefore + (zerosBefore < j ? " < " : " ≥ ") + j,
                () -> "So the " + Words.ordinal(k) + " one has " + sought.count(zerosBefore) + " before it, and the "
                        + nth(j) + " comes " + (zerosBefore < j ? "later." : "earlier."));
    }

    public void foundZero(long j, long ones) {
        long position = j - 1 + ones;
        point(
                "answer",
                bits(position, position),
                () -> (j - 1) + " + " + ones + " = " + position,
                () -> "The " + nth(j) + " comes after " + sought.count(j - 1) + " and " + Words.count(ones, "one")
                        + ", so it is at position " + position + ".");
    }

    /** Such as "13 = 3 · 4 + 1". */
    static String halves(long position, int lowWidth) {
        return position + " = " + (position >>> lowWidth) + " · " + (1L << lowWidth) + " + "
                + position % (1L << lowWidth);
    }

    static String splitting(long position, int lowWidth) {
        long bucket = position >>> lowWidth;
        if (lowWidth == 0) {
            return "The ones are so dense that no bits are left for a low part, so position " + position
                    + " is a bucket of its own.";
        }
        long low = position % (1L << lowWidth);
        return "In binary, " + position + " is " + Long.toBinaryString(bucket) + "|"
                + Long.toBinaryString(low | 1L << lowWidth).substring(1) + ". Its high part is bucket " + bucket
                + ", and its low part is " + low + ".";
    }
}
