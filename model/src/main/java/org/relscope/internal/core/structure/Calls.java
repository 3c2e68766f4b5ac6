package org.relscope.internal.core.structure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** One run of a query: sends it to the structure or to a reduction, and tells of each inner call and its return. */
public final class Calls {
    private static final Pseudocode IN_TWO_BY_ROWS = Pseudocode.of("""
        rel_min_lab_maj(α, x, y, z)
          p ← first(row α, columns z..y) #rest
          if there is one: return p #rest
          return first(rows from α + 1, x..y) #call
        """);
    private static final Pseudocode IN_TWO_BY_COLUMNS = Pseudocode.of("""
        rel_min_obj_maj(α, β, γ, x)
          p ← first(rows γ..β, column x) #rest
          if there is one: return p #rest
          return first(α..β, from column x + 1) #call
        """);

    private final Structure structure;
    private final StructureSpec spec;
    private final Relation relation;
    private final Probe probe;
    private final Numbering numbering;

    /** The reduction that is calling. */
    private @Nullable Reduction caller;

    private @Nullable Sequence sequence;
    private @Nullable Query lastAsked;
    private List<Region> lastRegions = List.of();

    Calls(Structure structure, StructureSpec spec, Relation relation, Probe probe) {
        this.structure = structure;
        this.spec = spec;
        this.relation = relation;
        this.probe = probe;
        numbering = structure.numbering();
    }

    /** Does the work of an operation between the steps of its call and its return. */
    public static <A extends Answer> A watch(
            Probe probe, Supplier<Pseudocode.Line> line, Query query, Numbering numbering, Supplier<A> work) {
        if (!probe.isListening()) {
            return work.get();
        }
        tell(
                probe,
                line,
                Action.Call.of(query),
                () -> query.text(numbering),
                () -> "Call " + query.text(numbering) + ": " + query.operation().summary() + ".");
        A answer = work.get();
        tell(
                probe,
                line,
                new Action.Return(),
                () -> query.text(numbering) + " → " + answer.numbered(numbering).brief(),
                () -> query.text(numbering) + " returns "
                        + answer.numbered(numbering).brief() + ".");
        return answer;
    }

    public Probe probe() {
        return probe;
    }

    public List<Region> regions(Query query) {
        // A call, its dispatch and its algorithm all ask for them.
        if (!query.equals(lastAsked)) {
            lastAsked = query;
            lastRegions = query.regions(relation);
        }
        return lastRegions;
    }

    /** The first pair that a search finds in the query's rectangles. If it starts within a line, there are two, and two searches. */
    public Optional<Region> firstIn(Query query, Function<Region, Optional<Region>> search) {
        List<Region> regions = regions(query);
        if (regions.size() == 1 || !probe.isListening()) {
            Optional<Region> found = search.apply(regions.get(0));
            return found.isPresent() || regions.size() == 1 ? found : search.apply(regions.get(1));
        }
        Pseudocode code = query.operation() == Operation.REL_MIN_LAB_MAJ ? IN_TWO_BY_ROWS : IN_TWO_BY_COLUMNS;
        tell(
                probe,
                code::title,
                new Action.Start(),
                () -> "search in two parts",
                () -> query.text(numbering)
                        + " starts within a line. So the rest of that line is searched, and then all that comes after it.");
        return first(code.line("rest"), regions.get(0), search)
                .or(() -> first(code.line("call"), regions.get(1), search));
    }

    private Optional<Region> first(Pseudocode.Line line, Region part, Function<Region, Optional<Region>> search) {
        Supplier<String> call = () -> "first in " + numbering.region(part);
        tell(
                probe,
                () -> line,
                Action.Call.of("first"),
                call,
                () -> "Look for the first pair in " + numbering.region(part) + ".");
        Optional<Region> found = search.apply(part);
        Supplier<String> pair = () -> Answer.Pairs.of(found).numbered(numbering).brief();
        tell(
                probe,
                () -> line,
                new Action.Return(),
                () -> "first → " + pair.get(),
                () -> "The " + call.get() + " is " + pair.get() + ".");
        return found;
    }

    Answer answer(Query query) {
        if (query.operation().group() == Operation.Group.BASIC) {
            return Queries.answer(structure, spec, relation, query, probe);
        }
        if (query.operation().needsSequence()) {
            return answerOfSequence(query);
        }
        if (regions(query).isEmpty()) {
            return nothing(
                    query, () -> Pseudocode.of(query.operation().signature()).title());
        }
        return dispatch(query);
    }

