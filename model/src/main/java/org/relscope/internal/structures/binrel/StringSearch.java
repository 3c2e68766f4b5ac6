package org.relscope.internal.structures.binrel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.BinarySearch;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.structures.binrel.steps.StringObserver;
import org.relscope.internal.structures.binrel.steps.StringObserver.Reading;
import org.relscope.internal.structures.binrel.steps.StringObserver.Task;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/**
 * BinRel-Str's algorithms on one rectangle, lemmas 19 to 23. Each has two forms: one goes through the rows with ranks on
 * S, and the other through the columns with exponential searches in S. The cheaper is taken, so the cost is the lemma's minimum.
 */
final class StringSearch {
    // What the operations take, in reads of S. A select includes its unmap.
    private static final int MAP = 4;
    private static final int RANK = 8;
    private static final int SELECT = 8;

    // In a longer string, each step along a cycle waits for memory. A rank's walks cannot overlap, as those of many
    // selects do.
    private static final int LONGEST_CACHED = 1 << 14;
    private static final int UNCACHED_RANK = 48;

    private final GmrSequence string;
    private final UnaryCounts counts;
    private final StringObserver observer;
    private final Region region;
    private final int firstRow;
    private final int lastRow;
    private final boolean reachesLastRow;
    private final GmrSequence.Threshold top;
    private final GmrSequence.Threshold bottom;

    /** The rectangle's columns are these positions of S. */
    private final long from;

    private final long end;

    /** Of a row: its occurrences before the rectangle, and within it. Of a column: where its rows from α on begin in S, and how many follow. */
    private record Line(int index, long before, long size) {}

    StringSearch(GmrSequence string, UnaryCounts counts, int rows, Region region, StringObserver observer) {
        this.string = string;
        this.counts = counts;
        this.region = region;
        this.observer = observer;
        firstRow = (int) region.firstRow();
        lastRow = (int) region.lastRow();
        reachesLastRow = lastRow == rows - 1;
        top = string.threshold(firstRow);
        bottom = string.threshold(lastRow + 1);
        from = counts.before(region.firstColumn(), observer.counts());
        end = counts.before(region.lastColumn() + 1, observer.counts());
        observer.entered(region.firstColumn(), region.lastColumn(), from, end);
    }

    /** Lemma 19. */
    long count() {
        if (firstRow == 0 && reachesLastRow) {
            observer.countedAll(end - from);
            return end - from;
        }
        long[] count = {0};
        Predicate<Line> add = line -> {
            count[0] += line.size();
            return true;
        };
        if (choose(Task.COUNT, rowsCost(), Task.COUNT, columnsCost(2)) == Axis.ROWS) {
            forEachRow(add);
        } else {
            forEachColumn(column -> add.test(cutAtLastRow(column)));
        }
        return count[0];
    }

    void range(PairConsumer found) {
        collect(Long.MAX_VALUE, Task.COLLECT, columnsCost(1), found, () -> collectByColumns(Long.MAX_VALUE, found));
    }

    /** Lemma 20: the rows that have a pair. At least the first {@code wanted} of them are given. */
    Answer.Indices rows(long wanted) {
        LongList found = new LongList();
        if (choose(Task.TEST, rowsCost(), Task.COLLECT, collectingCost(wanted)) == Axis.ROWS) {
            forEachRow(row -> {
                found.add(row.index());
                return found.size() < wanted;
            });
        } else {
            collectByColumns(wanted, (row, column) -> found.add(row));
        }
        return new Answer.Indices(Axis.ROWS, found);
    }

    /** Lemma 21, likewise for the columns. */
    Answer.Indices columns(long wanted) {
        LongList found = new LongList();
        collect(
                wanted,
                Task.TEST,
                columnsCost(1),
                (row, column) -> found.add(column),
                () -> forEachColumn(column -> {
                    boolean hasPair = column.size() > 0 && isWithinRows(column.before());
                    observer.tested(Axis.COLUMNS, column.index(), hasPair);
                    if (hasPair) {
                        found.add(column.index());
                    }
                    return found.size() < wanted;
                }));
        return new Answer.Indices(Axis.COLUMNS, found);
    }

