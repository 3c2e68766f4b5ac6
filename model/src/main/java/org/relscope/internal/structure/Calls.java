package org.relscope.internal.structure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.internal.trace.Step;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** One run of a query: sends it to the structure or to a reduction, and tells of each inner call and its return. */
public final class Calls {
    private final Structure structure;
    private final Repertoire repertoire;
    private final Relation relation;
    private final Probe probe;

    /** The listing of the reduction that is calling. */
    private @Nullable Pseudocode code;

    Calls(Structure structure, Repertoire repertoire, Relation relation, Probe probe) {
        this.structure = structure;
        this.repertoire = repertoire;
        this.relation = relation;
        this.probe = probe;
    }

    public Probe probe() {
        return probe;
    }

    public List<Region> regions(Query query) {
        return query.regions(relation);
    }

    /** The first pair that a search finds in the query's rectangles, taken in order. */
    public Optional<Region> firstIn(Query query, Function<Region, Optional<Region>> search) {
        for (Region region : regions(query)) {
            Optional<Region> found = search.apply(region);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    Answer answer(Query query) {
        if (query.operation().group() == Operation.Group.BASIC) {
            return Queries.answer(structure, relation, query, probe);
        }
        if (regions(query).isEmpty()) {
            return nothing(query, () -> null);
        }
        Reduction reduction = repertoire.reductionOf(query.operation()).orElse(null);
        return reduction == null ? structure.answer(query, this) : reduce(query, reduction);
    }

    public Answer reduce(Query query, Reduction reduction) {
        Pseudocode outer = code;
        code = reduction.code();
        tell(
                lineOf("start"),
                new Action.Start(),
                () -> "reduce to " + reduction.via().word(),
                () -> query + " asks " + query.operation().question() + ". It is " + reduction.idea() + ".");
        Answer answer = reduction.algorithm().run(query, this);
        code = outer;
        return answer;
    }

    /** Calls another operation from a line of a listing. Its arguments may lie just outside the matrix. */
    public Answer call(Supplier<Pseudocode.@Nullable Line> line, Query query) {
        if (regions(query).isEmpty()) {
            return nothing(query, line);
        }
        tell(
                line,
                new Action.Call(query),
                query::toString,
                () -> "Call " + query + ": " + query.operation().summary() + ".");
        Answer answer = answer(query);
        tell(
                line,
                new Action.Return(),
                () -> query + " → " + answer.brief(),
                () -> query + " returns " + answer.brief() + ".");
        return answer;
    }

    Answer call(String tag, Query query) {
        return call(lineOf(tag), query);
    }

    long count(String tag, Query query) {
        return ((Answer.Count) call(tag, query)).value();
    }

    void note(String tag, Supplier<String> result, String leadIn) {
        tell(lineOf(tag), new Action.Note(), result, () -> leadIn + result.get() + ".");
    }

    private Supplier<Pseudocode.@Nullable Line> lineOf(String tag) {
        Pseudocode current = requireNonNull(code);
        return () -> current.line(tag);
    }

    private Answer nothing(Query query, Supplier<Pseudocode.@Nullable Line> line) {
        Answer nothing = new Findings(query.operation()).answer();
        tell(
                line,
                new Action.Note(),
                () -> query + " → " + nothing.brief(),
                () -> query + " covers no cell of the matrix, so it is " + nothing.brief() + " at no cost.");
        return nothing;
    }

    private void tell(
            Supplier<Pseudocode.@Nullable Line> line, Action action, Supplier<String> brief, Supplier<String> caption) {
        probe.step(Cost.Unit.FREE, () -> new Step(action, brief.get(), caption.get(), line.get(), List.of(), null));
    }
}
