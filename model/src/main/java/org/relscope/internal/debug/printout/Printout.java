package org.relscope.internal.debug.printout;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.Sought;
import org.relscope.internal.debug.check.Unpacked;
import org.relscope.internal.debug.check.UnreadableDumpException;

/** Guesses how a text holds the arrays, when its names and its form are not those that {@link DumpScanner} knows. */
record Printout(String source, String text) implements Dump.Guesser {
    /** The characters that the castings together may go through, beyond a few passes over the text. */
    private static final long SPARE_CHARACTERS = 1 << 20;

    private static final int PASSES = 4;

    @Override
    public void guess(Sought sought, Progress progress, Predicate<Unpacked> wanted) {
        RunScanner scanner = new RunScanner(text);
        boolean isOpen = Stream.of(scanner.runs(), Remarks.removeFrom(scanner.runs(), sought))
                .distinct()
                .allMatch(runs -> offerAll(new Castings(runs, sought), sought, wanted));
        if (isOpen && scanner.gap().isPresent()) {
            throw new UnreadableDumpException(
                    source + ", line " + scanner.gap().getAsLong()
                            + ": a list has \"...\" in place of some of its entries. Print it whole, as after GDB's \"set print elements 0\" or with NumPy's tolist()");
        }
    }

    private boolean offerAll(Castings castings, Sought sought, Predicate<Unpacked> wanted) {
        long[] left = {PASSES * (long) text.length() + SPARE_CHARACTERS};
        return castings.all()
                .takeWhile(casting -> (left[0] -= casting.size()) >= 0)
                .flatMap(casting -> casting.readings(sought))
                .allMatch(wanted);
    }
}
