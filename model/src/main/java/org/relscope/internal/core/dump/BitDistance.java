package org.relscope.internal.core.dump;

/** How far a bitmap is from the right one, allowing for wrong bits anywhere and for one run that is missing or too many. */
public final class BitDistance {
    /** In a longer array the run is only placed to within a word. */
    private static final int LONGEST_ALIGNED_EXACTLY = 2048;

    private BitDistance() {}

    /** The wrong bits, plus one for every two that are missing or too many. */
    public static long distance(DumpedArray theirs, DumpedArray right) {
        long least = theirs.leastLength();
        long plain = Math.max(least, Math.min(theirs.length(), right.length()));
        long distance = distance(theirs, plain, right);
        if (theirs.slack() == 0 || distance == 0) {
            return distance;
        }
        // Padding hides where the array ends, but its last one does not.
        long byLastOne = right.length() + theirs.significantLength() - right.significantLength();
        return Math.min(distance, distance(theirs, Math.max(least, Math.min(theirs.length(), byLastOne)), right));
    }

    /** Entries before some cut are compared from the arrays' starts, and those after it from their ends. */
    private static long distance(DumpedArray theirs, long length, DumpedArray right) {
        long shared = Math.min(length, right.length());
        long theirShift = length - shared;
        long rightShift = right.length() - shared;
        int step = theirShift == rightShift || shared > LONGEST_ALIGNED_EXACTLY ? Long.SIZE : 1;
        long fromStart = 0;
        long fromEnd = 0;
        long bestGain = 0;
        for (long at = 0; at < shared; at += step) {
            int count = (int) Math.min(step, shared - at);
            fromStart += Long.bitCount(theirs.read(at, count) ^ right.read(at, count));
            fromEnd += Long.bitCount(theirs.read(at + theirShift, count) ^ right.read(at + rightShift, count));
            bestGain = Math.max(bestGain, fromEnd - fromStart);
        }
        return fromEnd - bestGain + (theirShift + rightShift + 1) / 2;
    }
}
