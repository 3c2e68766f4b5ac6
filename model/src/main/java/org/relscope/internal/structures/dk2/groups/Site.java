package org.relscope.internal.structures.dk2.groups;

import org.relscope.internal.structures.k2.levels.Levels;

/** The node at which an update acts, by its level and its position in T:L. */
public record Site(Levels levels, int level, long position) {
    /** Its position within T or within L. */
    long index() {
        return level == levels.height() ? position - levels.treeLength() : position;
    }

    int child() {
        return levels.childOf(level, position);
    }

    /** Where its group of siblings starts within T or within L. */
    public long groupStart() {
        return index() - child();
    }

    int groupSize() {
        return levels.subdivision().groupSize(level);
    }
}
