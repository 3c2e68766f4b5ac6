package org.relscope.internal.structures.lists;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.relation.Region;

/** Words the encoding of the rows, and shows the lists as far as they are written. */
final class ListBuildNarrator {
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
    private final CodedRows.Builder builder;
    private final Region bounds;
    private final Probe probe;

    ListBuildNarrator(AdjacencyLists finished, CodedRows.Builder builder, Region bounds, Probe probe) {
        this.finished = finished.rows();
        this.builder = builder;
        this.bounds = bounds;
        this.probe = probe;
        show();
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        new Action.Start(),
                        "start with empty rows",
                        "The pairs are sorted row by row, and each row's code is written after the last.",
                        CODE.line("start"),
                        List.of(),
                        null));
    }

    void encoded(int row) {
        show();
        probe.step(Cost.Unit.WRITE, () -> {
            long bits = finished.startOf(row + 1) - finished.startOf(row);
            List<String> words = new ArrayList<>();
            finished.decode(
                    row,
                    (word, start, length, value, column, count) ->
                            words.add(words.size() < MOST_WORDS_QUOTED ? ListWords.label(word, value) : "and more")
                                    && words.size() <= MOST_WORDS_QUOTED);
            return new Step(
                    new Action.Append(finished.span(finished.startOf(row), bits)),
                    "row " + row + ": " + Words.count(bits, "bit"),
                    "Row " + row + " starts at " + finished.starts().get(row) + ", and takes "
                            + Words.count(bits, "bit") + ": " + String.join(", ", words) + ".",
                    CODE.line("row"),
                    List.of("row = " + row),
                    ListShape.idOf(row, (int) bounds.width()));
        });
    }

    private void show() {
        if (bounds.height() <= MOST_ROWS_COPIED) {
            probe.structureChanged(() -> new AdjacencyLists(builder.build((int) bounds.height()), bounds));
        }
    }
}
