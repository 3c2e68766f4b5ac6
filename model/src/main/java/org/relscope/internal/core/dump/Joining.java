package org.relscope.internal.core.dump;

import java.util.function.Consumer;

/**
 * One order in which programs lay a structure's bitmaps end to end. A tree's bits say how many more follow, so the
 * same walk joins the right arrays and takes another program's stream apart.
 *
 * @param title such as "T and then L"
 * @param isDepthFirst whether the walk leaves a level before it is finished
 */
public record Joining(String title, boolean isDepthFirst, Consumer<Tape> walk) {
    /** The bits that a walk goes over. */
    @FunctionalInterface
    public interface Tape {
        /** Gives the next bits to one level of an array, and returns how many of them are ones. */
        long take(String array, int level, long count);
    }
}
