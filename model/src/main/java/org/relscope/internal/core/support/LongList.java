package org.relscope.internal.core.support;

import java.util.Arrays;
import java.util.List;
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

    /** The distinct values of all parts in ascending order. The parts are taken out of their list, to free their memory early. */
    public static long[] drainToSortedSet(List<long[]> parts) {
        long total = parts.stream().mapToLong(part -> part.length).sum();
        if (total > MAX_SIZE) {
            throw tooLong();
        }
        LongList all = new LongList((int) total);
        for (long[] part : parts) {
            System.arraycopy(part, 0, all.values, all.size, part.length);
            all.size += part.length;
        }
        parts.clear();
        all.sortDistinct();
        return all.size == all.values.length ? all.values : all.toArray();
    }

    private static OutOfMemoryError tooLong() {
        return new OutOfMemoryError("more than " + MAX_SIZE + " values in one list");
    }

    public void add(long value) {
        if (size == values.length) {
            if (size == MAX_SIZE) {
                throw tooLong();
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
        sortDistinct();
        return toArray();
    }

    private void sortDistinct() {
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
    }
}
