package org.relscope.internal.wavelet;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Relation;

/**
 * The pairs in the order of one level after another, for building. Each is a key whose low bits are its row's
 * {@link RowTree#path path}. A stable sort by the digit of one level gives the order of the next.
 */
final class LevelOrder {
    private final RowTree shape;
    private final int digitBits;
    private long[] keys;
    private long[] spare;
    private int level;
    private int first;

    LevelOrder(RowTree shape, long[] keys) {
        this.shape = shape;
        this.keys = keys;
        digitBits = shape.digitBits();
        spare = new long[keys.length];
    }

    /** Each pair with its column in the high half and a value for its row in the low half, in ascending order. */
    static long[] byColumn(Relation relation, IntToLongFunction ofRow) {
        long[] keys = new long[Math.toIntExact(relation.pairs())];
        relation.forEach(new PairConsumer() {
            private int filled;
            private int lastRow = -1;
            private long value;

            @Override
            public void accept(int row, int column) {
                if (row != lastRow) {
                    lastRow = row;
                    value = ofRow.applyAsLong(row);
                }
                keys[filled++] = (long) column << Integer.SIZE | value;
            }
        });
        Arrays.sort(keys);
        return keys;
    }

    /** The pairs that reach an array on this level. */
    int size() {
        return keys.length - first;
    }

    long key(int index) {
        return keys[first + index];
    }

    /** The child that a pair goes to. */
    int digit(long key) {
        return (int) (key >>> (level * digitBits)) & ((1 << digitBits) - 1);
    }

    void descend() {
        int[] next = new int[shape.arity() + 1];
        for (long key : keys) {
            next[digit(key) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        long[] sorted = spare;
        for (long key : keys) {
            sorted[next[digit(key)]++] = key;
        }
        spare = keys;
        keys = sorted;
        level++;
        long early = 1L << (shape.height() * digitBits);
        while (level == shape.height() - 1 && first < keys.length && (keys[first] & early) != 0) {
            first++;
        }
    }
}
