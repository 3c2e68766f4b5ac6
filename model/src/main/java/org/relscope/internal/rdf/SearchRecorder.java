package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Sides;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tally;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Gives each step of a search to the side of its pattern and to the list of steps. The other pattern's side waits. */
final class SearchRecorder implements Watcher {
    private static final Sketch NO_STRUCTURE = new Sketch(List.of(), Region.cell(0, 0));
    private static final int NO_SIDE = -1;

    private final TripleStore store;
    private final List<TriplePattern> patterns;
    private final Sides sides;
    private final Recorder list;
    private final Tally tally = new Tally();
    private final List<NavigableMap<Integer, String>> predicates = new ArrayList<>();
    private final NodeId[] places = {
        NO_STRUCTURE.root().id(), NO_STRUCTURE.root().id()
    };

    record Outcome(Solutions solutions, Cost cost, List<NavigableMap<Integer, String>> predicates) {}

    SearchRecorder(TripleStore store, List<TriplePattern> patterns, Sides sides) {
        this.store = store;
        this.patterns = patterns;
        this.sides = sides;
        for (TriplePattern pattern : patterns) {
            String fallback = store.predicates().contains(pattern.predicate())
                    ? pattern.predicate()
                    : store.predicates().get(0);
            String predicate = store.candidates(pattern).stream().findFirst().orElse(fallback);
            predicates.add(new TreeMap<>(Map.of(0, predicate)));
            sides.add(matrixOf(predicate), store.tree(predicate).structure());
        }
        list = sides.add(Relation.empty(1, 1), NO_STRUCTURE);
    }

    Outcome run(Strategy strategy, Progress progress) {
        String question =
                patterns.stream().map(pattern -> pattern.text(store.prefixes())).collect(Collectors.joining(" ⋈ "));
        boolean isJoin = patterns.size() > 1;
        new Tracer(ofStrategy(), Pseudocode.NONE)
                .tell(
                        "",
                        new Action.Start(),
                        isJoin ? strategy.word() + " join" : "one pattern",
                        question
                                + (isJoin
                                        ? ". The " + strategy.word() + " strategy " + strategy.summary() + "."
                                        : " is one pattern, so no strategy is needed."));
        Solutions found = new Solver(store, patterns, this, progress).run(strategy);
        String count = Words.count(found.rows().size(), "solution");
        sides.finish(Step.plain(
                new Action.Finish(), count, "The search has found " + count + ". It took " + tally.cost() + "."));
        return new Outcome(found, tally.cost(), predicates);
    }

    @Override
    public Probe ofStrategy() {
        return (cost, wording) -> keep(NO_SIDE, cost, wording.get());
    }

    @Override
    public Probe on(int side, String predicate) {
        return new Probe() {
            @Override
            public void step(Cost.Unit cost, Supplier<Step> wording) {
                Step step = wording.get();
                turnTo(side, predicate, Objects.requireNonNullElse(step.node(), places[side]));
                keep(side, cost, step);
            }

            @Override
            public void stepAt(NodeId node, Cost.Unit cost, boolean isReport, Supplier<Step> wording) {
                turnTo(side, predicate, node);
                tally.add(cost);
                for (int each = 0; each < patterns.size(); each++) {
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

    private void turnTo(int side, String predicate, NodeId place) {
        places[side] = place;
        if (!predicate.equals(requireNonNull(predicates.get(side).lastEntry()).getValue())) {
            predicates.get(side).put((int) tally.steps(), predicate);
            sides.get(side).show(matrixOf(predicate), store.tree(predicate).structure());
        }
    }

    private void keep(int side, Cost.Unit cost, Step step) {
        tally.add(cost);
        IntStream.range(0, patterns.size()).forEach(each -> sides.get(each).step(cost, () -> onSide(each, side, step)));
        list.step(cost, () -> listed(side, step));
    }

    /** The side that waits stays where it was. */
    private Step onSide(int shown, int side, Step step) {
        return shown == side
                ? step
                : Step.plain(new Action.Note(), "", step.caption())
                        .shownAs(new Action.Note(), places[shown].level() == 0 ? null : places[shown]);
    }

    /** The list has no arrays, so it keeps only the actions that shape it. */
    private static Step listed(int side, Step step) {
        String who = side == NO_SIDE ? "" : Watcher.nameOf(side) + ": ";
        Action action = step.action();
        boolean shapes = action instanceof Action.Start
                || action instanceof Action.Call
                || action instanceof Action.Return
                || action instanceof Action.Report;
        return step.reworded(who + step.brief(), who + step.caption())
                .shownAs(shapes ? action : new Action.Note(), null);
    }

    private Relation matrixOf(String predicate) {
        return store.labelled(store.tree(predicate).relation());
    }
}
