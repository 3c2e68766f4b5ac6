package org.relscope.internal.core.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.relscope.internal.core.sequence.Alphabet;

/** What a node holds if it is more than one bit: a row of entries, each from one column, under one or more arrays. */
public interface Entries {
    long length();

    /** The arrays that have a value for each entry; a leaf has none. */
    List<Strip> strips();

    /** The column of the matrix that an entry comes from. */
    long columnOf(long entry);

    /** The row that an entry belongs to, if it stands for a single pair. */
    OptionalLong rowOf(long entry);

    /** Which child's entries are the sought ones of an array, in the same order. */
    default OptionalInt childOf(String array, Symbols sought) {
        return OptionalInt.empty();
    }

    /** How many entries come from columns before this one, which may be the one after the last. */
    long before(long column);

    /** The entry that comes from a column, or that would. Where the entries are in the columns' order, it is {@link #before}. */
    default long entryOf(long column) {
        return before(column);
    }

    /** Where in its child the j-th sought entry goes on. */
    default long inChild(Symbols sought, long j) {
        return j - 1;
    }

    /** Whether a line is drawn before an entry, as one group ends there and another begins. */
    default boolean startsGroup(long entry) {
        return false;
    }

    /** Present if the entries are positions of a string, so that their rows are its symbols. */
    default Optional<Alphabet> alphabet() {
        return Optional.empty();
    }

    /**
     * One array of a node.
     *
     * @param title its name in captions
     * @param holdsRows whether its values are rows, which may be shown by their labels
     */
    record Strip(String title, StoredArray array, boolean holdsRows) {}
}
