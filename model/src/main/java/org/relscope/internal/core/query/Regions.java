package org.relscope.internal.core.query;

import org.relscope.relation.Region;

/** What the program needs of regions beyond their public methods. */
public final class Regions {
    private Regions() {}

    /** The smallest region that holds both. */
    public static Region around(Region one, Region other) {
        return new Region(
                Math.min(one.firstRow(), other.firstRow()),
                Math.max(one.lastRow(), other.lastRow()),
                Math.min(one.firstColumn(), other.firstColumn()),
                Math.max(one.lastColumn(), other.lastColumn()));
    }
}
