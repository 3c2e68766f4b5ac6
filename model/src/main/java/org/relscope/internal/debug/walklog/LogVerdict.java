package org.relscope.internal.debug.walklog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Words;

/**
 * How a program's logged walk compares with the right one.
 *
 * @param moves the lines that were understood, in order
 * @param conventions how the program numbers and counts otherwise than Relscope, which is no fault
 * @param isWalkJudged false if only the values could be checked
 */
public record LogVerdict(
        Query query, List<Move> moves, Optional<Fault> fault, List<String> conventions, boolean isWalkJudged) {
    /**
     * The first wrong step.
     *
     * @param move its index among the moves
     * @param instead the entry that a right walk is at, or goes to, there
     */
    public record Fault(int move, Cause cause, Optional<Position> instead) {}

    /** Whether a step that was logged is wrong, as against one that is missing. */
    public boolean hasWrongStep() {
        return fault.filter(found -> !found.cause().id().equals(MistakeFinder.INCOMPLETE))
                .isPresent();
    }

    public boolean matches() {
        return fault.isEmpty();
    }

    public Optional<LogLine> faultyLine() {
        return fault.map(found -> moves.get(found.move()).line());
    }

    public String headline() {
        return faultyLine()
                .map(line -> "First wrong step: line " + line.number() + ", " + line + ".")
                .orElse("The log is a right walk for " + query + ", in " + Words.count(moves.size(), "step") + ".");
    }

    /** What follows the headline, a sentence each. */
    public List<String> details() {
        List<String> lines = new ArrayList<>();
        fault.map(Fault::cause).ifPresent(cause -> lines.add("Cause (" + cause.id() + "): " + cause.explanation()));
        if (!conventions.isEmpty()
                && (matches() || !fault.orElseThrow().cause().id().equals(MistakeFinder.EXCLUSIVE_RANK))) {
            lines.add("In this log " + Words.listed(conventions) + ", which is no fault.");
        }
        if (!isWalkJudged) {
            lines.add("There are many right ways to answer " + query.operation().word()
                    + ", so only the values were checked.");
        }
        return lines;
    }

    public String message() {
        return Stream.concat(Stream.of(headline()), details().stream()).collect(Collectors.joining(" "));
    }
}
