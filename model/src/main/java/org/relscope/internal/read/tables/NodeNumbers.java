package org.relscope.internal.read.tables;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.io.PairLines;
import org.relscope.internal.read.syntax.Row;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * Turns the fields of pairs into rows and columns. They are indices, or else labels, which are numbered in the order they
 * first appear: the same for rows and columns, unless the relation is two-sided.
 */
final class NodeNumbers {
    private final TablePass attempt;
    private final Optional<StatedSize> size;
    private final boolean isNumeric;
    private final boolean areIndices;
    private final boolean isTwoSided;
    private final int base;
    private final Side rows;
    private final Side columns;
    private final PairCollector pairs = new PairCollector(this::error);
    private final Function<String, InputException> errors = this::error;
    private long line = 1;
    private boolean hasZero;

    /** A number shows that all of them are labels, so the table must be read again. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long line;

        TooLarge(long line) {
            this.line = line;
        }

        long line() {
            return line;
        }
    }

    private static final class Side {
        private final String what;
        private final int limit;
        private final Map<String, Integer> labels;
        private final BitSet used = new BitSet();
        private int count;

        Side(String what, int limit, Map<String, Integer> labels) {
            this.what = what;
            this.limit = limit;
            this.labels = labels;
        }
    }

    /** @param areIndices false if the fields are labels; numbers are labels too when each side is numbered by itself */
    NodeNumbers(
            TablePass attempt, boolean isNumeric, boolean areIndices, boolean isTwoSided, Optional<StatedSize> size) {
        this.attempt = attempt;
        this.size = size;
        this.isNumeric = isNumeric;
        this.areIndices = areIndices;
        this.isTwoSided = isTwoSided;
        base = attempt.options().fromOne() ? 1 : size.map(StatedSize::base).orElse(0);
        Map<String, Integer> labels = new LinkedHashMap<>();
        rows = new Side("the row", size.map(StatedSize::rows).orElse(Limits.LONGEST_SIDE), labels);
        columns = new Side(
                "the column",
                size.map(StatedSize::columns).orElse(Limits.LONGEST_SIDE),
                isTwoSided ? new LinkedHashMap<>() : labels);
    }

    static NodeNumbers of(TablePass attempt, boolean isNumeric, boolean isTwoSided, Optional<StatedSize> size) {
        boolean areIndices = isNumeric
                && !attempt.numbersAreLabels()
                && (!isTwoSided || size.isPresent() || attempt.options().fromOne());
        return new NodeNumbers(attempt, isNumeric, areIndices, isTwoSided, size);
    }

    /** Errors name this row's line from now on. */
    void at(Row row) {
        line = row.line();
    }

    int row(String field) {
        return indexOf(field, rows);
    }

    /** A row that is known by its place. */
    int row(int index) {
        if (index >= rows.limit) {
            throw error("there are more rows than the stated size allows");
        }
        rows.count = Math.max(rows.count, index + 1);
        return index;
    }

    int column(String field) {
        return indexOf(field, columns);
    }

    void add(int row, int column, boolean isUndirected) {
        pairs.add(row, column, isUndirected && !isTwoSided);
    }

    /** Adds the pairs of the {@link PairLines} that come next, and returns how many. Labels must be numbered one by one. */
    long addPlainLines(Lines lines, char separator, int values, boolean isUndirected) throws IOException {
        if (!areIndices) {
            return 0;
        }
        PairLines plain = new PairLines(separator, values, true, base, rows.limit, columns.limit);
        return lines.nextPairs(plain, Long.MAX_VALUE, (row, column) -> {
            line = lines.number();
            hasZero |= row == 0 || column == 0;
            rows.count = Math.max(rows.count, row + 1);
            columns.count = Math.max(columns.count, column + 1);
            add(row, column, isUndirected);
        });
    }

    long entries() {
        return pairs.entries();
    }

    InputException error(String cause) {
        return attempt.table().error(line, cause);
    }

    private int indexOf(String field, Side side) {
        int index;
        if (areIndices) {
            if (field.length() > 9
                    && size.isEmpty()
                    && !attempt.numbersAreLabels()
                    && Columns.valueOf(field) >= Limits.LONGEST_SIDE) {
                throw new TooLarge(line);
            }
            index = (int) Fields.integer(
                            field, side.what, base, Math.min(side.limit - 1L + base, Limits.LONGEST_SIDE), errors)
                    - base;
            hasZero |= index == 0;
        } else {
            index = side.labels.computeIfAbsent(
                    isNumeric ? field.replaceFirst("\\.0*$", "") : NodeNames.label(field),
                    unseen -> side.labels.size());
            if (index >= side.limit) {
                throw error("there are more labels than the stated size allows");
            }
            side.used.set(index);
        }
        side.count = Math.max(side.count, index + 1);
        return index;
    }

    Relation build() {
        int side = Math.max(rows.count, columns.count);
        if (size.isEmpty() && (side == 0 || (isTwoSided && Math.min(rows.count, columns.count) == 0))) {
            throw error("there are no pairs, and no comment such as \"# rows 10 columns 10\" gives the size");
        }
        long promised = size.map(StatedSize::pairs).orElse(-1L);
        // Some files count an undirected edge once, and list it in both directions.
        if (promised >= 0 && entries() != promised && entries() != 2 * promised) {
            throw error("the file has " + Words.count(entries(), "pair") + ", but its first line promises "
                    + Words.number(promised));
        }
        if (areIndices && base == 0 && !hasZero && entries() > 0 && !StatedSize.isInComment(attempt.table())) {
            attempt.note("no index is 0; if the file counts from 1, say so with --from-one");
        } else if (!areIndices && attempt.options().fromOne()) {
            attempt.note("--from-one has no effect, as the nodes have names");
        }
        if (!areIndices && !isTwoSided && entries() > 2 && !rows.used.intersects(columns.used)) {
            attempt.note("no name is both a row and a column; if they are different things, say so with --two-sided");
        }
        return pairs.build(
                        size.map(StatedSize::rows).orElse(isTwoSided ? rows.count : side),
                        size.map(StatedSize::columns).orElse(isTwoSided ? columns.count : side),
                        attempt.notes())
                .withLabels(
                        Labels.of(List.copyOf(rows.labels.keySet())), Labels.of(List.copyOf(columns.labels.keySet())));
    }
}
