package org.relscope.internal.core.layout;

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
}
