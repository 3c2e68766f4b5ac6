package org.relscope.internal.debug.walklog;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Difference;
import org.relscope.relation.Region;

/** Says why a move is wrong, by trying the usual mistakes in the formula for a node's children. */
record MistakeFinder(List<Move> moves, BitSet counted, LoggedBitmaps bitmaps, NodesToVisit toVisit) {
    static final String EXCLUSIVE_RANK = "exclusive-rank";
    static final String INCOMPLETE = "incomplete";

    private static final String WRONG_POSITION = "wrong-position";
    private static final int MOST_PARENTS_TRIED = 4096;

    LogVerdict.Fault ofValue(int index) {
        Move move = moves.get(index);
        LogLine line = move.line();
        if (move.truth().isEmpty()) {
            return fault(index, "wrong-select", "There is no such bit to select.", Optional.empty());
        }
        long truth = move.truth().getAsLong();
        String should = line.call() + " should be " + truth;
        if (move.is(LogLine.Kind.READ)) {
            boolean isBeyondUpper = move.entry()
                            .filter(entry -> !entry.array().equalsIgnoreCase(line.array()))
                            .isPresent()
                    && bitmaps.upper().filter(line.array()::equalsIgnoreCase).isPresent();
            return isBeyondUpper
                    ? fault(
                            index,
                            StepDown.NOT_SUBTRACTED,
                            line.array() + " has only " + Words.count(bitmaps.upperLength(), "bit")
                                    + ", so this position lies in the leaves, at "
                                    + move.entry().orElseThrow() + ", which is " + truth + ".",
                            move.entry())
                    : fault(
                            index,
                            "wrong-bit",
                            should
                                    + ". Either the array was built wrongly, which a check of its dump shows, or the access takes another bit of its word.",
                            move.entry());
        }
        if (move.is(LogLine.Kind.SELECT)) {
            return fault(index, "wrong-select", should + ".", move.entry());
        }
        boolean leavesOut = line.value() == truth - 1
                && bitmaps.move(
                                new LogLine(
                                        line.number(),
                                        line.kind(),
                                        line.array(),
                                        line.bit(),
                                        line.argument() - 1,
                                        line.value()),
                                move.array(),
                                new Convention((int) (line.argument() - move.index()), false, false, 1))
                        .hasRightValue();
        return leavesOut
                ? fault(
                        index,
                        EXCLUSIVE_RANK,
                        should + ": it leaves out its own position, which the program's other ranks count.",
                        move.entry())
                : fault(
                        index,
                        "wrong-rank",
                        should + ", the number of " + Symbols.bit(line.bit()).noun() + "s up to "
                                + move.entry().map(entry -> "and with " + entry).orElse("there") + ".",
                        move.entry());
    }

    /** Present if every step from a rank to the next read follows one wrong formula. */
    Optional<LogVerdict.Fault> wrongFormula() {
        if (bitmaps.upper().isEmpty()) {
            return Optional.empty();
        }
        List<StepDown> steps = IntStream.range(1, moves.size())
                .filter(index -> moves.get(index).is(LogLine.Kind.READ)
                        && !counted.get(index)
                        && moves.get(index - 1).is(LogLine.Kind.RANK))
                .limit(MOST_PARENTS_TRIED)
                .boxed()
                .flatMap(index -> parentsBefore(index).limit(1))
                .toList();
        return Stream.of(StepDown.Mistake.EXCLUSIVE, StepDown.Mistake.K_FOR_K_SQUARED)
                .filter(mistake -> steps.stream().allMatch(step -> step.fits(mistake))
                        && !steps.stream().allMatch(StepDown::isRight)
                        && steps.get(0).isExplainedBy(mistake))
                .map(mistake -> steps.get(0).fault(mistake))
                .findFirst();
    }

    LogVerdict.Fault ofPosition(int index, Set<Position> visited) {
        Move move = moves.get(index);
        Optional<Position> due = toVisit.required(move.line().kind()).stream()
                .filter(entry -> !visited.contains(entry))
                .findFirst();
        Optional<LogVerdict.Fault> explained = bitmaps.upper().isEmpty()
                ? inTreeOfEntries(index)
                : move.is(LogLine.Kind.SELECT) || !toVisit.isKnown() ? Optional.empty() : ofDescent(index);
        return explained.orElseGet(() -> fault(
                index,
                WRONG_POSITION,
                whereItLeads(move)
                        + due.map(entry -> " The next entry that the query needs is " + entry + ".")
                                .orElse(""),
                due));
    }

