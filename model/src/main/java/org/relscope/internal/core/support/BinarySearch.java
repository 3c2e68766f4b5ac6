package org.relscope.internal.core.support;

import java.util.function.LongPredicate;

/** Finds where a test changes its answer, for a test that changes it at most once between two bounds. */
public final class BinarySearch {
    private BinarySearch() {}

    /** The first value from {@code from} on that passes. {@code to} is not tested, and is the answer if nothing before it passes. */
    public static long first(long from, long to, LongPredicate passes) {
        long low = from;
        for (long high = to; low < high; ) {
            long middle = low + (high - low) / 2;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The last value up to {@code to} that passes. {@code from} is not tested, and is the answer if nothing after it passes. */
    public static long last(long from, long to, LongPredicate passes) {
        return -first(-to, -from, negated -> passes.test(-negated));
    }
}
