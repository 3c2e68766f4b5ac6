package org.relscope.internal.lists;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.layout.Span;
import org.relscope.internal.query.Query;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.internal.trace.Step;
import org.relscope.relation.Region;

/** The one algorithm of adjacency lists: decode the rows of a rectangle, each from its start. It tells its own steps. */
final class RowScan {
    private final CodedRows rows;
    private final int columns;
    private final Probe probe;
    private final Pseudocode code;

    /** What to do after a pair. */
    enum Next {
        PAIR,
        ROW,
        STOP
    }

    @FunctionalInterface
    interface Visitor {
        Next found(int row, int column);
    }

    RowScan(CodedRows rows, int columns, Query query, Probe probe) {
        this.rows = rows;
        this.columns = columns;
        this.probe = probe;
        code = probe.isListening() ? listing(query, rows.codec()) : Pseudocode.NONE;
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        new Action.Start(),
                        "start " + query.operation().word(),
                        query + " asks " + query.operation().question()
                                + ". The lists go by row, so every row in question must be read from its start.",
                        code.line("start"),
                        List.of(),
                        null));
    }

    private static Pseudocode listing(Query query, Codec codec) {
        return Pseudocode.of(query.operation().signature() + " #start\n"
                + "  for each row asked about\n    look up where it starts and ends #row\n    until past the last column asked\n"
                + codec.listing().indent(6) + "      take the columns that are asked #report");
    }

    void run(Region region, Visitor visitor) {
        Next[] next = {Next.ROW};
        for (int row = (int) region.firstRow(); next[0] != Next.STOP && row <= region.lastRow(); row++) {
            int current = row;
            if (probe.isListening()) {
                tellRow(row);
            }
            next[0] = Next.PAIR;
            rows.decode(row, (word, start, bits, value, column, count) -> {
                if (probe.isListening()) {
                    tell(
                            Cost.Unit.READ,
                            word.name().toLowerCase(Locale.ROOT),
                            current,
                            new Action.Scan(rows.span(start, bits), count == 0 ? -1 : column),
                            () -> ListWords.label(word, value),
                            () -> ListWords.meaning(word, bits, value, column, count));
                }
                long last = Math.min(region.lastColumn(), (long) column + count - 1);
                for (long found = Math.max(column, region.firstColumn());
                        next[0] == Next.PAIR && found <= last;
                        found++) {
                    if (probe.isListening()) {
                        String cell = Words.cell(current, found);
                        tell(
                                Cost.Unit.FREE,
                                "report",
                                current,
                                new Action.Report(Optional.empty(), Region.cell(current, found)),
                                () -> "take " + cell,
                                () -> cell + " is a pair within the rectangle");
                    }
                    next[0] = visitor.found(current, (int) found);
                }
                return next[0] == Next.PAIR && (count == 0 || last < region.lastColumn());
            });
        }
    }

    private void tellRow(int row) {
        long from = rows.starts().get(row);
        long to = rows.starts().get(row + 1L);
        tell(
                Cost.Unit.READ,
                "row",
                row,
                new Action.Scan(new Span(CodedRows.START, row, 2), -1),
                () -> "row " + row + (from == to ? " is empty" : ": [" + from + ", " + to + ")"),
                () -> "Row " + row + " starts at " + from + " and the next at " + to
                        + (from == to ? ", so it is empty" : ""));
    }

    private void tell(
            Cost.Unit cost, String tag, int row, Action action, Supplier<String> brief, Supplier<String> caption) {
        probe.step(
                cost,
                () -> new Step(
                        action,
                        brief.get(),
                        caption.get() + ".",
                        code.line(tag),
                        List.of("row = " + row),
                        ListShape.idOf(row, columns)));
    }
}
