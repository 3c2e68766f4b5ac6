package org.relscope.internal.structures.brwt.algebra;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.StoredArray;

/** A queue of the flags ⟨fA, fB⟩ of a union, two bits to an entry with A's the lower. */
final class FlagQueue {
    private static final int MOST_SHOWN = 5;

    /** A ring, whose length is a power of two. */
    private byte[] flags = new byte[16];

    private int head;
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(int pair) {
        if (size == flags.length) {
            byte[] larger = new byte[Math.multiplyExact(size, 2)];
            for (int i = 0; i < size; i++) {
                larger[i] = (byte) get(i);
            }
            flags = larger;
            head = 0;
        }
        flags[(head + size++) & (flags.length - 1)] = (byte) pair;
    }

    int remove() {
        int pair = get(0);
        head = (head + 1) & (flags.length - 1);
        size--;
        return pair;
    }

    private int get(int index) {
        return flags[(head + index) & (flags.length - 1)];
    }

    /** Its first entries, such as "11 10 00 …". */
    @Override
    public String toString() {
        return isEmpty()
                ? "empty"
                : IntStream.range(0, Math.min(size, MOST_SHOWN))
                        .mapToObj(i -> StoredArray.bitString(get(i), 2))
                        .collect(Collectors.joining(" ", "", size > MOST_SHOWN ? " …" : ""));
    }
}
