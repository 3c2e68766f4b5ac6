package org.relscope.internal.debug.printout;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.internal.debug.check.UnreadableDumpException;

/** Guesses how a text holds the arrays, when its names and its form are not those that {@link DumpScanner} knows. */
record PrintoutSearch(String source, String text) implements Dump.Guesser {
    /** Bounds the work: the characters that all guesses together may read, beyond a few passes over the text. */
    private static final long SPARE_CHARACTERS = 1 << 20;

    private static final int PASSES = 4;

    @Override
    public void guess(ExpectedArrays expected, Progress progress, Predicate<DumpReading> wanted) {
        String searched = LogLines.blankedIn(text, expected.entries());
        RunScanner scanner = new RunScanner(searched);
        boolean isOpen = Stream.of(scanner.runs(), KnownNumberFilter.removeFrom(scanner.runs(), expected))
                .distinct()
                .allMatch(runs -> offerAll(new AssignmentSearch(runs, expected), searched.length(), expected, wanted));
        if (isOpen && scanner.gap().isPresent()) {
            throw new UnreadableDumpException(
                    source + ", line " + scanner.gap().getAsLong()
                            + ": a list has \"...\" in place of some of its entries. Print it whole, as after GDB's \"set print elements 0\" or with NumPy's tolist()");
        }
    }

    private static boolean offerAll(
            AssignmentSearch assignments, long characters, ExpectedArrays expected, Predicate<DumpReading> wanted) {
        long[] left = {PASSES * characters + SPARE_CHARACTERS};
        return assignments
                .all()
                .takeWhile(assignment -> (left[0] -= assignment.size()) >= 0)
                .flatMap(assignment -> assignment.readings(expected))
                .allMatch(wanted);
    }
}