    /** Lemmas 22 and 23: the j-th pair in row-major or column-major order. Within one line the two orders are the same. */
    Optional<Region> select(Axis major, long j) {
        LongList keys = new LongList();
        PairConsumer keep = (row, column) ->
                keys.add(major == Axis.ROWS ? PairKeys.of(row, column) : PairKeys.transposed(PairKeys.of(row, column)));
        List<Region> picked = new ArrayList<>(1);
        if (major == Axis.COLUMNS && region.height() > 1) {
            collect(j, Task.PICK, columnsCost(2), keep, () -> pick(Axis.COLUMNS, j, picked));
        } else if (region.width() == 1 || region.height() == 1) {
            pick(choose(Task.PICK, rowsCost(), Task.PICK, columnsCost(2)), j, picked);
        } else if (choose(Task.PICK, rowsCost(), Task.COLLECT, collectingCost(j)) == Axis.ROWS) {
            pick(Axis.ROWS, j, picked);
        } else {
            collectByColumns(j, keep);
        }
        if (keys.size() < j) {
            return picked.stream().findFirst();
        }
        long key = keys.toSortedSet()[(int) j - 1];
        return Optional.of(
                major == Axis.ROWS
                        ? Region.cell(PairKeys.row(key), PairKeys.column(key))
                        : Region.cell(PairKeys.column(key), PairKeys.row(key)));
    }

    private void pick(Axis axis, long j, List<Region> picked) {
        long[] left = {j};
        Predicate<Line> visitor = line -> {
            if (left[0] > line.size()) {
                left[0] -= line.size();
                return true;
            }
            int row = axis == Axis.ROWS ? line.index() : take(line.before() + left[0] - 1);
            int column = axis == Axis.ROWS ? columnOf(row, line.before() + left[0]) : line.index();
            observer.reported(row, column);
            picked.add(Region.cell(row, column));
            return false;
        };
        if (axis == Axis.ROWS) {
            forEachRow(visitor);
        } else {
            forEachColumn(column -> visitor.test(cutAtLastRow(column)));
        }
    }

    /** Gives the first pairs of each row, unless the columns are cheaper. That is only known once the ranks have told how many selects it would take. */
    private void collect(long mostPerRow, Task columnsTask, long columnsCost, PairConsumer found, Runnable byColumns) {
        if (choose(Task.COLLECT, rowsCost(), columnsTask, columnsCost) == Axis.COLUMNS) {
            byColumns.run();
            return;
        }
        List<Line> rows = new ArrayList<>();
        forEachRow(rows::add);
        long pairs = 0;
        for (Line row : rows) {
            pairs += Math.min(row.size(), mostPerRow);
        }
        long otherwise = columnsCost + (columnsTask == Task.COLLECT ? pairs : 0);
        if (SELECT * pairs > otherwise) {
            observer.chose(Axis.COLUMNS, columnsTask, SELECT * pairs, otherwise);
            byColumns.run();
            return;
        }
        for (Line row : rows) {
            long[] j = {row.before()};
            string.selectMany(
                    row.index(),
                    row.before() + 1,
                    Math.min(row.size(), mostPerRow),
                    position -> report(row.index(), unmap(row.index(), ++j[0], position), found));
        }
    }

    private void collectByColumns(long mostPerColumn, PairConsumer found) {
        forEachColumn(column -> {
            for (long i = 0; i < Math.min(column.size(), mostPerColumn); i++) {
                if (!isWithinRows(column.before() + i)) {
                    break;
                }
                report((int) string.symbolAt(column.before() + i), column.index(), found);
            }
            return true;
        });
    }

