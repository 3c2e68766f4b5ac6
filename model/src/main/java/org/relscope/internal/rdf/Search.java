package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Tally;

/**
 * A search for the solutions of one or two patterns, with its steps.
 *
 * @param trace a side for the tree of each pattern, and a last one for the list of steps
 * @param predicates for each pattern, the predicate whose tree it shows from a step on
 * @param costs of every strategy, on the same patterns
 */
public record Search(
        ParallelTrace trace,
        List<NavigableMap<Integer, String>> predicates,
        Solutions solutions,
        Map<Strategy, Cost> costs) {
    public static Search record(TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        if (store.predicates().isEmpty()) {
            throw new InputException("there are no triples to search");
        }
        Replay.Recorded<SearchRecorder.Outcome> recorded = Replay.record(
                (sides, running) -> new SearchRecorder(store, patterns, sides).run(strategy, running), progress);
        SearchRecorder.Outcome first = recorded.value();
        Map<Strategy, Cost> costs = new EnumMap<>(Strategy.class);
        for (Strategy each : Strategy.values()) {
            costs.put(
                    each,
                    each == strategy || patterns.size() == 1 ? first.cost() : costOf(store, patterns, each, progress));
        }
        return new Search(recorded.trace(), first.predicates(), first.solutions(), costs);
    }

    public String predicateAt(int side, int step) {
        return requireNonNull(predicates.get(side).floorEntry(step)).getValue();
    }

    private static Cost costOf(TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        Tally tally = new Tally();
        new Solver(store, patterns, (side, predicate) -> tally.probe(wording -> {}), progress).run(strategy);
        return tally.cost();
    }
}
