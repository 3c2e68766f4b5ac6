package org.relscope.internal.structures.lists.steps;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.lists.codecs.Codec;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.codecs.ListWords;
import org.relscope.relation.Region;

/** Words the reading of adjacency lists. */
public final class ScanNarrator implements ScanObserver {
    private static final String SCAN = """
        {title} #start
          for each row asked about
            read where it starts and ends #row
            until past the last column asked
        {decode}
              take the columns that are asked #report
        """;
    private static final String LOCATE = """
        {title} #start
          binary search start[] for p's row #search
          read where it starts and ends #row
          until the word that holds p
        {decode}
          return that word's column #report
        """;

    private final CodedRows rows;
    private final int columns;
    private final Tracer tracer;

    public ScanNarrator(CodedRows rows, int columns, Query query, Probe probe) {
        this.rows = rows;
        this.columns = columns;

        boolean locates = query.operation() == Operation.LOCATE;
        String title = query.operation().word().startsWith("rel_min")
                ? "first(rectangle)"
                : query.operation().signature();
        Pseudocode code = Pseudocode.of((locates ? LOCATE : SCAN)
                .replace("{title}", title)
                .replace("{decode}", rows.codec().listing().indent(locates ? 4 : 6)));
        tracer = new Tracer(probe, code);
        tracer.tell(
                "start",
                new Action.Start(),
                "start " + query.operation().word(),
                query + " asks " + query.operation().question()
                        + ". The lists go by row, so every row in question must be read from its start.");
    }

    @Override
    public void compared(int middle, boolean isAtOrBefore) {
        Position start = new Position(CodedRows.START, middle);
        long value = rows.starts().get(middle);
        at(middle)
                .read(
                        "search",
                        start,
                        value,
                        () -> start + " is " + value + ", so the position lies "
                                + (isAtOrBefore ? "in this row or a later one." : "in an earlier row."));
    }

    @Override
    public void opened(int row) {
        long from = rows.starts().get(row);
        long to = rows.starts().get(row + 1L);
        at(row).tell(
                        "row",
                        new Action.Scan(new Span(CodedRows.START, row, 2), -1),
                        () -> "row " + row + (from == to ? " is empty" : ": [" + from + ", " + to + ")"),
                        () -> "Row " + row + " starts at " + from + " and the next at " + to
                                + (from == to ? ", so it is empty." : "."));
    }

    @Override
    public void decoded(Codec.Word word, long start, int bits, long value, int column, int count) {
        tracer.tell(
                word.name().toLowerCase(Locale.ROOT),
                new Action.Scan(rows.span(start, bits), count == 0 ? -1 : column),
                () -> ListWords.label(word, value),
                () -> ListWords.meaning(word, bits, value, column, count) + ".");
    }

    @Override
    public void reported(int row, int column) {
        tracer.tell(
                "report",
                new Action.Report(Optional.empty(), Region.cell(row, column)),
                () -> "take " + Words.cell(row, column),
                () -> Words.cell(row, column) + " is a pair that is asked for.");
    }

    private Tracer at(int row) {
        return tracer.at(CodedRows.idOf(row, columns)).showing(() -> List.of("row = " + row));
    }
}
