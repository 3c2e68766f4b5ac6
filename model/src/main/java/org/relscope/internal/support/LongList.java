package org.relscope.internal.support;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of primitive longs. */
public final class LongList {
    private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

    private long[] values;
    private int size;

    public LongList() {
        this(16);
    }

    public LongList(int capacity) {
        values = new long[capacity];
    }

    public void add(long value) {
        if (size == values.length) {
            if (size == MAX_SIZE) {
                throw new OutOfMemoryError("more than " + MAX_SIZE + " values in one list");
            }
            values = Arrays.copyOf(values, (int) Math.min(MAX_SIZE, size + size / 2L + 16));
        }
        values[size++] = value;
    }

    public long get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, long value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public long[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The distinct values in ascending order. Sorts the list itself, to spare a copy. */
    public long[] toSortedSet() {
        int ascending = 1;
        while (ascending < size && values[ascending - 1] < values[ascending]) {
            ascending++;
        }
        if (ascending < size) {
            if (size < ParallelSort.FEWEST_VALUES) {
                Arrays.sort(values, 0, size);
            } else {
                values = ParallelSort.sorted(values, size);
            }
            int distinct = 0;
            for (int i = 0; i < size; i++) {
                if (distinct == 0 || values[i] != values[distinct - 1]) {
                    values[distinct++] = values[i];
                }
            }
            size = distinct;
        }
        return toArray();
    }
}
