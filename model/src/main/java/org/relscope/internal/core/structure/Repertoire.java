package org.relscope.internal.core.structure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.SubjectKind;

/**
 * How a kind of structure answers each query: by an algorithm of its own or by a reduction, and at what cost. It is
 * known before anything is built, so that forms can show it.
 */
public final class Repertoire {
    private final Map<Operation, Reduction> reductions = new EnumMap<>(Operation.class);
    private final Map<Operation, String> sources = new EnumMap<>(Operation.class);
    private final Map<Operation, String> costs = new EnumMap<>(Operation.class);
    private SubjectKind subject = SubjectKind.RELATION;
    private String legend = "";
    private List<Combiner> combiners = List.of();
    private Optional<Multiplier> multiplier = Optional.empty();
    private boolean countsFromOne;

    private Repertoire() {}

    /** The basic queries, rel_num and the two rel_min are the structure's own; the rest are reduced to those. */
    public static Repertoire standard() {
        return new Repertoire().reducing(Reductions.STANDARD).reducing(SequenceReductions.TO_RELATIONS);
    }

    /** For a {@link SequenceStructure}: access, rank and select are its own, and count and quantile are reduced to those. */
    public static Repertoire ofSequences(SubjectKind kind) {
        Repertoire repertoire = new Repertoire().reducing(Reductions.STANDARD).reducing(SequenceReductions.TO_RANKS);
        repertoire.subject = kind;
        return repertoire;
    }

    /** What the structure holds. */
    public SubjectKind subject() {
        return subject;
    }

    /** With operations that {@link Structure#answer} takes, by the algorithm of a source such as "lemma 4". */
    public Repertoire direct(String source, Operation... operations) {
        Repertoire changed = copy();
        for (Operation operation : operations) {
            changed.reductions.remove(operation);
            changed.sources.put(operation, source);
        }
        return changed;
    }

    public Repertoire reducing(Reduction... better) {
        return reducing(List.of(better));
    }

    private Repertoire reducing(List<Reduction> better) {
        Repertoire changed = copy();
        better.forEach(reduction -> changed.reductions.put(reduction.target(), reduction));
        return changed;
    }

    /**
     * With the bounds that the structure's paper gives or, where it gives none, that follow from the algorithm.
     *
     * @param table lines such as "rel_num, rel_rnk: O(lg σ)"
     * @param letters what the letters in them mean
     */
    public Repertoire costing(String table, String letters) {
        Repertoire changed = copy();
        changed.legend = letters;
        table.lines().map(line -> line.split(": ", 2)).forEach(halves -> {
            for (String word : halves[0].split(", ", -1)) {
                changed.costs.put(Operation.named(word).orElseThrow(), halves[1]);
            }
        });
        return changed;
    }

    /** With one bound for every query. */
    public Repertoire costingAll(String bound, String letters) {
        return costing(
                Operation.ofRelations().stream()
                        .filter(operation -> !operation.isUpdate() && operation != Operation.BUILD)
                        .map(Operation::word)
                        .collect(Collectors.joining(", ", "", ": " + bound)),
                letters);
    }

    public Repertoire combining(Combiner... ways) {
        Repertoire changed = copy();
        changed.combiners = List.of(ways);
        return changed;
    }

    /** For a paper whose rows, columns and positions start at 1. */
    public Repertoire countingFromOne() {
        Repertoire changed = copy();
        changed.countsFromOne = true;
        return changed;
    }

    boolean countsFromOne() {
        return countsFromOne;
    }

    /** The lemma or algorithm that a direct operation follows, if it has a name. */
    public Optional<String> sourceOf(Operation operation) {
        return Optional.ofNullable(sources.get(operation));
    }

    /** An operation, the one that it calls, and so on, to the one that has an algorithm of its own. */
    public List<Operation> chainOf(Operation operation) {
        List<Operation> chain = new ArrayList<>(List.of(operation));
        for (Reduction step = reductions.get(operation); step != null; step = reductions.get(step.via())) {
            chain.add(step.via());
        }
        return chain;
    }

    /** A structure with a product of its own needs set operations of its own too, as a closure uses both. */
    public Repertoire multiplying(Multiplier way) {
        Repertoire changed = copy();
        changed.multiplier = Optional.of(way);
        return changed;
    }

    /** Empty if products must go through pairs. */
    public Optional<Multiplier> multiplier() {
        return multiplier;
    }

    /** Empty if set operations must go through pairs. */
    public List<Combiner> combiners() {
        return combiners;
    }

    /** Empty if the structure has an algorithm of its own. */
    public Optional<Reduction> reductionOf(Operation operation) {
        return Optional.ofNullable(reductions.get(operation));
    }

    /** Empty for a construction or an update. */
    public Optional<String> costOf(Operation operation) {
        return Optional.ofNullable(costs.get(operation));
    }

    public String legend() {
        return legend;
    }

    /** Such as "through rel_num, then rel_rnk (lemma 1)". */
    public String routeOf(Operation operation) {
        List<Operation> chain = chainOf(operation);
        StringJoiner route = new StringJoiner(", then ", "through ", "").setEmptyValue("directly");
        chain.stream().skip(1).map(Operation::word).forEach(route::add);
        return route
                + sourceOf(chain.get(chain.size() - 1))
                        .map(source -> " (" + source + ")")
                        .orElse("");
    }

    private Repertoire copy() {
        Repertoire copy = new Repertoire();
        copy.reductions.putAll(reductions);
        copy.sources.putAll(sources);
        copy.costs.putAll(costs);
        copy.subject = subject;
        copy.legend = legend;
        copy.combiners = combiners;
        copy.multiplier = multiplier;
        copy.countsFromOne = countsFromOne;
        return copy;
    }
}
