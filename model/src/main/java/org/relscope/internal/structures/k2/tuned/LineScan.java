package org.relscope.internal.structures.k2.tuned;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.WordRun;
import org.relscope.internal.core.support.Scratch;
import org.relscope.internal.structures.k2.K2Walk;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;

/**
 * Successors and predecessors when nobody watches: a tuned twin of {@link K2Walk}'s search, which gives the same answers.
 * It goes level by level, takes one rank per group of siblings rather than per child, and appends children without
 * branching on their bits, so that the processor overlaps the work on many groups.
 *
 * <p>Each level starts with a list of the groups that the line crosses. They are in the order of the line, which is also the order
 * in which they are stored. The upper half of an entry is the group's number within its level. The lower half is its place along
 * the line, counted in groups, and so below 2³⁰.
 *
 * <p>The loop for k = 2 just fits the processor's registers. Measure any change to it with the baseline benchmark.
 */
public final class LineScan {
    private static final int FIRST_CAPACITY = 256;
    private static final Scratch<LineScan> SCANS = new Scratch<>(LineScan::new);

    private final long[][] lists = {new long[FIRST_CAPACITY], new long[FIRST_CAPACITY]};

    /** The groups of the current level, those of them that are done, and the children found so far. */
    private int count;

    private int done;
    private int found;

    /** On the current level, the line crosses k siblings of each group: this one, and then every stride-th. */
    private int firstChild;

    private int stride;

    /** A group must fit in a word. */
    public static boolean handles(Subdivision subdivision) {
        return subdivision.largestK() * subdivision.largestK() <= Long.SIZE;
    }

    public static void run(
            Levels levels, K2Cursor bits, boolean isRow, int index, IntConsumer answers, @Nullable FlaggedZeros zeros) {
        LineScan scan = SCANS.borrow();
        long[] cells = scan.scan(levels, bits, isRow, index, zeros);
        for (int i = 0; i < scan.found; i++) {
            answers.accept((int) cells[i]);
        }
        SCANS.giveBack(scan);
    }

    /** Returns the list of the last level's children, which are the answers. */
    private long[] scan(Levels levels, K2Cursor bits, boolean isRow, int index, @Nullable FlaggedZeros zeros) {
        Subdivision subdivision = levels.subdivision();
        long[] groups = lists[0];
        groups[0] = 0;
        found = 1;
        boolean isAligned = true;
        for (int level = 1; level <= levels.height() && found > 0; level++) {
            int k = subdivision.k(level);
            int band = subdivision.band(level, index);
            firstChild = isRow ? band * k : band;
            stride = isRow ? 1 : k;
            isAligned &= k % 2 == 0;
            count = found;
            done = 0;
            found = 0;
            if (lists[level & 1].length <= count * k) {
                lists[level & 1] = new long[2 * count * k];
            }
            long[] children = lists[level & 1];
            if (level == levels.height()) {
                readCells(bits, k, groups, children);
            } else {
                if (zeros != null && zeros.existAt(level)) {
                    meetFlagged(levels, bits, level, groups, children, zeros);
                }
                if (k == 2 && isAligned) {
                    descendByRuns(levels, bits, level, groups, children);
                }
                if (done < count) {
                    descend(levels, bits, level, groups, children);
                }
            }
            groups = children;
        }
        return groups;
    }

    /** Hands on the flagged zeros that the line meets. For k = 2 it descends as well, which saves a second rank. */
    private void meetFlagged(
            Levels levels, K2Cursor bits, int level, long[] groups, long[] children, FlaggedZeros zeros) {
        int k = levels.subdivision().k(level);
        long start = levels.start(level);
        long side = levels.subdivision().side(level);
        WordRun run =
                k == 2 && start % 4 == 0 ? bits.wordsAt(level, start + 4 * (groups[count - 1] >>> Integer.SIZE)) : null;
        int i = 0;
        while (i < count) {
            if (run != null
                    && (i = descendToFlagged(run, start, levels.firstGroup(level + 1), groups, children, zeros))
                            == count) {
                return;
            }
            long first = start + (groups[i] >>> Integer.SIZE) * k * k;
            long empty = ~bits.nodes(level, first, k * k);
            long zerosBefore = first - bits.rank(level, first) + (~empty & 1);
            for (int j = 0, child = firstChild; j < k; j++, child += stride) {
                long zero = zerosBefore + Long.bitCount(empty & ~(-1L << child));
                if ((empty >>> child & zeros.flagsFrom(zero) & 1) != 0) {
                    zeros.meet(level, first + child, zero, ((long) (int) groups[i] * k + j) * side);
                }
            }
            i++;
        }
    }

