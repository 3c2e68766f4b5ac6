package org.relscope.internal.structures.blocktree.sources;

/** What the search for sources says as it goes. */
public interface BuildObserver {
    BuildObserver NONE = new BuildObserver() {};

    default void level(LevelDraft draft) {}

    /** A block goes into the table of targets. */
    default void target(LevelDraft draft, int block, long fingerprint) {}

    /** A window has a target's fingerprint, and the two have been compared cell by cell. */
    default void compared(LevelDraft.Copy copy, boolean equal) {}

    /** The blocks under the source are marked, and the target has become a pointer. */
    default void decided(LevelDraft.Copy copy) {}
}
