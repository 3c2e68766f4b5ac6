package org.relscope.internal.debug.walklog;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.Position;

/**
 * A step down from a node of a tree of blocks: where it should have led, and where it did. Positions are in T:L.
 *
 * @param parent empty for the root
 * @param rank the ones up to and with the parent
 * @param needed those of the children that bear on the query
 * @param firstChild where the children start
 * @param move the index of the move that arrives
 * @param arrival where it does
 * @param upperLength |T|
 */
record StepDown(
        Optional<Position> parent,
        long rank,
        Optional<LoggedRank> logged,
        List<Position> children,
        List<Position> needed,
        long firstChild,
        int move,
        long arrival,
        long upperLength) {
    static final String NOT_SUBTRACTED = "not-subtracted";

    record LoggedRank(int index, Move move) {}

    /** The most specific first. */
    enum Mistake {
        NOT_SUBTRACTED,
        EXCLUSIVE,
        SWAPPED,
        K_FOR_K_SQUARED,
        GROUP_TOO_EARLY,
        GROUP_TOO_LATE,
        OFF_BY_ONE
    }

    boolean isRight() {
        return isChild(arrival - firstChild) && needed.contains(children.get((int) (arrival - firstChild)));
    }

    /** Whether the mistake leads from some child to the arrival. */
    boolean fits(Mistake mistake) {
        return meantUnder(mistake).isPresent();
    }

    boolean isExplainedBy(Mistake mistake) {
        return meantUnder(mistake).filter(needed::contains).isPresent();
    }

    /** The child that the program was heading for, if it made this mistake. */
    private Optional<Position> meantUnder(Mistake mistake) {
        long offset = arrival - firstChild;
        int k = k();
        long meant = switch (mistake) {
            case NOT_SUBTRACTED -> firstChild >= upperLength && upperLength > 0 ? offset - upperLength : -1;
            case EXCLUSIVE ->
                logged.filter(line -> line.move().index()
                                        == parent.orElseThrow().index() - 1)
                                .isPresent()
                        ? offset + children.size()
                        : -1;
            case SWAPPED -> isChild(offset) ? offset % k * k + offset / k : -1;
            case K_FOR_K_SQUARED -> parent.isPresent() ? arrival - rank * k : -1;
            case GROUP_TOO_EARLY -> parent.isPresent() ? offset + children.size() : -1;
            case GROUP_TOO_LATE -> offset - children.size();
            case OFF_BY_ONE ->
                needed.stream()
                        .mapToLong(children::indexOf)
                        .filter(child -> Math.abs(child - offset) == 1)
                        .findFirst()
                        .orElse(-1);
        };
        return isChild(meant) ? Optional.of(children.get((int) meant)) : Optional.empty();
    }

    LogVerdict.Fault fault(Mistake mistake) {
        Position meant = meantUnder(mistake).orElseThrow();
        int child = children.indexOf(meant);
        int k = k();
        String start = parent.map(node -> "The children of " + node + " start at "
                        + (firstChild == rank * k * k ? "rank·k² = " + rank + "·" + k * k + " = " : "") + firstChild)
                .orElse("The root's children start at 0");
        String goal = " The query needs " + meant + ".";
        Cause cause = switch (mistake) {
            case NOT_SUBTRACTED ->
                new Cause(
                        NOT_SUBTRACTED,
                        "|T| was not subtracted. " + start + ", which is past the end of T, so the position in "
                                + meant.array() + " is " + (firstChild + child) + " − " + upperLength + " = "
                                + meant.index() + ".");
            case EXCLUSIVE ->
                new Cause(
                        MistakeFinder.EXCLUSIVE_RANK,
                        "This rank leaves out its own position, but the formula needs it: with " + parent.orElseThrow()
                                + " itself the rank is " + rank + ". " + start
                                + ", and the walk goes on to the group before."
                                + goal + " Count the position too, or add 1.");
            case SWAPPED ->
                new Cause(
                        Cause.TRANSPOSED,
                        "Row and column are swapped. " + start + ", and the child in row " + child / k + " and column "
                                + child % k
                                + " of them is number " + child / k + "·" + k + " + " + child % k + " = " + child
                                + ", not "
                                + (arrival - firstChild) + "." + goal);
            case K_FOR_K_SQUARED ->
                new Cause(
                        "k-for-k2",
                        "The rank was multiplied by k = " + k + " in place of k² = " + k * k + ". " + start
                                + ", not at " + rank * k + "." + goal);
            case GROUP_TOO_EARLY, GROUP_TOO_LATE ->
                new Cause(
                        "wrong-group",
                        start + ", and this is the group "
                                + (mistake == Mistake.GROUP_TOO_EARLY
                                        ? "before, as if 1 were taken off the rank."
                                        : "after, as if 1 were added to the rank.")
                                + goal);
            case OFF_BY_ONE -> new Cause("off-by-one", start + ", and this position is one off." + goal);
        };
        return mistake == Mistake.EXCLUSIVE
                ? new LogVerdict.Fault(logged.orElseThrow().index(), cause, parent)
                : new LogVerdict.Fault(move, cause, Optional.of(meant));
    }

    private int k() {
        return (int) Math.round(Math.sqrt(children.size()));
    }

    private boolean isChild(long offset) {
        return offset >= 0 && offset < children.size();
    }
}
