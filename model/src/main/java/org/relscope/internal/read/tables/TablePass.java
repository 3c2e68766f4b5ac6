package org.relscope.internal.read.tables;

import java.util.List;
import java.util.function.Consumer;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.syntax.TextTable;

/**
 * One pass over a table.
 *
 * @param numbersAreLabels set once an earlier pass has met a number that is too large to be an index
 */
record TablePass(
        TextTable table, ReadOptions options, Progress progress, boolean numbersAreLabels, Consumer<String> notes) {
    void note(String note) {
        notes.accept(note);
    }

    /** For a first line that only the user can explain. */
    AmbiguousFormatException doubtAboutHeader(String asHeader, String asData) {
        return new AmbiguousFormatException(
                table.input().source() + ": the first line can be " + asHeader + " or " + asData,
                List.of(
                        new AmbiguousFormatException.Candidate(
                                "First line is " + asHeader, "--header", options.withHeader(true)),
                        new AmbiguousFormatException.Candidate(
                                "First line is " + asData, "--no-header", options.withHeader(false))));
    }
}
