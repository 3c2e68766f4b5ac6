package org.relscope.internal.structure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.relscope.internal.query.Operation;

/**
 * How a kind of structure answers each query: by an algorithm of its own or by a reduction, and at what cost. It is
 * known before anything is built, so that forms can show it.
 */
public final class Repertoire {
    private final Map<Operation, Reduction> reductions = new EnumMap<>(Operation.class);
    private final Map<Operation, String> sources = new EnumMap<>(Operation.class);
    private final Map<Operation, String> costs = new EnumMap<>(Operation.class);
    private String legend = "";
    private List<Combiner> combiners = List.of();

    private Repertoire() {}

    /** The basic queries, rel_num and the two rel_min are the structure's own; the rest are reduced to those. */
    public static Repertoire standard() {
        return new Repertoire().reducing(Reductions.STANDARD.toArray(Reduction[]::new));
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
        Repertoire changed = copy();
        Arrays.stream(better).forEach(reduction -> changed.reductions.put(reduction.target(), reduction));
        return changed;
    }

    /**
     * With the bounds that the structure's paper gives.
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

    public Repertoire combining(Combiner... ways) {
        Repertoire changed = copy();
        changed.combiners = List.of(ways);
        return changed;
    }

    /** Empty if set operations must go through pairs. */
    public List<Combiner> combiners() {
        return combiners;
    }

    /** Empty if the structure has an algorithm of its own. */
    public Optional<Reduction> reductionOf(Operation operation) {
        return Optional.ofNullable(reductions.get(operation));
    }

    /** Empty if the paper gives none. */
    public Optional<String> costOf(Operation operation) {
        return Optional.ofNullable(costs.get(operation));
    }

    public String legend() {
        return legend;
    }

    /** Such as "through rel_num, then rel_rnk (lemma 1)". */
    public String routeOf(Operation operation) {
        StringJoiner chain = new StringJoiner(", then ", "through ", "").setEmptyValue("directly");
        Operation last = operation;
        for (Reduction step = reductions.get(last); step != null; step = reductions.get(last)) {
            last = step.via();
            chain.add(last.word());
        }
        return chain + (sources.containsKey(last) ? " (" + sources.get(last) + ")" : "");
    }

    private Repertoire copy() {
        Repertoire copy = new Repertoire();
        copy.reductions.putAll(reductions);
        copy.sources.putAll(sources);
        copy.costs.putAll(costs);
        copy.legend = legend;
        copy.combiners = combiners;
        return copy;
    }
}
