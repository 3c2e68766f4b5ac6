package org.relscope.internal.structures.wavelet.steps;

import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.Interval;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;

/** What the algorithms on a wavelet tree say as they go. */
public interface TreeObserver {
    TreeObserver NONE = new TreeObserver() {};

    /** Why a rank or a select is taken. */
    enum Purpose {
        /** To carry an interval to a child. */
        RANK,
        /** To carry a single entry to a child. */
        FOLLOW,
        /** To carry an entry up to the parent. */
        CLIMB,
        COUNT,
        /** To find the next entry that goes to any of some children. */
        NEXT,
        /** To find the entries of a node that lies within the rows asked for. */
        COVER,
        /** To see whether a later child occurs. */
        LARGER,
        /** To find the first of the later children. */
        SEARCH,
        /** To go to the child that a range minimum has named. */
        LEAST
    }

    default UnaryCounts.Observer counts() {
        return UnaryCounts.Observer.NONE;
    }

    /** The root's interval is that of the columns from {@code first} to before {@code end}. */
    default void entered(Interval root, long first, long end) {}

    /** One entry of the root is followed down. */
    default void restarted(Interval entry) {}

    default void ranked(Purpose purpose, Band node, int firstChild, int lastChild, long end, long rank) {}

    default void selected(Purpose purpose, Band node, int firstChild, int lastChild, long j, long entry) {}

    default void read(Purpose purpose, Band node, int child, long entry, long value) {}

    default void carried(Purpose purpose, Interval from, Interval to) {}

    default void reported(int row, int column) {}

    /** A count grows by what a leaf has, or else by what a node's children up to this one have. */
    default void added(long count, long gain, boolean ofRows, Band node, int lastChild) {}

    /** Two entries of a node are candidates for the first. */
    default void compared(Band node, long one, long other) {}

    /** The j-th entry of an interval goes to a child, and this many go to earlier ones. */
    default void chose(Band node, int child, long j, long before) {}

    /** An entry of the root has this place among the pairs of the rows, of which the j-th is sought. */
    default void placed(long entry, long place, long j) {}

    default void foundMinimum(Interval in, int child) {}
}
