package org.relscope.internal.debug.walklog;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.debug.check.Difference;

/** Goes through the moves of a log to the first that has a wrong value or visits a node that the query does not need. */
final class LoggedWalk {
    private final List<Move> moves;
    private final LoggedBitmaps bitmaps;
    private final NodesToVisit toVisit;
    private final boolean isBlockTree;

    /** The kind of move that shows where the walk is: a program may log only some kinds. */
    private final LogLine.Kind telling;

    /** The reads that are only a rank's own counting. */
    private final BitSet counted = new BitSet();

    private final Set<Position> visited = new HashSet<>();

    LoggedWalk(List<Move> moves, LoggedBitmaps bitmaps, NodesToVisit toVisit) {
        this.moves = moves;
        this.bitmaps = bitmaps;
        this.toVisit = toVisit;
        isBlockTree = bitmaps.upper().isPresent();
        findCounting();
        telling = toVisit.asked().isEmpty()
                ? LogLine.Kind.SELECT
                : moves.stream().anyMatch(move -> move.is(LogLine.Kind.READ)) ? LogLine.Kind.READ : LogLine.Kind.RANK;
        IntStream.range(0, moves.size())
                .filter(index -> moves.get(index).is(telling) && !counted.get(index))
                .forEach(index -> visited.addAll(entriesOf(moves.get(index))));
    }

    /** A rank that is written as a loop over the bit access logs every bit that it counts. Then all ranks do. */
    private void findCounting() {
        for (int index = 0; index < moves.size(); index++) {
            Move move = moves.get(index);
            if (move.is(LogLine.Kind.READ) || move.index() < 0) {
                continue;
            }
            int first = index;
            while (first > 0
                    && moves.get(first - 1).is(LogLine.Kind.READ)
                    && moves.get(first - 1).array().equals(move.array())
                    && moves.get(first - 1).index() == move.index() - (index - first)) {
                first--;
            }
            long start = move.index() + 1 - (index - first);
            // The bit of the node itself was read before the counting began.
            boolean hasOwnRead = !isBlockTree
                    || move.is(LogLine.Kind.SELECT)
                    || (first > 0 && moves.get(first - 1).is(LogLine.Kind.READ));
            if (start % Byte.SIZE != 0 || !hasOwnRead) {
                counted.clear();
                return;
            }
            counted.set(first, index);
        }
    }

    /** A rank counts as a visit to the last entry that it counts, or to the one after. */
    private List<Position> entriesOf(Move move) {
        List<Position> entries = new ArrayList<>(2);
        move.entry().ifPresent(entries::add);
        if (move.is(LogLine.Kind.RANK)) {
            bitmaps.entryAt(move.array(), move.index() + 1).ifPresent(entries::add);
        }
        return entries;
    }

