package org.relscope.internal.teach.exercise;

import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;

/** The questions about a rank or a select. */
record CountingQuestions(Action.Counting counting, StoredArray array, String title, Numbering numbering) {
    /** A slip that takes a longer scan than this to work out is not looked for. */
    private static final int LONGEST_SCAN = 1 << 14;

    Question rank() {
        Symbols sought = counting.sought();
        long position = counting.position().index();
        long count = counting.count();
        long levelStart = array.segmentAt(position).start();
        Slips slips = new Slips(numbering)
                .addIf(
                        counts(position),
                        count - 1,
                        "You left out position " + numbering.of(position) + " itself: rank counts from "
                                + numbering.origin() + " up to and including it.")
                .addIf(sought.ofBitmap(), position + 1 - count, "You counted the " + other().noun() + "s.");
        if (levelStart > 0 && position - levelStart < LONGEST_SCAN) {
            slips.add(
                    LongStream.rangeClosed(levelStart, position)
                            .filter(this::counts)
                            .count(),
                    "You began at position " + numbering.of(levelStart) + ". Rank counts from the very start of "
                            + title + ".");
        }
        return slips.addIf(
                        position + 1 < array.length() && counts(position + 1),
                        count + 1,
                        "You counted one position too far.")
                .ask(
                        "What is " + numbering.of(sought).rank(title, numbering.of(position)) + "?",
                        Question.Form.NUMBER,
                        count);
    }

    Question select() {
        long position = counting.position().index();
        long j = counting.count();
        Slips slips = new Slips(numbering);
        LongStream.range(position + 1, Math.min(array.length(), position + LONGEST_SCAN))
                .filter(this::counts)
                .findFirst()
                .ifPresent(next -> slips.add(
                        numbering.of(next),
                        "That is the " + Words.ordinal(j + 1) + " "
                                + counting.sought().noun() + ": select counts j from 1, and positions from "
                                + numbering.origin() + "."));
        if (counting.sought().ofBitmap()) {
            LongStream.range(0, Math.min(array.length(), LONGEST_SCAN))
                    .filter(index -> !counts(index))
                    .skip(j - 1)
                    .findFirst()
                    .ifPresent(opposite -> slips.add(
                            numbering.of(opposite), "That is the " + Words.ordinal(j) + " " + other().noun() + "."));
        }
        if (j < Math.min(array.length(), LONGEST_SCAN)) {
            slips.add(
                    LongStream.rangeClosed(0, j - numbering.origin())
                            .filter(this::counts)
                            .count(),
                    "That is the rank of " + j + ". Select gives a position.");
        }
        return slips.askFor("What is " + numbering.of(counting.sought()).select(title, j) + "?", counting.position());
    }

    private boolean counts(long index) {
        return counting.sought().contains(array.get(index));
    }

    private Symbols other() {
        return Symbols.bit(counting.sought().low() == 0);
    }
}
