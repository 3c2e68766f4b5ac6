package org.relscope.internal.wavelet;

import java.util.Optional;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.query.Axis;
import org.relscope.internal.support.Words;
import org.relscope.relation.Region;

/** The moves on B and S that BinRel-Str's algorithms are made of, each with its wording. */
record StringWalk(Band root, Slice string, UnaryCounts counts, RowNames names, Tracer tracer) {
    /** The part of S that holds some columns, given where it starts. */
    Interval enter(long from, long firstColumn, long lastColumn) {
        Interval part = new Interval(root, from, before(lastColumn + 1));
        tracer.carry(
                "map",
                null,
                part,
                () -> Optional.of(string),
                () -> Words.range("column", firstColumn, lastColumn),
                entries -> "In S, the part for " + Words.range("column", firstColumn, lastColumn) + " is " + entries);
        return part;
    }

    long before(long column) {
        return counts.before(tracer, column);
    }

    /** How often a row occurs before a position. */
    long rank(int row, long end) {
        return tracer.rank(
                "rank",
                string,
                Symbols.between(row, row),
                end,
                count -> "row " + names.row(row) + " has " + Words.count(count, "pair") + " up to there");
    }

    /** The column of a row's j-th pair. */
    int column(int row, long j) {
        long position = tracer.select(
                "select",
                string,
                Symbols.between(row, row),
                j,
                found -> "the " + Words.ordinal(j) + " pair of row " + names.row(row) + " stands there");
        return counts.lineOf(tracer, position);
    }

    int rowAt(long position) {
        return (int) tracer.read("read", string, position, row -> "this pair is in row " + names.row(row));
    }

    /** The first position of a column's part whose row is at least this one. The rows of one column ascend. */
    long search(long from, long end, long row) {
        long low = from;
        long high = end;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (tracer.read(
                            "search",
                            string,
                            middle,
                            found -> "the first row from " + row + " on stands "
                                    + (found < row ? "after it" : "here or before"))
                    < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Region report(int row, int column) {
        tracer.report(row, column);
        return Region.cell(row, column);
    }

    void tell(Axis axis, int line, long pairs) {
        String name = axis == Axis.ROWS ? "row " + names.row(line) : "column " + line;
        tracer.note(
                "count",
                () -> name + ": " + Words.count(pairs, "pair"),
                () -> "Within the rectangle, " + name + " has " + Words.count(pairs, "pair"));
    }
}