    Optional<LogVerdict.Fault> firstFault() {
        MistakeFinder mistakeFinder = new MistakeFinder(moves, counted, bitmaps, toVisit);
        Optional<LogVerdict.Fault> fault = IntStream.range(0, moves.size())
                .mapToObj(index -> faultAt(index, mistakeFinder))
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::omission);
        // A wrong formula may lead to entries that the query needs anyway, and so show only later.
        return fault.map(found -> mistakeFinder
                .wrongFormula()
                .filter(earlier ->
                        earlier.move() <= found.move() || found.cause().id().equals(MistakeFinder.INCOMPLETE))
                .or(() -> orphanBefore(found.move(), mistakeFinder))
                .orElse(found));
    }

    /** The first read of a node whose parent the walk has not been to, if a usual mistake explains it. */
    private Optional<LogVerdict.Fault> orphanBefore(int end, MistakeFinder mistakeFinder) {
        Set<Position> read = new HashSet<>();
        for (int index = 0; index < end && isBlockTree && toVisit.isKnown(); index++) {
            Optional<Position> entry = moves.get(index).entry();
            if (moves.get(index).is(LogLine.Kind.READ)
                    && !counted.get(index)
                    && entry.isPresent()
                    && read.add(entry.get())
                    && toVisit.parentOf(entry.get())
                            .filter(Predicate.not(read::contains))
                            .isPresent()) {
                return mistakeFinder.ofDescent(index);
            }
        }
        return Optional.empty();
    }

    private Optional<LogVerdict.Fault> faultAt(int index, MistakeFinder mistakeFinder) {
        Move move = moves.get(index);
        boolean isOutside = move.truth().isEmpty();
        if (move.is(LogLine.Kind.SELECT) && !move.hasRightValue()) {
            return Optional.of(mistakeFinder.ofValue(index));
        }
        if (isOutside || (!counted.get(index) && isAstray(move))) {
            return Optional.of(mistakeFinder.ofPosition(index, visited));
        }
        return move.hasRightValue() ? Optional.empty() : Optional.of(mistakeFinder.ofValue(index));
    }

    private boolean isAstray(Move move) {
        if (move.entry().isEmpty() || !toVisit.isKnown()) {
            return false;
        }
        Position entry = move.entry().get();
        if (!isBlockTree) {
            return move.is(LogLine.Kind.READ)
                    ? !toVisit.allows(entry)
                    : move.is(LogLine.Kind.RANK)
                            && !move.array().equals(LoggedBitmaps.JOINED)
                            && !toVisit.allowsRankUpTo(entry);
        }
        return move.is(telling) && entriesOf(move).stream().noneMatch(toVisit::allows) && !isGlance(move, entry);
    }

    /** Reading all of a node's children, and then using those that count, is wasteful but right. */
    private boolean isGlance(Move move, Position entry) {
        List<Position> group = toVisit.childrenOf(toVisit.parentOf(entry));
        return move.is(LogLine.Kind.READ)
                && group.stream().anyMatch(toVisit::allows)
                && group.stream().filter(toVisit.required(telling)::contains).allMatch(visited::contains);
    }

    /** The fault is where the log goes on, or ends, after the last entry that comes before the missing one. */
    private Optional<LogVerdict.Fault> omission() {
        Optional<Position> before = Optional.empty();
        for (Position entry : toVisit.required(telling)) {
            if (!visited.contains(entry)) {
                return Optional.of(omissionOf(entry, before));
            }
            before = Optional.of(entry);
        }
        return Optional.empty();
    }

    private LogVerdict.Fault omissionOf(Position missing, Optional<Position> before) {
        IntPredicate tells = index -> moves.get(index).is(telling) && !counted.get(index);
        int after = IntStream.range(0, moves.size())
                .filter(index -> tells.test(index)
                        && before.filter(entriesOf(moves.get(index))::contains).isPresent())
                .findFirst()
                .orElse(-1);
        OptionalInt next =
                IntStream.range(after + 1, moves.size()).filter(tells).findFirst();
        boolean opensLeaves = bitmaps.joinedIndex(missing).orElse(0) >= bitmaps.upperLength()
                && visited.stream().noneMatch(entry -> entry.array().equals(missing.array()));
        return new LogVerdict.Fault(
                next.orElse(moves.size() - 1),
                new Cause(
                        MistakeFinder.INCOMPLETE,
                        (next.isPresent()
                                        ? "The walk never comes to "
                                        : "The log ends here, before the walk has come to ")
                                + missing
                                + toVisit.nodeAt(missing)
                                        .map(node -> " (" + Difference.placeOf(node.id()) + ")")
                                        .orElse("")
                                + ", which the query needs."
                                + (next.isEmpty() && opensLeaves && bitmaps.upperLength() > 0
                                        ? " That is its first step into " + missing.array()
                                                + ": if the program crashed there, see whether |"
                                                + bitmaps.upper().orElseThrow() + "| is subtracted."
                                        : "")),
                Optional.of(missing));
    }
}
