package org.relscope.internal.structures.dk2.groups;

import java.util.List;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Node;

/** What the dk²-tree says of its own doings, beyond the navigation that every k²-tree shares. */
public interface Dk2Observer {
    Dk2Observer NONE = new Dk2Observer() {};

    /** The listener for a search that is about to start, with the arguments of {@link Finger#findLeafStar}. */
    default Finger.Listener search(Groups groups, long target, Finger.By by) {
        return Finger.Listener.NONE;
    }

    default void flipped(Groups groups, Site site, boolean value) {}

    default void inserted(Groups groups, Site site) {}

    default void removed(Groups groups, Site site) {}

    default void reshaped(
            Groups groups,
            Action.Reshape.Change change,
            CountedTree.Extent extent,
            int height,
            List<? extends Node> result) {}

    default void decoded(CodedGroups groups, long leaf, int code) {}

    /** A word's frequency has gone up or down by one. */
    default void counted(CodedGroups groups, Site site, int code, boolean up) {}

    default void recoded(CodedGroups groups, long bitsBefore, boolean onSchedule) {}
}
