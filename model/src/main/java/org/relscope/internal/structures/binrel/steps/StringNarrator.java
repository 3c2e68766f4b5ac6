package org.relscope.internal.structures.binrel.steps;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structures.wavelet.steps.CountsNarrator;
import org.relscope.internal.structures.wavelet.steps.WaveletTracer;
import org.relscope.internal.teach.exercise.Task;

/** Words what BinRel-Str's algorithms do, and shows the listing of the form that is running. */
public record StringNarrator(Slice string, WaveletTracer tracer, CountsNarrator counts) implements StringObserver {
    private static final String LOCATE = """
        locate(p) #start
          if B[p] = 0: return none #bit
          i ← rank₁(B, p)⟦ − 1|⟧ #pair
          α ← S[i] #take
          x ← rank₀(B, p − 1)⟦| + 1⟧ #line
          return (α, x) #report
        """;
    private static final String OPENING = """
        {title} #start
          [p, q] ← the columns' part of S, by map #enter
        {all}
          go on by rows or columns, the cheaper #choose
        """;
    private static final String BY_ROWS = """
        {task}, by rows #choose
          for each row γ of the rectangle
            a, b ← rank of γ in S, at p − 1 and q #rank
        """;
    private static final String BY_COLUMNS = """
        {task}, by columns #choose
          for each column z of the rectangle
            [p, q] ← its part of S, by map #enter
            a ← first S[a] ≥ α: exponential search #search_first
        """;
    private static final String LAST = "    b ← first S[b] > β, likewise #search_last\n";
    private static final String SKIP = "    if j > b − a: lower j, and go on #count\n";

    public void start(Query query) {
        String title = query.operation().word().startsWith("rel_min")
                ? "first(rectangle)"
                : query.operation().signature();
        tracer.start(
                query,
                query.operation() == Operation.LOCATE
                        ? LOCATE
                        : OPENING.replace("{title}", title)
                                        .replace(
                                                "{all}",
                                                query.operation() == Operation.REL_NUM
                                                        ? "  for all rows: return q − p + 1 #all"
                                                        : "")
                                + CountsNarrator.MAP);
    }

    private static String listing(Axis axis, Task task) {
        String body = axis == Axis.ROWS
                ? BY_ROWS
                        + switch (task) {
                            case COUNT -> "    c ← c + b − a #count\n";
                            case TEST -> "    if b > a: γ has a pair #count\n";
                            case PICK ->
                                SKIP + "    i ← select of γ's (a + j)-th #select\n    return (γ, unmap(i)) #report\n"
                                        + CountsNarrator.UNMAP;
                            case COLLECT -> """
            γ has b − a pairs #count
          unless so many make columns cheaper
            for each pair that is needed
              i ← select of it in S #select
              report (γ, unmap(i)) #report
        """ + CountsNarrator.UNMAP;
                        }
                : BY_COLUMNS
                        + switch (task) {
                            case COUNT -> LAST + "    c ← c + b − a #count\n";
                            case TEST -> "    if S[a] ≤ β: z has a pair #take #count\n";
                            case PICK -> LAST + SKIP + "    return (S[a + j − 1], z) #take #report\n";
                            case COLLECT ->
                                "    while S[a] ≤ β, and more are needed #take\n      report (S[a], z);  a ← a + 1 #report\n";
                        }
                        + CountsNarrator.MAP;
        return body.replace(
                "{task}",
                switch (task) {
                    case COUNT -> "count the pairs";
                    case TEST -> "find the lines with a pair";
                    case PICK -> "find the j-th pair";
                    case COLLECT -> "collect the pairs";
                });
    }

    @Override
    public void entered(long firstColumn, long lastColumn, long from, long end) {
        Supplier<String> columns = () -> tracer.numbering().columns(firstColumn, lastColumn);
        tracer.carry(
                "enter",
                Optional.empty(),
                from,
                end,
                Optional.of(string.name()),
                columns,
                entries -> "In S, the part for " + columns.get() + " is " + entries);
    }

    @Override
    public void countedAll(long pairs) {
        tracer.note(
                "all",
                () -> "c = " + pairs,
                () -> "Every row is asked for, so the count is the length of that part, " + pairs
                        + ", and S is never touched");
    }

    @Override
    public void chose(Axis axis, Task task, long byRows, long byColumns) {
        tracer.note(
                "choose",
                () -> "by " + axis.noun() + "s",
                () -> "Row by row would take about as long as " + Words.count(byRows, "read")
                        + ", and column by column as " + Words.number(byColumns) + ". So the search goes by "
                        + axis.noun() + "s");
        tracer.show(listing(axis, task));
    }

    @Override
    public void ranked(int row, long end, long rank) {
        tracer.rank(
                "rank",
                () -> string,
                Symbols.between(row, row),
                end - 1,
                rank,
                call -> call + ": " + name(Axis.ROWS, row) + " has " + Words.count(rank, "pair") + " up to there.");
    }

    @Override
    public void selected(int row, long j, long position) {
        tracer.select(
                "select",
                () -> string,
                Symbols.between(row, row),
                j,
                position,
                call -> call + ": the " + Words.ordinal(j) + " pair of " + name(Axis.ROWS, row) + " stands there.");
    }

    @Override
    public void read(Reading why, long position, long sought) {
        int row = (int) string.get(position);
        tracer.read(
                why.name().toLowerCase(Locale.ROOT),
                () -> string,
                position,
                row,
                tracer.numbering().row(row),
                () -> why == Reading.TAKE
                        ? "this pair is in " + name(Axis.ROWS, row)
                        : "the first row from " + tracer.numbering().row(sought) + " on stands "
                                + (row < sought ? "after it" : "here or before"));
    }

    @Override
    public void counted(Axis axis, int line, long pairs) {
        tracer.note(
                "count",
                () -> name(axis, line) + ": " + Words.count(pairs, "pair"),
                () -> "Within the rectangle, " + name(axis, line) + " has " + Words.count(pairs, "pair"));
    }

    @Override
    public void tested(Axis axis, int line, boolean hasPair) {
        tracer.note(
                "count",
                () -> name(axis, line) + (hasPair ? ": yes" : ": no"),
                () -> "Within the rectangle, " + name(axis, line) + (hasPair ? " has a pair" : " has no pair"));
    }

    @Override
    public void reported(int row, int column) {
        tracer.report(row, column);
    }

    private String name(Axis axis, int line) {
        return axis == Axis.ROWS
                ? "row " + tracer.names().row(line)
                : "column " + tracer.numbering().of(line);
    }
}
