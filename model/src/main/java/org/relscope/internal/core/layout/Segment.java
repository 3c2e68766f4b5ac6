package org.relscope.internal.core.layout;

import java.util.List;

/**
 * A stretch of an array that belongs together, such as one level of a tree.
 *
 * @param level the tree level whose hue it takes
 * @param groupSize how many entries make one group of siblings
 */
public record Segment(String title, int level, long start, long length, int groupSize) {
    public long end() {
        return start + length;
    }

    /** The segments of an array that is all of one piece. An empty array has none. */
    public static List<Segment> whole(String title, int level, long length, int groupSize) {
        return length == 0 ? List.of() : List.of(new Segment(title, level, 0, length, groupSize));
    }
}
