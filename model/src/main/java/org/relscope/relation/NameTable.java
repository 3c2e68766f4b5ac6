package org.relscope.relation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A hash table from names to their indices. It is made at the first look-up, and takes two ints for each name. */
final class NameTable {
    private static final int NONE = -1;

    private final List<String> names;

    /** The lowest index in each bucket, and for each index the next higher one in its bucket. */
    private int[] first = {};

    private int[] next = {};

    NameTable(List<String> names) {
        this.names = names;
    }

    /** In ascending order. The empty name has none. */
    synchronized IntStream indicesOf(String name) {
        if (first.length == 0) {
            next = new int[names.size()];
            first = new int[names.size() + 1];
            Arrays.fill(first, NONE);
            for (int index = names.size() - 1; index >= 0; index--) {
                if (!names.get(index).isEmpty()) {
                    int bucket = bucketOf(names.get(index));
                    next[index] = first[bucket];
                    first[bucket] = index;
                }
            }
        }
        return IntStream.iterate(first[bucketOf(name)], index -> index != NONE, index -> next[index])
                .filter(index -> names.get(index).equals(name));
    }

    private int bucketOf(String name) {
        return Math.floorMod(name.hashCode(), first.length);
    }
}
