package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tally;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The record of a search: a trace for the tree of each pattern, and one for the list of steps, all of one length.
 *
 * @param predicates for each side, the predicate whose tree it shows from a step on
 * @param costs of every strategy, on the same patterns
 */
public record JoinTrace(
        List<Trace> sides,
        Trace steps,
        List<NavigableMap<Integer, String>> predicates,
        Solutions solutions,
        Map<Strategy, Cost> costs) {
    public String predicateAt(int side, int step) {
        return requireNonNull(predicates.get(side).floorEntry(step)).getValue();
    }

    static String nameOf(int side) {
        return side == 0 ? "A" : "B";
    }

    public static JoinTrace record(
            TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        if (store.predicates().isEmpty()) {
            throw new InputException("there are no triples to search");
        }
        Replay.Recorded<Recording> recorded = Replay.record(
                (recorders, running) -> search(new Recording(store, patterns, recorders), strategy, running), progress);
        Recording first = recorded.value();
        Map<Strategy, Cost> costs = new EnumMap<>(Strategy.class);
        for (Strategy each : Strategy.values()) {
            costs.put(
                    each,
                    each == strategy || patterns.size() == 1
                            ? first.tally.cost()
                            : costOf(store, patterns, each, progress));
        }
        List<Trace> traces = recorded.traces();
        return new JoinTrace(
                traces.subList(0, patterns.size()),
                traces.get(patterns.size()),
                first.predicates,
                requireNonNull(first.solutions),
                costs);
    }

    private static Recording search(Recording recording, Strategy strategy, Progress progress) {
        TripleStore store = recording.store;
        List<TriplePattern> patterns = recording.patterns;
        String question =
                patterns.stream().map(pattern -> pattern.text(store.prefixes())).collect(Collectors.joining(" ⋈ "));
        recording.tell(() -> Step.plain(
                new Action.Start(),
                patterns.size() == 1 ? "one pattern" : strategy.word() + " join",
                question
                        + (patterns.size() == 1
                                ? " is one pattern, so no strategy is needed."
                                : ". The " + strategy.word() + " strategy " + strategy.summary() + ".")));
        recording.finish(new Solver(store, patterns, recording, progress).run(strategy));
        return recording;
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
        private static final Sketch NO_STRUCTURE = new Sketch(List.of(), Region.cell(0, 0));

        private final TripleStore store;
        private final List<TriplePattern> patterns;
        private final Tally tally = new Tally();
        private final List<Recorder> sides = new ArrayList<>();
        private final List<NavigableMap<Integer, String>> predicates = new ArrayList<>();
        private final NodeId[] places = {
            NO_STRUCTURE.root().id(), NO_STRUCTURE.root().id()
        };
        private final Recorder list;
        private @Nullable Solutions solutions;

        Recording(TripleStore store, List<TriplePattern> patterns, BiFunction<Relation, Snapshot, Recorder> recorders) {
            this.store = store;
            this.patterns = patterns;
            for (TriplePattern pattern : patterns) {
                String predicate = store.candidates(pattern).stream()
                        .findFirst()
                        .orElse(
                                store.predicates().contains(pattern.predicate())
                                        ? pattern.predicate()
                                        : store.predicates().get(0));
                predicates.add(new TreeMap<>(Map.of(0, predicate)));
                sides.add(recorders.apply(
                        matrixOf(predicate), store.tree(predicate).structure()));
            }
            list = recorders.apply(Relation.empty(1, 1), NO_STRUCTURE);
        }

        @Override
        public Probe on(int side, String predicate) {
            return new Probe() {
                @Override
                public void step(Cost.Unit cost, Supplier<Step> wording) {
                    Step step = wording.get();
                    places[side] = Objects.requireNonNullElse(step.node(), places[side]);
                    turnTo(side, predicate);
                    keep(side, cost, step);
                }

                @Override
                public void stepAt(NodeId node, Cost.Unit cost, boolean isReport, Supplier<Step> wording) {
                    places[side] = node;
                    turnTo(side, predicate);
                    tally.add(cost);
                    for (int each = 0; each < sides.size(); each++) {
                        int shown = each;
                        sides.get(each)
                                .stepAt(
                                        places[each],
                                        cost,
                                        isReport && each == side,
                                        () -> onSide(shown, side, wording.get()));
                    }
                    list.stepAt(NO_STRUCTURE.root().id(), cost, isReport, () -> listed(side, wording.get()));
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
            keep(-1, Cost.Unit.FREE, wording.get());
        }

        private void turnTo(int side, String predicate) {
            if (!predicate.equals(shownOn(side))) {
                predicates.get(side).put((int) tally.steps(), predicate);
                sides.get(side).relationChanged(before -> matrixOf(predicate));
                sides.get(side).structureChanged(store.tree(predicate)::structure);
            }
        }

        private void keep(int side, Cost.Unit cost, Step step) {
            tally.add(cost);
            IntStream.range(0, sides.size())
                    .forEach(each -> sides.get(each).step(cost, () -> onSide(each, side, step)));
            list.step(cost, () -> listed(side, step));
        }

        /** The side that waits stays where it was. */
        private Step onSide(int shown, int side, Step step) {
            return shown == side
                    ? step
                    : new Step(
                            new Action.Note(),
                            "",
                            step.caption(),
                            null,
                            List.of(),
                            places[shown].level() == 0 ? null : places[shown]);
        }

        /** The list has no arrays, so it keeps only the actions that shape it. */
        private static Step listed(int side, Step step) {
            String who = side < 0 ? "" : nameOf(side) + ": ";
            Action action = step.action();
            boolean shapes = action instanceof Action.Start
                    || action instanceof Action.Call
                    || action instanceof Action.Return
                    || action instanceof Action.Report;
            return new Step(
                    shapes ? action : new Action.Note(),
                    who + step.brief(),
                    who + step.caption(),
                    step.line(),
                    step.variables(),
                    null);
        }

        private String shownOn(int side) {
            return requireNonNull(predicates.get(side).lastEntry()).getValue();
        }

        private Relation matrixOf(String predicate) {
            return store.labelled(store.tree(predicate).relation());
        }

        void finish(Solutions found) {
            solutions = found;
            String count = Words.count(found.rows().size(), "solution");
            Step last = Step.plain(
                    new Action.Finish(), count, "The search has found " + count + ". It took " + tally.cost() + ".");
            IntStream.range(0, sides.size())
                    .forEach(side -> sides.get(side)
                            .finish(
                                    last,
                                    matrixOf(shownOn(side)),
                                    store.tree(shownOn(side)).structure()));
            list.finish(last, Relation.empty(1, 1), NO_STRUCTURE);
        }
    }
}
