package org.relscope.internal.core.layout;

/** A structure at one moment. It never changes, so any thread may read it. */
public interface Snapshot {
    Layout layout();

    TreeShape tree();

    /** How its steps and its arrays are to be written. */
    default Numbering numbering() {
        return Numbering.FROM_ZERO;
    }
}
