package org.relscope.internal.core.dump;

import java.util.function.Consumer;

/**
 * One order in which programs lay a structure's bitmaps end to end. The walk asks a tape for one level or
 * node at a time, and works out the length of the next from the ones that it got. So it needs no lengths beforehand, and
 * can both join the right arrays and cut another program's stream into arrays.
 *
 * @param title such as "T and then L"
 * @param isDepthFirst whether the walk leaves a level before it is finished
 */
public record Joining(String title, boolean isDepthFirst, Consumer<Tape> walk) {
    /** The bits that a walk goes over. */
    @FunctionalInterface
    public interface Tape {
        /** Consumes the next bits, which belong to this level of this array, and returns how many of them are ones. */
        long take(String array, int level, long count);
    }
}