    /** The bitmap or the string that the relation is. */
    Sequence sequence() {
        if (sequence == null) {
            sequence = Sequences.in(relation).orElseThrow();
        }
        return sequence;
    }

    /** What the alphabet or the length already tells never reaches a structure. */
    private Answer answerOfSequence(Query query) {
        Alphabet alphabet = sequence().alphabet();
        Query cut = query.takes(Argument.LAST_SYMBOL) && query.get(Argument.LAST_SYMBOL) >= alphabet.size()
                ? query.with(Argument.LAST_SYMBOL, alphabet.size() - 1L)
                : query;
        if (query.takes(Argument.SYMBOL)
                && (query.get(Argument.SYMBOL) < 0 || query.get(Argument.SYMBOL) >= alphabet.size())) {
            return known(
                    query,
                    query.operation() == Operation.RANK ? new Answer.Count(0) : new Answer.Place(-1),
                    Alphabet.labelOf(query.name(Argument.SYMBOL)) + " is not in the alphabet");
        }
        if (query.takes(Argument.FIRST_SYMBOL) && cut.get(Argument.FIRST_SYMBOL) > cut.get(Argument.LAST_SYMBOL)) {
            return known(query, new Answer.Count(0), "None of those symbols is in the alphabet");
        }
        if (query.operation() == Operation.QUANTILE
                && query.ordinal() - 1 > query.get(Argument.LAST_INDEX) - query.get(Argument.FIRST_INDEX)) {
            return known(
                    query,
                    new Answer.Symbol(-1, alphabet),
                    "There are fewer than " + Words.number(query.ordinal()) + " positions");
        }
        return dispatch(cut);
    }

    private Answer known(Query query, Answer answer, String reason) {
        tell(
                probe,
                () -> Pseudocode.of(query.operation().signature()).title(),
                new Action.Note(),
                () -> query.text(numbering) + " → " + answer.brief(),
                () -> reason + ", so " + query.text(numbering) + " is " + answer.brief() + " at no cost.");
        return answer;
    }

    private Answer dispatch(Query query) {
        Reduction reduction =
                spec.type().repertoire().reductionOf(query.operation()).orElse(null);
        return reduction == null ? structure.answer(query, this) : reduce(query, reduction);
    }

    public Answer reduce(Query query, Reduction reduction) {
        Reduction outer = caller;
        caller = reduction;
        tell(
                probe,
                lineOf("start"),
                new Action.Start(),
                () -> "reduce to " + reduction.via().word(),
                () -> query.text(numbering) + " asks " + query.operation().question() + ". It is "
                        + numbering.choose(reduction.idea()) + ".");
        Answer answer = reduction.algorithm().run(query, this);
        caller = outer;
        return answer;
    }

    /** Calls another operation from a line of a listing. Its arguments may lie just outside the matrix. */
    public Answer call(Supplier<Pseudocode.Line> line, Query query) {
        return regions(query).isEmpty()
                ? nothing(query, line)
                : watch(probe, line, query, numbering, () -> answer(query));
    }

    Answer call(String tag, Query query) {
        return call(lineOf(tag), query);
    }

    long count(String tag, Query query) {
        return ((Answer.Count) call(tag, query)).value();
    }

    Numbering numbering() {
        return numbering;
    }

    void note(String tag, Supplier<String> result, String leadIn) {
        tell(probe, lineOf(tag), new Action.Note(), result, () -> leadIn + result.get() + ".");
    }

    private Supplier<Pseudocode.Line> lineOf(String tag) {
        Reduction current = requireNonNull(caller);
        return () -> current.code(numbering).line(tag);
    }

    private Answer nothing(Query query, Supplier<Pseudocode.Line> line) {
        Answer nothing = new Findings(query.operation()).answer();
        tell(
                probe,
                line,
                new Action.Note(),
                () -> query.text(numbering) + " → " + nothing.brief(),
                () -> query.text(numbering) + " covers no cell of the matrix, so it is " + nothing.brief()
                        + " at no cost.");
        return nothing;
    }

    private static void tell(
            Probe probe,
            Supplier<Pseudocode.Line> line,
            Action action,
            Supplier<String> brief,
            Supplier<String> caption) {
        if (probe.isListening()) {
            Pseudocode.Line lit = line.get();
            new Tracer(probe, lit.code()).tell(lit.tag(), action, brief, caption);
        }
    }
}
