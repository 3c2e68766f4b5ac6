package org.relscope.relation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/**
 * A set of (row, column) pairs within a rectangle. Immutable, and its memory follows the number of pairs.
 *
 * <p>An edited relation shares its sorted pairs with the one it came from and keeps only the cells that differ, so an
 * edit costs little however large the relation is.
 */
public final class Relation {

    private static final int MOST_TERMS_SUMMED = 1000;

    private final int rows;
    private final int columns;
    private final Labels rowLabels;
    private final Labels columnLabels;
    private final PairStore store;

    private Relation(int rows, int columns, Labels rowLabels, Labels columnLabels, PairStore store) {
        if (rows < 1 || columns < 1) {
            throw new IllegalArgumentException("a relation has at least one row and one column");
        }
        this.rows = rows;
        this.columns = columns;
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.store = store;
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
        return store.pairs();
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
        double chosen = Math.min((double) pairs(), cells - (double) pairs());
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
        return store.contains(row, column);
    }

    /** Gives every pair, in row-major order. */
    public void forEach(PairConsumer action) {
        forEachIn(bounds(), action);
    }

    /** Gives the pairs within a region, in row-major order. */
    public void forEachIn(Region region, PairConsumer action) {
        if (region.overlaps(bounds())) {
            store.forEachIn(region.intersection(bounds()), action);
        }
    }

    /**
     * Gives the cells that are a pair in exactly one of the two relations, in row-major order. This is quick when one
     * relation is a few edits away from the other.
     */
    public void forEachDifference(Relation other, PairConsumer action) {
        store.forEachDifference(other.store, action);
    }

    /** This relation with one cell, which must lie in the matrix, set or cleared. */
    public Relation with(int row, int column, boolean related) {
        Objects.checkIndex(row, rows);
        Objects.checkIndex(column, columns);
        return contains(row, column) == related ? this : holding(store.flipped(row, column));
    }

    /** This relation without the pairs of a region. */
    public Relation without(Region region) {
        return holding(region.overlaps(bounds()) ? store.sorted().without(region.intersection(bounds())) : store);
    }

    /** The same pairs in a matrix that is at least as large. */
    public Relation grownTo(int newRows, int newColumns) {
        if (newRows < rows || newColumns < columns) {
            throw new IllegalArgumentException("the new size is smaller than " + rows + " by " + columns);
        }
        return new Relation(newRows, newColumns, rowLabels, columnLabels, store);
    }

    /** The same pairs under other names. */
    public Relation withLabels(Labels ofRows, Labels ofColumns) {
        return new Relation(rows, columns, ofRows, ofColumns, store);
    }

    private Relation holding(PairStore other) {
        return new Relation(rows, columns, rowLabels, columnLabels, other);
    }

    // The next two are for Sequences, which reaches them by name, since a public method would be a promise.

    static Relation of(Sequence sequence) {
        Alphabet alphabet = sequence.alphabet();
        Labels symbols = Labels.of(IntStream.range(0, alphabet.names().size())
                .mapToObj(alphabet::label)
                .toList());
        SequencePairs store = new SequencePairs(sequence);
        return new Relation(store.rows(), store.columns(), symbols, Labels.NONE, store);
    }

    Optional<Sequence> sequence() {
        return store instanceof SequencePairs pairs && pairs.rows() == rows && pairs.columns() == columns
                ? Optional.of(pairs.sequence())
                : Optional.empty();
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
            return new Relation(rows, columns, Labels.NONE, Labels.NONE, new SortedPairs(sorted));
        }
    }
}