    /** Visits the rows that have pairs, for as long as the visitor says true. */
    private void forEachRow(Predicate<Line> visitor) {
        for (int row = firstRow; row <= lastRow; row++) {
            long before = rank(row, from);
            long size = rank(row, end) - before;
            observer.counted(Axis.ROWS, row, size);
            if (size > 0 && !visitor.test(new Line(row, before, size))) {
                return;
            }
        }
    }

    private void forEachColumn(Predicate<Line> visitor) {
        long start = from;
        for (int column = (int) region.firstColumn(); column <= region.lastColumn(); column++) {
            long stop = column == region.lastColumn() ? end : counts.before(column + 1L, observer.counts());
            if (region.width() > 1) {
                observer.entered(column, column, start, stop);
            }
            long first = firstRow == 0 ? start : search(Reading.SEARCH_FIRST, start, stop, top);
            if (!visitor.test(new Line(column, first, stop - first))) {
                return;
            }
            start = stop;
        }
    }

    private Line cutAtLastRow(Line column) {
        long size = reachesLastRow
                ? column.size()
                : search(Reading.SEARCH_LAST, column.before(), column.before() + column.size(), bottom)
                        - column.before();
        observer.counted(Axis.COLUMNS, column.index(), size);
        return new Line(column.index(), column.before(), size);
    }

    /** Exponential search for the first position of a column's part whose row is at least this one. The rows ascend, so it takes the logarithm of the distance. */
    private long search(Reading why, long start, long stop, GmrSequence.Threshold row) {
        long reach = 1;
        while (start + reach <= stop && isAbove(why, start + reach - 1, row)) {
            reach *= 2;
        }
        return BinarySearch.first(
                start + reach / 2, Math.min(stop, start + reach - 1), entry -> !isAbove(why, entry, row));
    }

    private Axis choose(Task rowsTask, long byRows, Task columnsTask, long byColumns) {
        Axis axis = byRows < byColumns ? Axis.ROWS : Axis.COLUMNS;
        observer.chose(axis, axis == Axis.ROWS ? rowsTask : columnsTask, byRows, byColumns);
        return axis;
    }

    private long rowsCost() {
        return 2L * (string.length() <= LONGEST_CACHED ? RANK : UNCACHED_RANK) * region.height();
    }

    /** A search is no longer than the column, nor than the rows that it passes. */
    private long columnsCost(int searches) {
        long average = (end - from) / region.width();
        long first = firstRow == 0 ? 0 : 2L * Bits.widthOf(Math.min(average, firstRow));
        long last = searches < 2 || reachesLastRow ? 0 : 2L * Bits.widthOf(Math.min(average, region.height()));
        return region.width() * (MAP + first + last + 1) - MAP;
    }

    private long collectingCost(long mostPerColumn) {
        return columnsCost(1) + Math.min(end - from, region.width() * Math.min(region.height(), mostPerColumn));
    }

    private long rank(int row, long position) {
        if (position == 0) {
            return 0;
        }
        long rank = string.countBefore(Symbols.between(row, row), position);
        observer.ranked(row, position, rank);
        return rank;
    }

    /** The column of a row's j-th pair. */
    private int columnOf(int row, long j) {
        return unmap(row, j, string.select(Symbols.between(row, row), j, from, end));
    }

    private int unmap(int row, long j, long position) {
        observer.selected(row, j, position);
        return counts.lineOf(position, observer.counts());
    }

    private int take(long position) {
        observer.read(Reading.TAKE, position, 0);
        return (int) string.symbolAt(position);
    }

    /** Of a pair that is known not to lie above the rectangle. */
    private boolean isWithinRows(long position) {
        observer.read(Reading.TAKE, position, 0);
        return reachesLastRow || bottom.exceeds(position);
    }

    private boolean isAbove(Reading why, long position, GmrSequence.Threshold row) {
        observer.read(why, position, row.symbol());
        return row.exceeds(position);
    }

    private void report(int row, int column, PairConsumer found) {
        observer.reported(row, column);
        found.accept(row, column);
    }
}
