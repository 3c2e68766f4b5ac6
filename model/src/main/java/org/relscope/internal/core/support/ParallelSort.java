package org.relscope.internal.core.support;

import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * Sorts many longs on all cores: it deals them out to buckets of equal ranges, and sorts each bucket by itself. The JDK's
 * parallel sort uses only one core of two.
 */
final class ParallelSort {
    static final int FEWEST_VALUES = 1 << 16;

    private static final int BUCKET_BITS = 12;
    private static final int BUCKETS = 1 << BUCKET_BITS;
    private static final int PARTS = 64;

    private ParallelSort() {}

    /** The first {@code size} values in ascending order, in a new array. */
    static long[] sorted(long[] values, int size) {
        LongSummaryStatistics bounds = Arrays.stream(values, 0, size).summaryStatistics();
        long least = bounds.getMin();
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(bounds.getMax() - least) - BUCKET_BITS);
        // For each part of the input and each bucket: first a count, and then where the next such value goes.
        int[][] next = new int[PARTS][BUCKETS];
        Cores.forEach(PARTS, part -> {
            for (int i = start(part, size), end = start(part + 1, size); i < end; i++) {
                next[part][(int) ((values[i] - least) >>> shift)]++;
            }
        });
        int place = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            for (int[] ofPart : next) {
                int count = ofPart[bucket];
                ofPart[bucket] = place;
                place += count;
            }
        }
        long[] sorted = new long[size];
        Cores.forEach(PARTS, part -> {
            for (int i = start(part, size), end = start(part + 1, size); i < end; i++) {
                sorted[next[part][(int) ((values[i] - least) >>> shift)]++] = values[i];
            }
        });
        int[] ends = next[PARTS - 1];
        Cores.forEach(BUCKETS, bucket -> Arrays.sort(sorted, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]));
        return sorted;
    }

    private static int start(int part, int size) {
        return (int) ((long) part * size / PARTS);
    }
}
