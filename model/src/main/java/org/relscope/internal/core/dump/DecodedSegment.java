package org.relscope.internal.core.dump;

import java.util.Optional;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.support.LongList;
import org.relscope.relation.Region;

/**
 * A stretch of an array, such as one level, whose groups of entries each belong to one node. Two dumps are aligned by
 * the keys of their groups.
 *
 * @param unit the entries in a group
 * @param keys one for each group, which identifies its node; ascending in the given order
 */
public record DecodedSegment(
        String array, String title, int level, long start, int unit, LongList keys, Order order, Owner owner) {
    /** Compares two keys as {@link Long#compare} does. */
    @FunctionalInterface
    public interface Order {
        int compare(long one, long other);
    }

    /** The cells of the matrix that an entry of a group stands for. */
    @FunctionalInterface
    public interface Owner {
        Region cells(long key, int member);

        /** What the entry stands for, if that is not to be told in rows and columns. */
        default Optional<String> place(long key, int member) {
            return Optional.empty();
        }
    }

    public long length() {
        return (long) keys.size() * unit;
    }

    public long end() {
        return start + length();
    }

    public Segment segment() {
        return new Segment(title, level, start, length(), unit);
    }

    public boolean holds(long index) {
        return start <= index && index < end();
    }

    public Optional<String> placeAt(long index) {
        return owner.place(keys.get((int) ((index - start) / unit)), (int) ((index - start) % unit));
    }

    public NodeId nodeAt(long index) {
        return new NodeId(level, owner.cells(keys.get((int) ((index - start) / unit)), (int) ((index - start) % unit)));
    }
}
