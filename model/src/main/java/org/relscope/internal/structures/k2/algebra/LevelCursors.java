package org.relscope.internal.structures.k2.algebra;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.structures.k2.levels.Levels;

/** Reads a k²-tree depth first. That meets the groups of each level from left to right, so it needs no rank. */
final class LevelCursors {
    final Levels levels;
    final K2Cursor bits;
    private final long[] next;

    LevelCursors(K2Bits structure) {
        bits = structure.cursor();
        levels = structure.levels();
        next = IntStream.rangeClosed(0, levels.height())
                .mapToLong(levels::start)
                .toArray();
    }

    /** Those that have not reached the end of their level. */
    List<Position> positions() {
        return IntStream.rangeClosed(1, levels.height())
                .filter(level -> next[level] < levels.start(level + 1))
                .mapToObj(level -> levels.name(level, next[level]))
                .toList();
    }

    /** The position in T:L of the next group of a level, which is then passed. */
    long take(int level) {
        long position = next[level];
        next[level] += levels.subdivision().groupSize(level);
        return position;
    }

    long read(int level, long position, int count) {
        return level == levels.height()
                ? bits.cells(position - levels.treeLength(), count)
                : bits.nodes(level, position, count);
    }
}
