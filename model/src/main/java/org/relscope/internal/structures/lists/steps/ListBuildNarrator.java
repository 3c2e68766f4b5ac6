package org.relscope.internal.structures.lists.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.codecs.ListWords;
import org.relscope.relation.Region;

/** Words the encoding of the rows, and shows the lists as far as they are written. */
public final class ListBuildNarrator {
    /** Each snapshot has a start for every row. With more, the finished lists are shown throughout. */
    private static final int MOST_ROWS_COPIED = 4096;

    private static final int MOST_WORDS_QUOTED = 8;
    private static final Pseudocode CODE = Pseudocode.of("""
        build the lists #start
          for each row that has pairs
            note in start where it begins
            append the code of its columns #row
        """);

    private final CodedRows finished;
    private final Supplier<Snapshot> soFar;
    private final Region bounds;
    private final Tracer tracer;

    public ListBuildNarrator(CodedRows finished, Supplier<Snapshot> soFar, Region bounds, Probe probe) {
        this.finished = finished;
        this.soFar = soFar;
        this.bounds = bounds;
        tracer = new Tracer(probe, CODE);
        show();
        tracer.tell(
                "start",
                new Action.Start(),
                "start with empty rows",
                "The pairs are sorted row by row, and each row's code is written after the last.");
    }

    public void encoded(int row) {
        show();
        long bits = finished.startOf(row + 1) - finished.startOf(row);
        List<String> words = new ArrayList<>();
        finished.decode(
                row,
                (word, start, length, value, column, count) ->
                        words.add(words.size() < MOST_WORDS_QUOTED ? ListWords.label(word, value) : "and more")
                                && words.size() <= MOST_WORDS_QUOTED);
        tracer.at(CodedRows.idOf(row, (int) bounds.width()))
                .showing(() -> List.of("row = " + row))
                .tell(
                        "row",
                        new Action.Append(finished.spanOf(row)),
                        "row " + row + ": " + Words.count(bits, "bit"),
                        "Row " + row + " starts at " + finished.starts().get(row) + ", and takes "
                                + Words.count(bits, "bit") + ": " + String.join(", ", words) + ".");
    }

    private void show() {
        if (bounds.height() <= MOST_ROWS_COPIED) {
            tracer.probe().structureChanged(soFar);
        }
    }
}
