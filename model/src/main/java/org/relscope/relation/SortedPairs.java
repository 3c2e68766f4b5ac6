package org.relscope.relation;

import java.util.Arrays;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/** Any pairs, as one sorted array that all edited versions share, and the few cells that edits have flipped. */
final class SortedPairs implements PairStore {
    private static final Region EVERYWHERE = Region.square(0, 0, Integer.MAX_VALUE);
    private static final long[] NO_KEYS = {};
    private static final int FEWEST_EDITS_TO_MERGE = 4096;
    private static final int SHARED_PAIRS_PER_EDIT = 64;

    private final SharedKeys shared;

    /** The cells whose value is the opposite of what {@link #shared} says, in ascending order. */
    private final long[] flipped;

    private final long pairs;

    /** Takes ascending {@link PairKeys}. */
    SortedPairs(long[] keys) {
        this(new SharedKeys(keys), NO_KEYS, keys.length);
    }

    private SortedPairs(SharedKeys shared, long[] flipped, long pairs) {
        this.shared = shared;
        this.flipped = flipped;
        this.pairs = pairs;
    }

    @Override
    public long pairs() {
        return pairs;
    }

    @Override
    public boolean contains(int row, int column) {
        long key = PairKeys.of(row, column);
        return (Arrays.binarySearch(shared.byRow(), key) >= 0) != (Arrays.binarySearch(flipped, key) >= 0);
    }

    @Override
    public void forEachIn(Region region, PairConsumer action) {
        forEachInOneOf(shared.byRow(), flipped, region, action);
    }

    @Override
    public void forEachDifference(PairStore store, PairConsumer action) {
        SortedPairs other = store.sorted();
        if (shared == other.shared) {
            forEachInOneOf(flipped, other.flipped, EVERYWHERE, action);
        } else {
            forEachInOneOf(keys(), other.keys(), EVERYWHERE, action);
        }
    }

    @Override
    public PairStore flipped(int row, int column) {
        return flip(new long[] {PairKeys.of(row, column)}, contains(row, column) ? -1 : 1);
    }

    @Override
    public SortedPairs sorted() {
        return this;
    }

    SortedPairs without(Region cells) {
        LongList inside = new LongList();
        long[] candidates = cells.width() == 1 && cells.height() > 1 && shared.isOftenScanned()
                ? shared.inColumn((int) cells.firstColumn())
                : shared.byRow();
        forEachInOneOf(candidates, flipped, cells, (row, column) -> inside.add(PairKeys.of(row, column)));
        return flip(inside.toArray(), -inside.size());
    }

    private SortedPairs flip(long[] cells, long gained) {
        long[] edits = inOneOf(flipped, cells);
        return edits.length > Math.max(FEWEST_EDITS_TO_MERGE, shared.byRow().length / SHARED_PAIRS_PER_EDIT)
                ? new SortedPairs(inOneOf(shared.byRow(), edits))
                : new SortedPairs(shared, edits, pairs + gained);
    }

    private long[] keys() {
        return flipped.length == 0 ? shared.byRow() : inOneOf(shared.byRow(), flipped);
    }

    /** The symmetric difference of two sorted sets. What lies between two keys of the smaller is copied in one piece. */
    private static long[] inOneOf(long[] many, long[] few) {
        long[] keys = new long[many.length + few.length];
        int from = 0;
        int size = 0;
        for (long key : few) {
            int to = PairKeys.seek(many, from, key);
            System.arraycopy(many, from, keys, size, to - from);
            size += to - from;
            from = to;
            if (to < many.length && many[to] == key) {
                from++;
            } else {
                keys[size++] = key;
            }
        }
        System.arraycopy(many, from, keys, size, many.length - from);
        size += many.length - from;
        return size == keys.length ? keys : Arrays.copyOf(keys, size);
    }

    /** Walks the symmetric difference of two sorted sets of keys. */
    private static void forEachInOneOf(long[] first, long[] second, Region region, PairConsumer action) {
        int lastRow = (int) region.lastRow();
        int left = (int) region.firstColumn();
        int right = (int) region.lastColumn();
        long start = PairKeys.of((int) region.firstRow(), left);
        int i = PairKeys.nextInColumns(first, PairKeys.seek(first, 0, start), lastRow, left, right);
        int j = PairKeys.nextInColumns(second, PairKeys.seek(second, 0, start), lastRow, left, right);
        if (j == second.length) {
            // The usual case, a region without edits, in a loop that is several times as fast.
            for (; i < first.length; i = PairKeys.nextInColumns(first, i + 1, lastRow, left, right)) {
                action.accept(PairKeys.row(first[i]), PairKeys.column(first[i]));
            }
        }
        while (i < first.length || j < second.length) {
            long a = i < first.length ? first[i] : Long.MAX_VALUE;
            long b = j < second.length ? second[j] : Long.MAX_VALUE;
            if (a != b) {
                action.accept(PairKeys.row(Math.min(a, b)), PairKeys.column(Math.min(a, b)));
            }
            if (a <= b) {
                i = PairKeys.nextInColumns(first, i + 1, lastRow, left, right);
            }
            if (b <= a) {
                j = PairKeys.nextInColumns(second, j + 1, lastRow, left, right);
            }
        }
    }
}
