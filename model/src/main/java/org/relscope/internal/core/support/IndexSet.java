package org.relscope.internal.core.support;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of indices, in ascending order. It is a binary trie, so a changed set shares all but one path with
 * the old one, and a change takes the same time however large the set is.
 */
public final class IndexSet extends AbstractSet<Integer> {
    public static final IndexSet EMPTY = new IndexSet(null, null, 0);

    private static final IndexSet LEAF = new IndexSet(null, null, 1);
    private static final int HIGHEST_BIT = 1 << 30;

    /** The indices whose next bit is 0, and those whose next bit is 1; null in a leaf and in the empty set. */
    private final @Nullable IndexSet zeros;

    private final @Nullable IndexSet ones;
    private final int size;

    private IndexSet(@Nullable IndexSet zeros, @Nullable IndexSet ones, int size) {
        this.zeros = zeros;
        this.ones = ones;
        this.size = size;
    }

    /** With an index put in or taken out; this same set if that changes nothing. */
    public IndexSet with(int index, boolean isMember) {
        return contains(index) == isMember ? this : with(index, isMember, HIGHEST_BIT);
    }

    private IndexSet with(int index, boolean isMember, int bit) {
        if (bit == 0 || (size == 1 && !isMember)) {
            return isMember ? LEAF : EMPTY;
        }
        IndexSet changed = half(index & bit).with(index, isMember, bit >> 1);
        int newSize = size + (isMember ? 1 : -1);
        return (index & bit) == 0 ? new IndexSet(changed, ones, newSize) : new IndexSet(zeros, changed, newSize);
    }

    @Override
    public boolean contains(Object member) {
        if (!(member instanceof Integer index) || index < 0) {
            return false;
        }
        IndexSet node = this;
        for (int bit = HIGHEST_BIT; bit > 0 && node.size > 0; bit >>= 1) {
            node = node.half(index & bit);
        }
        return node.size > 0;
    }

    /** The index that has so many smaller ones in the set. */
    public int get(int rank) {
        int index = 0;
        int left = Objects.checkIndex(rank, size);
        IndexSet node = this;
        for (int bit = HIGHEST_BIT; bit > 0; bit >>= 1) {
            if (left >= node.half(0).size) {
                left -= node.half(0).size;
                index |= bit;
            }
            node = node.half(index & bit);
        }
        return index;
    }

    private IndexSet half(int bit) {
        return Objects.requireNonNullElse(bit == 0 ? zeros : ones, EMPTY);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<Integer> iterator() {
        return IntStream.range(0, size).map(this::get).iterator();
    }
}
