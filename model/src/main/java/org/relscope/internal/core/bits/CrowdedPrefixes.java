package org.relscope.internal.core.bits;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.LongList;

/**
 * Narrows the search in a long run of ascending positions, as Willard's y-fast trie does. A prefix of a position's bits is
 * crowded if more than a few of the run's positions begin with it. Only those prefixes are stored, in a hash table. If one
 * is crowded, so is every shorter one, so a binary search over the lengths finds the longest in lg(width) probes.
 */
final class CrowdedPrefixes {
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final int width;

    /** The start of a run and a prefix behind a 1, or 0 in a free slot. */
    private final long[] keys;

    /** For each slot: where the positions with that prefix start, where those with a 1 next start, and where they end. */
    private final int[] bounds;

    /** Collects the crowded prefixes of each run. */
    static final class Builder {
        private final int width;
        private final LongList found = new LongList();

        Builder(int width) {
            this.width = width;
        }

        /** The run is these entries of an array of positions. */
        void add(int[] positions, int first, int end) {
            add(positions, first, 0, first, end);
        }

        private void add(int[] positions, int run, int length, int first, int end) {
            if (end - first <= mostSearched(width)) {
                return;
            }
            int bit = width - length - 1;
            int place = Arrays.binarySearch(positions, first, end, (positions[first] >>> bit | 1) << bit);
            int middle = place < 0 ? -place - 1 : place;
            LongStream.of(keyOf(run, positions[first], length, width), first, middle, end)
                    .forEach(found::add);
            add(positions, run, length + 1, first, middle);
            add(positions, run, length + 1, middle, end);
        }
    }

    CrowdedPrefixes(Builder builder) {
        width = builder.width;
        int count = builder.found.size() / 4;
        keys = new long[count + (count + 1) / 2];
        bounds = new int[3 * keys.length];
        for (int i = 0; i < count; i++) {
            int slot = slotOf(builder.found.get(4 * i));
            keys[slot] = builder.found.get(4 * i);
            for (int field = 0; field < 3; field++) {
                bounds[3 * slot + field] = (int) builder.found.get(4 * i + 1 + field);
            }
        }
    }

    /** A binary search among so many takes about 2 lg(width) steps. */
    private static int mostSearched(int width) {
        return 2 * width * width;
    }

    /** The few entries of a run that a position has yet to be compared with. Those before are smaller, and those after larger. */
    UnaryGroups.Run narrow(UnaryGroups.Run run, int position) {
        if (run.size() <= mostSearched(width)) {
            return run;
        }
        int crowded = 0;
        int tooLong = width;
        while (crowded + 1 < tooLong) {
            int length = (crowded + tooLong) >>> 1;
            if (keys[slotOf(keyOf(run.first(), position, length, width))] == 0) {
                tooLong = length;
            } else {
                crowded = length;
            }
        }
        int at = 3 * slotOf(keyOf(run.first(), position, crowded, width)) + (position >>> (width - crowded - 1) & 1);
        return new UnaryGroups.Run(bounds[at], bounds[at + 1]);
    }

    long sizeBits() {
        return (long) keys.length * Long.SIZE + (long) bounds.length * Integer.SIZE;
    }

    private static long keyOf(long run, int position, int length, int width) {
        return run << Integer.SIZE | ((position & Bits.lowMask(width)) | 1L << width) >>> (width - length);
    }

    private int slotOf(long key) {
        int slot = (int) ((((key * SCATTER) >>> Integer.SIZE) * keys.length) >>> Integer.SIZE);
        while (keys[slot] != key && keys[slot] != 0) {
            slot = slot + 1 == keys.length ? 0 : slot + 1;
        }
        return slot;
    }
}
