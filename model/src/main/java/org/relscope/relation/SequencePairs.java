package org.relscope.relation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.PairKeys;

/** The pairs of a bitmap, which is one row, or of a string, which has a row for each symbol and one pair in each column. */
final class SequencePairs implements PairStore {
    private final Sequence sequence;
    private final long pairs;

    SequencePairs(Sequence sequence) {
        this(sequence, sequence.isBitmap() ? onesOf(sequence) : sequence.length());
    }

    private SequencePairs(Sequence sequence, long pairs) {
        this.sequence = sequence;
        this.pairs = pairs;
    }

    private static long onesOf(Sequence bitmap) {
        long[] ones = {0};
        bitmap.forEachWord((word, bits) -> ones[0] += Long.bitCount(word));
        return ones[0];
    }

    Sequence sequence() {
        return sequence;
    }

    int rows() {
        return sequence.isBitmap() ? 1 : Math.max(1, sequence.alphabet().size());
    }

    /** A matrix has a column even if the sequence is empty. */
    int columns() {
        return Math.max(1, sequence.length());
    }

    @Override
    public long pairs() {
        return pairs;
    }

    @Override
    public boolean contains(int row, int column) {
        return row >= 0 && column >= 0 && column < sequence.length() && rowOf(sequence.get(column)) == row;
    }

    /** Negative for a bitmap's 0, which is no pair. */
    private int rowOf(int symbol) {
        return sequence.isBitmap() ? symbol - 1 : symbol;
    }

    @Override
    public void forEachIn(Region region, PairConsumer action) {
        int top = (int) region.firstRow();
        int bottom = (int) Math.min(region.lastRow(), rows() - 1L);
        int from = (int) Math.min(region.firstColumn(), sequence.length());
        int end = (int) Math.min(region.lastColumn() + 1, sequence.length());
        Consumer<PairConsumer> byColumn = found -> sequence.forEach(from, end, (column, symbol) -> {
            if (rowOf(symbol) >= top && rowOf(symbol) <= bottom) {
                found.accept(rowOf(symbol), column);
            }
        });
        if (top >= bottom) {
            byColumn.accept(action);
        } else if (bottom - top > end - from) {
            Relation.Builder few = Relation.builder();
            byColumn.accept(few::add);
            few.build(rows(), columns()).forEach(action);
        } else {
            countingSort(byColumn, top, bottom, action);
        }
    }

    private static void countingSort(Consumer<PairConsumer> byColumn, int top, int bottom, PairConsumer action) {
        int[] next = new int[bottom - top + 2];
        byColumn.accept((row, column) -> next[row - top + 1]++);
        Arrays.parallelPrefix(next, Integer::sum);
        int[] columns = new int[next[next.length - 1]];
        byColumn.accept((row, column) -> columns[next[row - top]++] = column);
        for (int row = top, pair = 0; row <= bottom; row++) {
            for (; pair < next[row - top]; pair++) {
                action.accept(row, columns[pair]);
            }
        }
    }

    @Override
    public void forEachDifference(PairStore store, PairConsumer action) {
        if (store instanceof SequencePairs other && sequence.isBitmap() && other.sequence.isBitmap()) {
            sequence.forEachDifference(other.sequence, column -> action.accept(0, column));
        } else if (!store.equals(this)) {
            sorted().forEachDifference(store, action);
        }
    }

    /** A bitmap stays one. A string with a cell changed is only a relation. */
    @Override
    public PairStore flipped(int row, int column) {
        if (!sequence.isBitmap() || row > 0 || column >= sequence.length()) {
            return sorted().flipped(row, column);
        }
        boolean bit = !contains(row, column);
        return new SequencePairs(sequence.with(column, bit), pairs + (bit ? 1 : -1));
    }

    @Override
    public SortedPairs sorted() {
        long[] keys = new long[Math.toIntExact(pairs)];
        int[] filled = {0};
        forEachIn(
                new Region(0, rows() - 1L, 0, columns() - 1L),
                (row, column) -> keys[filled[0]++] = PairKeys.of(row, column));
        return new SortedPairs(keys);
    }
}
