package org.relscope.internal.structures.k2.levels;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;

/**
 * Where each level lies in T:L, the two bitmaps read as one sequence of positions.
 *
 * <p>The j-th one of T owns group j, the root's group being number 0. With one k throughout, that group starts at j·k².
 * With a k per level it starts at (start of the next level) + (j − first group of that level)·k², which is the same
 * with one constant per level added.
 */
public final class Levels {
    private final Subdivision subdivision;
    private final long[] starts;
    private final long[] firstGroups;

    /** Takes how many groups of siblings each level has, from level 1. */
    public Levels(Subdivision subdivision, long[] groups) {
        this(subdivision, new long[groups.length + 2], new long[groups.length + 2]);
        for (int level = 1; level <= groups.length; level++) {
            addGroups(level, groups[level - 1]);
        }
    }

    private Levels(Subdivision subdivision, long[] starts, long[] firstGroups) {
        this.subdivision = subdivision;
        this.starts = starts;
        this.firstGroups = firstGroups;
    }

    public Levels copy() {
        return new Levels(subdivision, starts.clone(), firstGroups.clone());
    }

    /** With one more level on top, of one group. */
    public Levels underNewRoot(int k) {
        return new Levels(
                subdivision.underNewRoot(k),
                IntStream.rangeClosed(0, height())
                        .mapToLong(level -> level == 0 ? 1 : length(level) / subdivision.groupSize(level))
                        .toArray());
    }

    /** Records that a level gained groups, or lost them if the count is negative. */
    public void addGroups(int level, long count) {
        long bits = count * subdivision.groupSize(level);
        for (int below = level + 1; below < starts.length; below++) {
            starts[below] += bits;
            firstGroups[below] += count;
        }
    }

    public Subdivision subdivision() {
        return subdivision;
    }

    public int height() {
        return subdivision.height();
    }

    public long start(int level) {
        return starts[level];
    }

    public long length(int level) {
        return starts[level + 1] - starts[level];
    }

    /** |T|. */
    public long treeLength() {
        return starts[height()];
    }

    /** |T| + |L|. */
    public long totalLength() {
        return starts[height() + 1];
    }

    /** The number of a level's first group. */
    public long firstGroup(int level) {
        return firstGroups[level];
    }

    /** Where the children start of the node of this level that is the {@code rank}-th one of T. */
    public long firstChild(int level, long rank) {
        return starts[level + 1] + (rank - firstGroups[level + 1]) * subdivision.groupSize(level + 1);
    }

    /** The group that holds a position; its parent is that one of T. */
    public long groupOf(int level, long position) {
        return firstGroups[level] + (position - starts[level]) / subdivision.groupSize(level);
    }

    /** Which of its siblings a position is. */
    public int childOf(int level, long position) {
        return (int) ((position - starts[level]) % subdivision.groupSize(level));
    }

    public int levelOf(long position) {
        int level = 1;
        while (level < height() && position >= starts[level + 1]) {
            level++;
        }
        return level;
    }

    /** A position of T:L under the name of the array that holds it. */
    public Position name(int level, long position) {
        return level == height() ? new Position(K2Bits.L, position - treeLength()) : new Position(K2Bits.T, position);
    }

    /** The group of siblings that holds a position. */
    public Span siblings(int level, long position) {
        Position first = name(level, position - childOf(level, position));
        return new Span(first.array(), first.index(), subdivision.groupSize(level));
    }

    /** The levels from first to last, as segments of an array that begins with the first. */
    public List<Segment> segments(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(level -> length(level) > 0)
                .mapToObj(level -> new Segment(
                        "level " + level,
                        level,
                        starts[level] - starts[first],
                        length(level),
                        subdivision.groupSize(level)))
                .toList();
    }
}