    /** Present if a usual mistake leads to the move from a node that the walk has been to. */
    Optional<LogVerdict.Fault> ofDescent(int index) {
        return parentsBefore(index)
                .flatMap(step -> Arrays.stream(StepDown.Mistake.values())
                        .filter(step::isExplainedBy)
                        .map(step::fault))
                .findFirst();
    }

    private String whereItLeads(Move move) {
        return move.entry()
                .map(entry -> entry + " speaks of "
                        + toVisit.cellsOf(entry)
                                .map(cells -> Difference.placeOf(new NodeId(0, cells)))
                                .orElse("other cells")
                        + ", which the query does not ask about.")
                .orElse("That position lies outside the array, which has "
                        + Words.count(bitmaps.length(move.array()), "bit") + ".");
    }

    private Optional<LogVerdict.Fault> inTreeOfEntries(int index) {
        Move move = moves.get(index);
        boolean isFirst = moves.stream().limit(index).allMatch(earlier -> earlier.index() == move.index());
        Optional<Region> asked = toVisit.asked();
        if (isFirst
                && asked.filter(cells -> cells.height() == 1 && cells.width() == 1 && cells.firstRow() == move.index())
                        .isPresent()) {
            return Optional.of(fault(
                    index,
                    Cause.TRANSPOSED,
                    "Row and column are swapped: " + move.index()
                            + " is the query's row, but the root has an entry for each column.",
                    bitmaps.entryAt(move.array(), asked.orElseThrow().firstColumn())));
        }
        return LongStream.of(-1, 1)
                .boxed()
                .flatMap(offset -> bitmaps.entryAt(move.array(), move.index() + offset).filter(toVisit::allows).stream()
                        .map(entry -> fault(
                                index,
                                "off-by-one",
                                whereItLeads(move) + " The query needs " + entry
                                        + ". A child's position is the number of matching bits before the entry, so a rank that counts its own position needs − 1, and one that leaves it out does not.",
                                Optional.of(entry))))
                .findFirst();
    }

    /** The nodes that a move may have been meant to descend from: the latest first, and then the root. */
    private Stream<StepDown> parentsBefore(int index) {
        boolean hasReads = moves.get(index).is(LogLine.Kind.READ);
        Stream<StepDown> branches = IntStream.iterate(index - 1, earlier -> earlier >= 0, earlier -> earlier - 1)
                .filter(earlier -> !counted.get(earlier)
                        && moves.get(earlier).is(hasReads ? LogLine.Kind.READ : LogLine.Kind.RANK))
                .limit(MOST_PARENTS_TRIED)
                .boxed()
                .flatMap(earlier -> nodeOf(moves.get(earlier))
                        .filter(entry -> bitmaps.joinedIndex(entry).isPresent() && toVisit.isBranch(entry))
                        .map(entry -> stepDown(Optional.of(entry), rankAfter(earlier, index), index))
                        .stream());
        return Stream.concat(branches, Stream.of(stepDown(Optional.empty(), OptionalInt.empty(), index)));
    }

    /** A rank that leaves out its own position ends just before its node. */
    private Optional<Position> nodeOf(Move move) {
        return move.is(LogLine.Kind.READ)
                ? move.entry()
                : bitmaps.entryAt(move.array(), move.line().argument());
    }

    private OptionalInt rankAfter(int read, int before) {
        return IntStream.range(read, before)
                .filter(index -> moves.get(index).is(LogLine.Kind.RANK)
                        && Math.abs(moves.get(index).index() - moves.get(read).index()) <= 1)
                .findFirst();
    }

    private StepDown stepDown(Optional<Position> parent, OptionalInt rank, int index) {
        Move move = moves.get(index);
        List<Position> children = toVisit.childrenOf(parent);
        return new StepDown(
                parent,
                parent.map(entry -> bitmaps.rank(entry.index())).orElse(0L),
                rank.stream()
                        .mapToObj(line -> new StepDown.LoggedRank(line, moves.get(line)))
                        .findFirst(),
                children,
                children.stream().filter(toVisit::allows).toList(),
                bitmaps.joinedIndex(children.get(0)).orElseThrow(),
                index,
                move.is(LogLine.Kind.READ)
                        ? bitmaps.joinedIndex(move)
                        : move.line().argument(),
                bitmaps.upperLength());
    }

    private static LogVerdict.Fault fault(int index, String cause, String explanation, Optional<Position> instead) {
        return new LogVerdict.Fault(index, new Cause(cause, explanation), instead);
    }
}
