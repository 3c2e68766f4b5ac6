package org.relscope.internal.structures.bitmaps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.EliasFano;
import org.relscope.internal.core.bits.QuickSelectBitmap;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;
import org.relscope.internal.structures.bitmaps.steps.EliasFanoBuildNarrator;
import org.relscope.internal.structures.bitmaps.steps.EliasFanoNarrator;
import org.relscope.relation.Relation;

/**
 * The positions of the ones, each split into a high part and ℓ = ⌊lg(n / m)⌋ low bits. The positions with one high part
 * make a bucket. {@code high} has a 1 for each one and a 0 to close each bucket, and {@code low} has the rest.
 */
final class EliasFanoBitmap implements BitmapStructure {
    private final int length;
    private final long ones;
    private final int lowWidth;
    private final Bitmap high;
    private final BitString lows;
    private final Layout layout;

    EliasFanoBitmap(Sequence bitmap) {
        length = bitmap.length();
        long[] count = {0};
        bitmap.forEachWord((word, bits) -> count[0] += Long.bitCount(word));
        ones = count[0];
        EliasFano.Splitter parts = split(bitmap, ones, (position, highs) -> {});
        lowWidth = parts.lowWidth;
        high = new QuickSelectBitmap(parts.highs.build());
        lows = parts.lows.build();
        layout = new Layout(arrays(), List.of(), high.length() + lows.length(), high.sizeBits() + lows.sizeBits());
    }

    /** Hears of each one, and of the length of {@code high} after it. */
    @FunctionalInterface
    private interface SplitListener {
        void added(long position, long highs);
    }

    private static EliasFano.Splitter split(Sequence bitmap, long ones, SplitListener listener) {
        EliasFano.Splitter parts = new EliasFano.Splitter(bitmap.length(), ones);
        long[] start = {0};
        bitmap.forEachWord((word, bits) -> {
            for (long rest = word; rest != 0; rest &= rest - 1) {
                long position = start[0] + Long.numberOfTrailingZeros(rest);
                parts.add(position);
                listener.added(position, parts.highs.length());
            }
            start[0] += bits;
        });
        parts.closeBuckets(((bitmap.length() - 1L) >> parts.lowWidth) + 1);
        return parts;
    }

    /** All three are headed by their buckets, which shows what belongs together. */
    private List<StoredArray> arrays() {
        return List.of(
                BitmapArrays.implied("", length, 1, position -> access((int) position, Probe.NONE) == 1)
                        .annotated(buckets(
                                position -> position >>> lowWidth, bucket -> Math.min(length, bucket << lowWidth))),
                StoredArray.ofBits(
                                BitmapArrays.HIGH,
                                "0 ends a bucket",
                                high.length(),
                                high::get,
                                BitmapArrays.segment("", 2, high.length(), 1))
                        .annotated(buckets(
                                position -> high.countBefore(Symbols.ZERO, position),
                                bucket -> onesBefore(bucket) + bucket)),
                BitmapArrays.integers(
                                BitmapArrays.LOW,
                                Words.count(lowWidth, "bit") + " each",
                                "",
                                3,
                                lowWidth == 0 ? 0 : ones,
                                lowWidth,
                                this::low)
                        .annotated(buckets(index -> high.select(true, index + 1) - index, this::onesBefore)));
    }

    private static Annotation.Source buckets(LongUnaryOperator bucketAt, LongUnaryOperator startOf) {
        return (first, last) -> {
            List<Annotation> found = new ArrayList<>();
            for (long at = first; at <= last; ) {
                long bucket = bucketAt.applyAsLong(at);
                long start = startOf.applyAsLong(bucket);
                at = startOf.applyAsLong(bucket + 1);
                found.add(new Annotation(start, at - start, "bucket " + bucket, true));
            }
            return found;
        };
    }

    private long onesBefore(long bucket) {
        return bucket == 0 ? 0 : high.select(false, bucket) + 1 - bucket;
    }

    private long low(long index) {
        return lowWidth == 0 ? 0 : lows.read(index * lowWidth, lowWidth);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int access(int position, Probe probe) {
        EliasFanoNarrator steps = EliasFanoNarrator.ofAccess(probe, high, lowWidth);
        boolean isOne = search(position, steps).isOne();
        steps.accessed(position, isOne);
        return isOne ? 1 : 0;
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        EliasFanoNarrator steps = EliasFanoNarrator.ofRank(probe, high, lowWidth);
        long rank = search(position, steps).rank();
        steps.ranked(position, rank);
        if (symbol == 0) {
            steps.zeros(position, rank);
        }
        return (int) (symbol == 1 ? rank : position + 1 - rank);
    }

    /** The ones up to a position, and whether it is one of them. */
    private record Found(long rank, boolean isOne) {}

    private Found search(int position, EliasFanoNarrator steps) {
        long bucket = (long) position >>> lowWidth;
        long wanted = position - (bucket << lowWidth);
        steps.split(position);
        long first = bucket == 0 ? 0 : onesInBuckets(bucket, "first", steps);
        long end = onesInBuckets(bucket + 1, "end", steps);
        boolean isOne = false;
        while (first < end && !isOne) {
            long middle = (first + end) >>> 1;
            long low = low(middle);
            steps.compared(middle, low, wanted);
            isOne = low == wanted;
            if (low <= wanted) {
                first = middle + 1;
            } else {
                end = middle;
            }
        }
        return new Found(first, isOne);
    }

    /** The ones in the first so many buckets. */
    private long onesInBuckets(long buckets, String tag, EliasFanoNarrator steps) {
        long count = onesBefore(buckets);
        steps.closed(tag, buckets, count + buckets - 1);
        return count;
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        boolean bit = symbol == 1;
        EliasFanoNarrator steps = EliasFanoNarrator.ofSelect(probe, high, lowWidth, bit);
        long count = bit ? ones : length - ones;
        if (j > count) {
            steps.tooFew(j, count);
            return -1;
        }
        steps.selecting(j);
        return (int) (bit ? selectOne(j, steps) : selectZero(j, steps));
    }

    private long selectOne(long j, EliasFanoNarrator steps) {
        long one = high.select(true, j);
        long bucket = one - (j - 1);
        long low = low(j - 1);
        steps.joined(j, one, low);
        return bucket << lowWidth | low;
    }

    /** Zeros are not stored. A binary search finds how many ones come before the j-th. */
    private long selectZero(long j, EliasFanoNarrator steps) {
        long fewest = 0;
        long most = ones;
        while (fewest < most) {
            long middle = (fewest + most + 1) >>> 1;
            long zerosBefore = selectOne(middle, steps) - (middle - 1);
            steps.tried(middle, zerosBefore, j);
            if (zerosBefore < j) {
                fewest = middle;
            } else {
                most = middle - 1;
            }
        }
        steps.foundZero(j, fewest);
        return j - 1 + fewest;
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        EliasFanoBuildNarrator steps = new EliasFanoBuildNarrator(this, ones, lowWidth, probe);
        split(Sequences.in(relation).orElseThrow(), ones, steps::added);
        steps.closed(high.length());
    }

    @Override
    public Layout layout() {
        return layout;
    }
}