    /** Descends up to and through the next group in which the line meets a flagged zero, and returns it, or else the count. */
    private int descendToFlagged(
            WordRun run, long levelStart, long firstGroup, long[] groups, long[] children, FlaggedZeros zeros) {
        long[] words = run.words;
        long offset = levelStart + firstChild;
        int second = 1 << stride;
        int size = found;
        int i = done;
        for (int end = count; i < end; i++) {
            long group = groups[i];
            long position = (group >>> (Integer.SIZE - 2)) + offset;
            long bits = words[(int) (position >>> 6)] >>> position;
            long onesBefore = run.onesThrough((int) (position >>> 6)) - Long.bitCount(bits);
            long child = (onesBefore + 1 - firstGroup) << Integer.SIZE | (int) group << 1;
            int siblings = (int) bits;
            int between = Integer.bitCount(siblings & (second - 1));
            children[size] = child;
            size += siblings & 1;
            children[size] = child + ((long) between << Integer.SIZE) + 1;
            size += Integer.bitCount(siblings & second);
            int flags = zeros.flagsFrom(position - onesBefore);
            if ((~siblings & ((flags & 1) | (flags << between & second))) != 0) {
                break;
            }
        }
        done = Math.min(count, i + 1);
        found = size;
        return i;
    }

    /** For any k, in the groups that are not done. With a larger k the line often meets no 1, and needs no rank. */
    private void descend(Levels levels, K2Cursor bits, int level, long[] groups, long[] children) {
        int k = levels.subdivision().k(level);
        long start = levels.start(level);
        long firstGroup = levels.firstGroup(level + 1);
        long line = line(k);
        for (int i = done; i < count; i++) {
            long first = start + (groups[i] >>> Integer.SIZE) * k * k;
            long siblings = bits.nodes(level, first, k * k);
            long ones = siblings & line;
            if (ones != 0) {
                long before = bits.rank(level, first) - (siblings & 1) - firstGroup;
                do {
                    long upToIt = ones ^ (ones - 1);
                    int place = (int) groups[i] * k + Long.bitCount(line & upToIt) - 1;
                    children[found++] = (before + Long.bitCount(siblings & upToIt)) << Integer.SIZE | place;
                    ones &= ones - 1;
                } while (ones != 0);
            }
        }
    }

    /** For k = 2, when no group straddles two words. It stops at a group whose words cannot be had. */
    private void descendByRuns(Levels levels, K2Cursor bits, int level, long[] groups, long[] children) {
        long start = levels.start(level);
        while (done < count) {
            WordRun run = bits.wordsAt(level, start + 4 * (groups[done] >>> Integer.SIZE));
            if (run == null) {
                return;
            }
            descendWithin(run, start, levels.firstGroup(level + 1), groups, children);
        }
    }

    private void descendWithin(WordRun run, long levelStart, long firstGroup, long[] groups, long[] children) {
        long[] words = run.words;
        long offset = levelStart - run.start + firstChild;
        long firstOutside = Math.min((run.end - levelStart) / 4, Integer.MAX_VALUE) << Integer.SIZE;
        long numberOfFirstOne = run.onesBefore + 1 - firstGroup;
        int second = 1 << stride;
        int size = found;
        int lastWord = -2;
        long numberAfterWord = 0;
        int i = done;
        for (int end = count; i < end; i++) {
            long group = groups[i];
            if (group >= firstOutside) {
                break;
            }
            long position = (group >>> (Integer.SIZE - 2)) + offset;
            int word = (int) (position >>> 6);
            long bits = words[word];
            // The next group usually lies in the same word or the one after, and then needs no directory.
            int ahead = word - lastWord;
            lastWord = word;
            if (ahead <= 1) {
                numberAfterWord += Long.bitCount(bits) & -ahead;
            } else {
                numberAfterWord = run.onesThrough(word) + numberOfFirstOne;
            }
            bits >>>= position;
            // A child is written whatever its bit is, and kept only if that is 1.
            long child = (numberAfterWord - Long.bitCount(bits)) << Integer.SIZE | (int) group << 1;
            int siblings = (int) bits;
            children[size] = child;
            size += siblings & 1;
            children[size] = child + ((long) Integer.bitCount(siblings & (second - 1)) << Integer.SIZE) + 1;
            size += Integer.bitCount(siblings & second);
        }
        done = i;
        found = size;
    }

    private void readCells(K2Cursor bits, int k, long[] groups, long[] answers) {
        int size = 0;
        for (int i = 0; i < count; i++) {
            long cells = bits.cells((groups[i] >>> Integer.SIZE) * k * k, k * k) >>> firstChild;
            int place = (int) groups[i] * k;
            answers[size] = place;
            size += (int) cells & 1;
            answers[size] = place + 1L;
            size += (int) (cells >>> stride) & 1;
            for (int j = 2; j < k; j++) {
                answers[size] = place + (long) j;
                size += (int) (cells >>> (j * stride)) & 1;
            }
        }
        found = size;
    }

    /** A bit for each sibling that the line crosses. */
    private long line(int k) {
        long line = 0;
        for (int j = 0; j < k; j++) {
            line = line << stride | 1;
        }
        return line << firstChild;
    }
}
