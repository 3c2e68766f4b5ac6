package org.relscope.internal.measure.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.relation.Relation;

/**
 * What an experiment is made from.
 *
 * @param graph stands in for a paper's web graphs; without it one is generated
 * @param shrinkage divides every size, for a quick trial
 */
public record Material(Optional<Relation> graph, int shrinkage, Effort effort, Progress progress) {
    /** Longer rounds than usual, as the structures outgrow the cache, and an end well within the minute. */
    private static final Effort EFFORT = new Effort(10, 1500, 30);

    private static final int LINKS_PER_PAGE = 14;

    public static Material of(Optional<Relation> graph, Progress progress) {
        return new Material(graph, 1, EFFORT, progress);
    }

    int sized(int full) {
        return Math.max(1, full / shrinkage);
    }

    /** A graph with at most this many pairs. A larger one is cut down to its first nodes. */
    Relation webGraph(int fullPairs) {
        int pairs = sized(fullPairs);
        return graph.map(given -> cutDown(given, pairs))
                .orElseGet(() -> Generator.WEB.generate(
                        Math.max(LINKS_PER_PAGE * 2, pairs / LINKS_PER_PAGE), pairs, 1, progress));
    }

    /** The relation for the baselines is the last trial's. */
    Plan plan(List<Trial> trials, TimedTask... tasks) {
        return new Plan(trials.get(trials.size() - 1).subject().relation(), trials, List.of(tasks), List.of(), effort);
    }

    String describe(Relation used) {
        String size = Words.count(Math.max(used.rows(), used.columns()), "node") + " and "
                + Words.count(used.pairs(), "pair");
        return graph.isEmpty()
                ? "The graph is a generated model of the web with " + size + "; a real crawl may behave otherwise."
                : "The graph is the given relation"
                        + (used.pairs() < graph.get().pairs() ? ", cut down to its first " : ", with ") + size + ".";
    }

    private static Relation cutDown(Relation relation, int pairs) {
        if (relation.pairs() <= pairs) {
            return relation;
        }
        // A pair is kept once there are more nodes than its larger index.
        long[] entries = Arrays.stream(Keys.of(relation))
                .map(key -> Math.max(PairKeys.row(key), PairKeys.column(key)))
                .sorted()
                .toArray();
        return Variations.firstNodes(relation, (int) Math.max(1, entries[pairs]));
    }
}
