package org.relscope.internal.debug.walklog;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.internal.debug.check.UnreadableDumpException;

/** Judges logs of one query on one structure. */
public final class LogChecker {
    private final Query query;
    private final LoggedBitmaps bitmaps;
    private final NodesToVisit toVisit;

    public LogChecker(Instance instance, Query query, Progress progress) {
        if (query.operation().isUpdate() || query.operation() == Operation.BUILD) {
            throw new InputException("a log is checked against bits that stay as they are, but "
                    + query.operation().word() + " writes them");
        }
        this.query = query;
        bitmaps = new LoggedBitmaps(new ExpectedArrays(instance));
        toVisit = new NodesToVisit(instance, query, bitmaps, progress);
    }

    /** The convention is one under which the whole log is right, or else the one that makes most of its values true and gets as far. */
    public LogVerdict check(String source, String log) {
        List<LogLine> lines = LogParser.parse(source, log).stream()
                .filter(line -> bitmaps.arrayOf(line).isPresent())
                .toList();
        if (lines.isEmpty()) {
            throw new UnreadableDumpException(
                    source
                            + ": no line of it is a read, a rank or a select; a log has lines such as \"T[13] = 1\" and \"rank1(T, 13) = 9\"");
        }
        List<String> arrays =
                lines.stream().map(line -> bitmaps.arrayOf(line).orElseThrow()).toList();
        LogVerdict best = null;
        long fewestWrong = Long.MAX_VALUE;
        for (Convention convention : Convention.ALL) {
            List<Move> moves = IntStream.range(0, lines.size())
                    .mapToObj(index -> bitmaps.move(lines.get(index), arrays.get(index), convention))
                    .toList();
            long wrong = moves.stream().filter(move -> !move.hasRightValue()).count();
            if (wrong < fewestWrong || wrong == 0) {
                LogVerdict verdict = new LogVerdict(
                        query,
                        moves,
                        new LoggedWalk(moves, bitmaps, toVisit).firstFault(),
                        convention.differences(),
                        toVisit.isKnown());
                if (verdict.matches()) {
                    return verdict;
                }
                // A short log's values may fit another convention by chance, but then its positions do not.
                if (best == null
                        || (wrong < fewestWrong
                                && verdict.fault().orElseThrow().move()
                                        >= best.fault().orElseThrow().move())) {
                    best = verdict;
                    fewestWrong = wrong;
                }
            }
        }
        return Objects.requireNonNull(best);
    }
}
