package org.relscope.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/**
 * A set of (row, column) pairs within a rectangle. Immutable, and its memory follows the number of pairs.
 *
 * <p>An edited relation shares its sorted pairs with the one it came from and keeps only the cells that differ, so an
 * edit costs little however large the relation is.
 */
public final class Relation {
    private static final long[] NO_KEYS = {};
    private static final int FEWEST_EDITS_TO_MERGE = 4096;
    private static final int SHARED_PAIRS_PER_EDIT = 64;
    private static final int MOST_TERMS_SUMMED = 1000;

    private final int rows;
    private final int columns;
    private final Labels rowLabels;
    private final Labels columnLabels;
    private final SharedKeys shared;
    /** The cells whose value is the opposite of what {@link #shared} says, in ascending order. */
    private final long[] flipped;

    private final long pairs;

    private Relation(
            int rows,
            int columns,
            Labels rowLabels,
            Labels columnLabels,
            SharedKeys shared,
            long[] flipped,
            long pairs) {
        if (rows < 1 || columns < 1) {
            throw new IllegalArgumentException("a relation has at least one row and one column");
        }
        this.rows = rows;
        this.columns = columns;
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.shared = shared;
        this.flipped = flipped;
        this.pairs = pairs;
    }

    /** A matrix without pairs. It has at least one row and one column. */
    public static Relation empty(int rows, int columns) {
        return builder().build(rows, columns);
    }

    /** Starts a relation, to which pairs can be added in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** The number of pairs. */
    public long pairs() {
        return pairs;
    }

    /** The names of the rows, or {@link Labels#NONE}. */
    public Labels rowLabels() {
        return rowLabels;
    }

    /** The names of the columns, or {@link Labels#NONE}. */
    public Labels columnLabels() {
        return columnLabels;
    }

    /** The whole matrix. */
    public Region bounds() {
        return new Region(0, rows - 1L, 0, columns - 1L);
    }

    /** lg of the number of relations of this size with this many pairs: H(R), the bits any of them may need. */
    public double entropyBits() {
        double cells = (double) rows * columns;
        double chosen = Math.min((double) pairs, cells - (double) pairs);
        double nats = 0;
        if (chosen <= MOST_TERMS_SUMMED) {
            for (int i = 1; i <= chosen; i++) {
                nats += Math.log((cells - chosen + i) / i);
            }
        } else {
            // Stirling's series, with log1p so that a sparse matrix loses no precision.
            double rest = cells - chosen;
            nats = chosen * Math.log(cells / chosen)
                    - rest * Math.log1p(-chosen / cells)
                    + Math.log(cells / (2 * Math.PI * chosen * rest)) / 2
                    + (1 / cells - 1 / chosen - 1 / rest) / 12;
        }
        return nats / Math.log(2);
    }

    /** Whether the pair is in the relation; false for any cell outside the matrix. */
    public boolean contains(int row, int column) {
        long key = PairKeys.of(row, column);
        return (Arrays.binarySearch(shared.byRow(), key) >= 0) != (Arrays.binarySearch(flipped, key) >= 0);
    }

    /** Gives every pair, in row-major order. */
    public void forEach(PairConsumer action) {
        forEachIn(bounds(), action);
    }

    /** Gives the pairs within a region, in row-major order. */
    public void forEachIn(Region region, PairConsumer action) {
        if (region.overlaps(bounds())) {
            forEachInOneOf(shared.byRow(), flipped, region.intersection(bounds()), action);
        }
    }

    /**
     * Gives the cells that are a pair in exactly one of the two relations, in row-major order. This is quick when one
     * relation is a few edits away from the other.
     */
    public void forEachDifference(Relation other, PairConsumer action) {
        Region both = new Region(0, Math.max(rows, other.rows), 0, Math.max(columns, other.columns));
        if (shared == other.shared) {
            forEachInOneOf(flipped, other.flipped, both, action);
        } else {
            forEachInOneOf(keys(), other.keys(), both, action);
        }
    }

    /** This relation with one cell, which must lie in the matrix, set or cleared. */
    public Relation with(int row, int column, boolean related) {
        Objects.checkIndex(row, rows);
        Objects.checkIndex(column, columns);
        return contains(row, column) == related ? this : flip(new long[] {PairKeys.of(row, column)}, related ? 1 : -1);
    }

    /** This relation without the pairs of a region. */
    public Relation without(Region region) {
        LongList inside = new LongList();
        if (region.overlaps(bounds())) {
            Region cells = region.intersection(bounds());
            long[] candidates = cells.width() == 1 && cells.height() > 1 && shared.isOftenScanned()
                    ? shared.inColumn((int) cells.firstColumn())
                    : shared.byRow();
            forEachInOneOf(candidates, flipped, cells, (row, column) -> inside.add(PairKeys.of(row, column)));
        }
        return flip(inside.toArray(), -inside.size());
    }

    /** The same pairs in a matrix that is at least as large. */
    public Relation grownTo(int newRows, int newColumns) {
        if (newRows < rows || newColumns < columns) {
            throw new IllegalArgumentException("the new size is smaller than " + rows + " by " + columns);
        }
        return new Relation(newRows, newColumns, rowLabels, columnLabels, shared, flipped, pairs);
    }

    /** The same pairs under other names. */
    public Relation withLabels(Labels ofRows, Labels ofColumns) {
        return new Relation(rows, columns, ofRows, ofColumns, shared, flipped, pairs);
    }

    private Relation flip(long[] cells, long gained) {
        long[] edits = inOneOf(flipped, cells);
        boolean merge = edits.length > Math.max(FEWEST_EDITS_TO_MERGE, shared.byRow().length / SHARED_PAIRS_PER_EDIT);
        return new Relation(
                rows,
                columns,
                rowLabels,
                columnLabels,
                merge ? new SharedKeys(inOneOf(shared.byRow(), edits)) : shared,
                merge ? NO_KEYS : edits,
                pairs + gained);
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

    /** Collects pairs in any order; a repeated pair counts once. */
    public static final class Builder {
        /** One growing list would copy the pairs again and again. */
        private static final int KEYS_PER_CHUNK = 1 << 15;

        private final List<long[]> chunks = new ArrayList<>();
        private final LongList keys = new LongList();
        private int lastRow;
        private int lastColumn;

        private Builder() {}

        /** Adds a pair. Adding it again changes nothing. */
        public Builder add(int row, int column) {
            if (row < 0 || column < 0) {
                throw new IndexOutOfBoundsException("negative index in (" + row + ", " + column + ")");
            }
            lastRow = Math.max(lastRow, row);
            lastColumn = Math.max(lastColumn, column);
            keys.add(PairKeys.of(row, column));
            if (keys.size() == KEYS_PER_CHUNK) {
                chunks.add(keys.toArray());
                keys.clear();
            }
            return this;
        }

        /** The relation of the pairs so far, all of which must lie in a matrix of this size. */
        public Relation build(int rows, int columns) {
            Objects.checkIndex(lastRow, rows);
            Objects.checkIndex(lastColumn, columns);
            chunks.add(keys.toArray());
            keys.clear();
            long[] sorted = LongList.drainToSortedSet(chunks);
            chunks.add(sorted);
            return new Relation(
                    rows, columns, Labels.NONE, Labels.NONE, new SharedKeys(sorted), NO_KEYS, sorted.length);
        }
    }
}
