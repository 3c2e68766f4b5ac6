package org.relscope.internal.k2;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.Scratch;

/**
 * Successors and predecessors when nobody watches: a tuned twin of {@link K2Walk}'s search, which gives the same answers.
 * It goes level by level, takes one rank per group of siblings rather than per child, and appends children without
 * branching on their bits, so that the processor overlaps the work on many groups.
 */
final class LineScan {
    private static final int FIRST_CAPACITY = 64;
    private static final Scratch<LineScan> SCANS = new Scratch<>(LineScan::new);

    /** The groups that the line crosses on the current level and the next: where each is stored, and where it starts along the line. */
    private long[] groups = new long[FIRST_CAPACITY];

    private int[] starts = new int[FIRST_CAPACITY];
    private long[] nextGroups = new long[FIRST_CAPACITY];
    private int[] nextStarts = new int[FIRST_CAPACITY];

    private long[] siblings = new long[FIRST_CAPACITY];
    private long[] onesBefore = new long[FIRST_CAPACITY];

    /** A group must fit in a word. */
    static boolean handles(Subdivision subdivision) {
        return subdivision.largestK() * subdivision.largestK() <= Long.SIZE;
    }

    static void run(
            Levels levels, K2Cursor bits, boolean isRow, int index, IntConsumer found, @Nullable FlaggedZeros zeros) {
        LineScan scan = SCANS.borrow();
        scan.scan(levels, bits, isRow, index, found, zeros);
        SCANS.giveBack(scan);
    }

    private void scan(
            Levels levels, K2Cursor bits, boolean isRow, int index, IntConsumer found, @Nullable FlaggedZeros zeros) {
        Subdivision subdivision = levels.subdivision();
        int height = levels.height();
        groups[0] = 0;
        starts[0] = 0;
        int count = 1;
        for (int level = 1; level <= height && count > 0; level++) {
            int k = subdivision.k(level);
            int band = subdivision.band(level, index);
            int firstChild = isRow ? band * k : band;
            int stride = isRow ? 1 : k;
            if (level < height) {
                read(bits, level, count, k * k);
                if (zeros != null && zeros.existAt(level)) {
                    meetFlagged(subdivision, zeros, level, count, firstChild, stride);
                }
                count = descend(levels, level, count, firstChild, stride);
            } else {
                report(levels, bits, count, firstChild, stride, found);
            }
        }
    }

    private void read(K2Cursor bits, int level, int count, int size) {
        if (siblings.length < count) {
            siblings = new long[2 * count];
            onesBefore = new long[2 * count];
        }
        bits.readGroups(level, groups, count, size, siblings, onesBefore);
    }

    private void meetFlagged(
            Subdivision subdivision, FlaggedZeros zeros, int level, int count, int firstChild, int stride) {
        for (int i = 0; i < count; i++) {
            for (int j = 0, child = firstChild; j < subdivision.k(level); j++, child += stride) {
                long position = groups[i] + child;
                if ((siblings[i] >>> child & 1) == 0
                        && zeros.isFlagged(position - onesBefore[i] - Long.bitCount(siblings[i] << ~child))) {
                    zeros.meet(level, position, starts[i] + j * subdivision.side(level));
                }
            }
        }
    }

    private int descend(Levels levels, int level, int count, int firstChild, int stride) {
        int k = levels.subdivision().k(level);
        int side = (int) levels.subdivision().side(level);
        int nextSize = levels.subdivision().groupSize(level + 1);
        long base = levels.firstChild(level, 0);
        if (nextGroups.length <= count * k) {
            nextGroups = new long[2 * count * k];
            nextStarts = new int[2 * count * k];
        }
        long[] fromGroups = groups;
        int[] fromStarts = starts;
        long[] toGroups = nextGroups;
        int[] toStarts = nextStarts;
        int size = 0;
        for (int i = 0; k == 2 && i < count; i++) {
            // The loop below, unrolled for the usual k.
            long group = siblings[i];
            long before = base + onesBefore[i] * nextSize;
            toGroups[size] = before + (long) Long.bitCount(group << ~firstChild) * nextSize;
            toStarts[size] = fromStarts[i];
            size += (int) (group >>> firstChild & 1);
            toGroups[size] = before + (long) Long.bitCount(group << ~(firstChild + stride)) * nextSize;
            toStarts[size] = fromStarts[i] + side;
            size += (int) (group >>> (firstChild + stride) & 1);
        }
        for (int i = 0; k > 2 && i < count; i++) {
            long group = siblings[i];
            for (int j = 0, child = firstChild; j < k; j++, child += stride) {
                // Written whatever the bit is, and kept only if it is 1.
                toGroups[size] = base + (onesBefore[i] + Long.bitCount(group << ~child)) * nextSize;
                toStarts[size] = fromStarts[i] + j * side;
                size += (int) (group >>> child & 1);
            }
        }
        groups = toGroups;
        starts = toStarts;
        nextGroups = fromGroups;
        nextStarts = fromStarts;
        return size;
    }

    private void report(Levels levels, K2Cursor bits, int count, int firstChild, int stride, IntConsumer found) {
        int k = levels.subdivision().k(levels.height());
        for (int group = 0; group < count; group++) {
            long cells = bits.cells(groups[group] - levels.treeLength(), k * k) >>> firstChild;
            for (int i = 0; i < k; i++, cells >>>= stride) {
                if ((cells & 1) != 0) {
                    found.accept(starts[group] + i);
                }
            }
        }
    }
}
