package org.relscope.internal.rdf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Sketch;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Recorder;
import org.relscope.internal.trace.Step;
import org.relscope.internal.trace.Tally;
import org.relscope.internal.trace.Trace;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The record of a search: a trace for the tree of each pattern, and one for the list of steps, all of one length.
 *
 * @param predicates for each side, the predicate whose tree it shows at each step
 * @param costs of every strategy, on the same patterns
 */
public record JoinTrace(
        List<Trace> sides, Trace steps, List<List<String>> predicates, Solutions solutions, Map<Strategy, Cost> costs) {
    static String nameOf(int side) {
        return side == 0 ? "A" : "B";
    }

    public static JoinTrace record(
            TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        if (store.predicates().isEmpty()) {
            throw new InputException("there are no triples to search");
        }
        Recording recording = new Recording(store, patterns, progress);
        String question =
                patterns.stream().map(pattern -> pattern.text(store.prefixes())).collect(Collectors.joining(" ⋈ "));
        recording.tell(() -> Step.plain(
                new Action.Start(),
                patterns.size() == 1 ? "one pattern" : strategy.word() + " join",
                question
                        + (patterns.size() == 1
                                ? " is one pattern, so no strategy is needed."
                                : ". The " + strategy.word() + " strategy " + strategy.summary() + ".")));
        Solutions solutions = new Solver(store, patterns, recording, progress).run(strategy);
        Map<Strategy, Cost> costs = new EnumMap<>(Strategy.class);
        for (Strategy each : Strategy.values()) {
            costs.put(
                    each,
                    each == strategy || patterns.size() == 1
                            ? recording.tally.cost()
                            : costOf(store, patterns, each, progress));
        }
        return recording.finish(solutions, costs);
    }

    private static Cost costOf(TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        Tally tally = new Tally();
        new Solver(
                        store,
                        patterns,
                        new Watcher() {
                            @Override
                            public Probe on(int side, String predicate) {
                                return tally.probe(wording -> {});
                            }
                        },
                        progress)
                .run(strategy);
        return tally.cost();
    }

    private static final class Recording implements Watcher {
        private final TripleStore store;
        private final Tally tally = new Tally();
        private final List<Recorder> recorders = new ArrayList<>();
        private final List<String> current = new ArrayList<>();
        private final List<List<String>> predicates = List.of(new ArrayList<>(), new ArrayList<>());
        private final @Nullable NodeId[] places = new NodeId[2];
        private final Recorder list;

        Recording(TripleStore store, List<TriplePattern> patterns, Progress progress) {
            this.store = store;
            for (TriplePattern pattern : patterns) {
                current.add(store.candidates(pattern).stream()
                        .findFirst()
                        .orElse(
                                store.predicates().contains(pattern.predicate())
                                        ? pattern.predicate()
                                        : store.predicates().get(0)));
                Instance tree = store.tree(current.get(current.size() - 1));
                recorders.add(new Recorder(store.labelled(tree.relation()), tree.structure(), progress));
            }
            list = new Recorder(Relation.empty(1, 1), new Sketch(List.of(), Region.cell(0, 0)), progress);
        }

        @Override
        public Probe on(int side, String predicate) {
            return new Probe() {
                @Override
                public void step(Cost.Unit cost, Supplier<Step> wording) {
                    keep(side, predicate, cost, wording);
                }

                @Override
                public void count(Cost.Unit cost) {
                    tally.count(cost);
                    list.count(cost);
                }
            };
        }

        @Override
        public void tell(Supplier<Step> wording) {
            keep(-1, "", Cost.Unit.FREE, wording);
        }

        private void keep(int side, String predicate, Cost.Unit cost, Supplier<Step> wording) {
            tally.add(cost);
            if (side >= 0 && !predicate.equals(current.get(side)) && hasRoom()) {
                current.set(side, predicate);
                recorders
                        .get(side)
                        .relationChanged(
                                before -> store.labelled(store.tree(predicate).relation()));
                recorders.get(side).structureChanged(store.tree(predicate)::structure);
            }
            if (!hasRoom()) {
                return;
            }
            Step step = wording.get();
            for (int each = 0; each < recorders.size(); each++) {
                places[each] = each == side ? step.node() : places[each];
                // The side that waits stays where it was.
                Step shown = each == side
                        ? step
                        : new Step(new Action.Note(), "", step.caption(), null, List.of(), places[each]);
                recorders.get(each).step(cost, () -> shown);
                predicates.get(each).add(current.get(each));
            }
            String who = side < 0 ? "" : nameOf(side) + ": ";
            list.step(
                    cost,
                    () -> new Step(
                            step.action() instanceof Action.Start
                                            || step.action() instanceof Action.Call
                                            || step.action() instanceof Action.Return
                                    ? step.action()
                                    : new Action.Note(),
                            who + step.brief(),
                            who + step.caption(),
                            step.line(),
                            step.variables(),
                            null));
        }

        private boolean hasRoom() {
            return recorders.stream().allMatch(Recorder::hasRoom);
        }

        JoinTrace finish(Solutions solutions, Map<Strategy, Cost> costs) {
            String count = Words.count(solutions.rows().size(), "solution");
            long leftOut = tally.steps() - predicates.get(0).size();
            Step last = Step.plain(
                    new Action.Finish(),
                    count,
                    (leftOut == 0 ? "" : Words.count(leftOut, "further step") + " ran without being recorded. ")
                            + "The search has found " + count + ". It took " + tally.cost() + ".");
            IntStream.range(0, current.size())
                    .forEach(side -> predicates.get(side).add(current.get(side)));
            return new JoinTrace(
                    recorders.stream().map(recorder -> recorder.finish(last)).toList(),
                    list.finish(last),
                    predicates,
                    solutions,
                    costs);
        }
    }
}
