package org.relscope.internal.debug.printout;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.Words;

/**
 * Numbers that stand together in a print-out.
 *
 * @param label the words before them, without any digits, so that the lines of one listing share it
 * @param names those of the words that can name an array
 * @param tokens as in a {@link PrintedArray}
 * @param isSetApart whether a blank line comes before them
 * @param isOpenEnded whether a debugger shows them with the unused zeros of their buffer
 */
record NumberRun(
        long line,
        String label,
        List<String> names,
        String tokens,
        boolean isBracketed,
        boolean isSetApart,
        boolean isOpenEnded) {
    NumberRun withTokens(String others) {
        return new NumberRun(line, label, names, others, isBracketed, isSetApart, isOpenEnded);
    }

    /** The name nearest to the numbers that the structure has. */
    Optional<String> nameIn(Notation notation) {
        return names.stream().filter(notation::has).reduce((earlier, later) -> later);
    }

    boolean looksLikeBits() {
        return PrintedArray.looksLikeBits(tokens);
    }

    /** Such as "line 3" or "lines 3 to 5". */
    static String linesOf(List<NumberRun> runs) {
        return Words.range("line", runs.get(0).line(), runs.get(runs.size() - 1).line());
    }
}
