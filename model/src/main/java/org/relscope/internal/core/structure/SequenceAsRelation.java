package org.relscope.internal.core.structure;

import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** Searches a rectangle of a bitmap or a string: by rank and select in each of its rows or, if that is less, by access in each column. */
final class SequenceAsRelation {
    private static final Pseudocode CODE = Pseudocode.of("""
        search(rectangle) #start
          if it is taller than wide
            for each column x: access(x) #access
          else for each row's symbol s
            a, b ← rank of s, at the two ends #rank
            for each j wanted: select(s, j) #select
          take each pair that is found #report
        """);

    private final SequenceStructure sequence;
    private final Probe probe;

    /** The symbol of row 0. A bitmap's one row holds its ones. */
    private final int firstSymbol;

    SequenceAsRelation(SequenceStructure sequence, Probe probe) {
        this.sequence = sequence;
        this.probe = probe;
        firstSymbol = sequence.alphabet().equals(Alphabet.BITS) ? 1 : 0;
    }

    /** The standard repertoire leaves rel_num and the two rel_min. */
    Answer answer(Query query, Calls calls) {
        if (query.operation() == Operation.REL_NUM) {
            long[] count = {0};
            search(
                    calls.regions(query).get(0),
                    (row, column) -> count[0]++,
                    (row, before, through) -> count[0] += through - before);
            return new Answer.Count(count[0]);
        }
        return Answer.Pairs.of(calls.firstIn(query, part -> {
            FirstPair first = new FirstPair(query.operation() == Operation.REL_MIN_LAB_MAJ ? Axis.ROWS : Axis.COLUMNS);
            search(
                    part,
                    first::offer,
                    (row, before, through) -> select(row, before, Math.min(through, before + 1), first::offer));
            return first.cell();
        }));
    }

    void range(Region region, PairConsumer found) {
        search(region, found, (row, before, through) -> select(row, before, through, found));
    }

    /** A row's pairs in the rectangle are its symbol's occurrences after {@code before}, up to {@code through}. */
    @FunctionalInterface
    private interface RowVisitor {
        void visit(int row, int before, int through);
    }

    private void search(Region region, PairConsumer byAccess, RowVisitor byRanks) {
        boolean isTall = region.height() >= region.width();
        new Tracer(probe, CODE)
                .tell(
                        "start",
                        new Action.Start(),
                        () -> isTall ? "go by positions" : "go by symbols",
                        () -> "As a relation, the sequence has a column for each position and a row for "
                                + (firstSymbol == 1 ? "its ones. " : "each symbol. ")
                                + (isTall
                                        ? "So access finds each column's pair."
                                        : "So rank and select find each row's pairs."));
        int last = (int) Math.min(region.lastColumn(), sequence.length() - 1L);
        for (int column = (int) region.firstColumn(); isTall && column <= last; column++) {
            int at = column;
            int row = call(
                                    "access",
                                    () -> new Answer.Symbol(sequence.access(at, probe), sequence.alphabet()),
                                    Operation.ACCESS,
                                    at)
                            .symbol()
                    - firstSymbol;
            if (row >= region.firstRow() && row <= region.lastRow()) {
                report(row, column, byAccess);
            }
        }
        for (int row = (int) region.firstRow(); !isTall && row <= region.lastRow(); row++) {
            byRanks.visit(row, rank(row, (int) region.firstColumn() - 1), rank(row, last));
        }
    }

    private int rank(int row, int position) {
        int symbol = row + firstSymbol;
        return position < 0
                ? 0
                : (int) call(
                                "rank",
                                () -> new Answer.Count(sequence.rank(symbol, position, probe)),
                                Operation.RANK,
                                symbol,
                                position)
                        .value();
    }

    private void select(int row, int before, int through, PairConsumer found) {
        int symbol = row + firstSymbol;
        for (int j = before + 1; j <= through; j++) {
            int ordinal = j;
            report(
                    row,
                    (int) call(
                                    "select",
                                    () -> new Answer.Place(sequence.select(symbol, ordinal, probe)),
                                    Operation.SELECT,
                                    symbol,
                                    j)
                            .position(),
                    found);
        }
    }

    private <A extends Answer> A call(String tag, Supplier<A> work, Operation operation, long... arguments) {
        return probe.isListening()
                ? Calls.watch(
                        probe,
                        () -> CODE.line(tag),
                        Query.of(operation, arguments).namedBy(sequence.alphabet()),
                        Numbering.FROM_ZERO,
                        work)
                : work.get();
    }

    private void report(int row, int column, PairConsumer found) {
        if (probe.isListening()) {
            String cell = Words.cell(row, column);
            new Tracer(probe, CODE)
                    .tell(
                            "report",
                            new Action.Report(Optional.empty(), Region.cell(row, column)),
                            "take " + cell,
                            cell + " is a pair of the rectangle.");
        }
        found.accept(row, column);
    }
}
