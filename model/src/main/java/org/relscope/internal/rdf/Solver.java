package org.relscope.internal.rdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.PairConsumer;

/** Answers a triple pattern, or the join of two. */
public final class Solver {
    private static final int MOST_SOLUTIONS = 50_000_000;
    private static final int SOLUTIONS_PER_PROGRESS_REPORT = 1 << 14;

    private final TripleStore store;
    private final List<TriplePattern> patterns;
    private final Watcher watcher;
    private final JoinNarrator narrator;
    private final Progress progress;
    private final List<String> variables;
    private final List<String> shared;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Solver(TripleStore store, List<TriplePattern> patterns, Watcher watcher, Progress progress) {
        if (patterns.isEmpty() || patterns.size() > 2) {
            throw new InputException("give one pattern, or two to join, not " + patterns.size());
        }
        this.store = store;
        this.patterns = patterns;
        this.watcher = watcher;
        narrator = new JoinNarrator(store, watcher);
        this.progress = progress;
        variables = patterns.stream()
                .flatMap(pattern -> pattern.variables().stream())
                .distinct()
                .toList();
        shared = variables.stream()
                .filter(variable -> patterns.stream()
                        .allMatch(pattern -> pattern.variables().contains(variable)))
                .toList();
    }

    public static Solutions solve(
            TripleStore store, List<TriplePattern> patterns, Strategy strategy, Progress progress) {
        return new Solver(store, patterns, Watcher.NONE, progress).run(strategy);
    }

    Solutions run(Strategy strategy) {
        patterns.forEach(pattern -> notes.addAll(store.absences(pattern)));
        if (patterns.size() == 1) {
            match(0, true, patterns.get(0), triple -> add(patterns.get(0).valuesOf(variables, triple)));
        } else if (notes.isEmpty()) {
            join(strategy);
        }
        rows.sort(Solver::compare);
        return new Solutions(variables, rows, notes.stream().distinct().toList());
    }

    private void join(Strategy strategy) {
        if (shared.isEmpty()) {
            notes.add("the patterns share no variable, so every match of one goes with every match of the other");
        }
        Optional<String> onAnAxis = shared.stream()
                .filter(variable -> patterns.stream()
                        .allMatch(pattern -> pattern.subject().equals(variable)
                                || pattern.object().equals(variable)))
                .findFirst();
        if (strategy == Strategy.CHAIN) {
            chain();
        } else if (strategy == Strategy.INTERACTIVE && onAnAxis.isPresent()) {
            new JointDescent(store, patterns, onAnAxis.get(), watcher, progress).run(this::merge);
        } else {
            if (strategy == Strategy.INTERACTIVE) {
                notes.add(
                        "no shared variable is a subject or an object in both patterns, so there is nothing to descend together, and they were solved independently");
            }
            narrator.independently();
            List<Triple> first = matches(0, true, patterns.get(0));
            List<Triple> second = matches(1, false, patterns.get(1));
            narrator.merging(first.size(), second.size());
            merge(first, second);
        }
    }

    /** Starts with the pattern that has more constants, as it is likely to have fewer matches. */
    private void chain() {
        int lead =
                patterns.get(1).variables().size() < patterns.get(0).variables().size() ? 1 : 0;
        narrator.asChain();
        grouped(patterns.get(lead), matches(lead, true, patterns.get(lead))).forEach((values, leading) -> {
            List<Triple> following =
                    matches(1 - lead, false, patterns.get(1 - lead).with(shared, values));
            List<Triple> first = lead == 0 ? leading : following;
            List<Triple> second = lead == 0 ? following : leading;
            narrator.merging(first.size(), second.size());
            merge(first, second);
        });
    }

    private void merge(List<Triple> first, List<Triple> second) {
        Map<List<String>, List<Triple>> partners = grouped(patterns.get(1), second);
        List<String> ofFirst = patterns.get(0).variables();
        List<String> rest = variables.subList(ofFirst.size(), variables.size());
        for (Triple one : first) {
            for (Triple other : partners.getOrDefault(patterns.get(0).valuesOf(shared, one), List.of())) {
                add(Stream.concat(
                                patterns.get(0).valuesOf(ofFirst, one).stream(),
                                patterns.get(1).valuesOf(rest, other).stream())
                        .toList());
            }
        }
    }

    private Map<List<String>, List<Triple>> grouped(TriplePattern pattern, List<Triple> matches) {
        return matches.stream()
                .collect(Collectors.groupingBy(
                        triple -> pattern.valuesOf(shared, triple), LinkedHashMap::new, Collectors.toList()));
    }

    private List<Triple> matches(int side, boolean leads, TriplePattern pattern) {
        List<Triple> found = new ArrayList<>();
        match(side, leads, pattern, found::add);
        return found;
    }

    /** Each of the eight patterns is a cell, a row, a column or the whole matrix, of one tree or of several. */
    private void match(int side, boolean leads, TriplePattern pattern, Consumer<Triple> found) {
        List<String> candidates = store.candidates(pattern);
        OptionalInt row = store.dictionary().indexOf(Axis.ROWS, pattern.subject());
        OptionalInt column = store.dictionary().indexOf(Axis.COLUMNS, pattern.object());
        progress.report("Searching", rows.size(), 0);
        narrator.matching(side, leads, pattern, candidates.size(), row, column);
        long[] matches = {0};
        for (String predicate : candidates) {
            Instance tree = store.tree(predicate);
            Probe probe = watcher.on(side, predicate);
            PairConsumer report = (subject, object) -> Optional.of(store.triple(predicate, subject, object))
                    .filter(pattern::agreesWith)
                    .ifPresent(found.andThen(triple -> matches[0]++));
            if (row.isPresent() && column.isPresent()) {
                if (tree.structure().cell(row.getAsInt(), column.getAsInt(), probe)) {
                    report.accept(row.getAsInt(), column.getAsInt());
                }
            } else if (row.isPresent()) {
                tree.structure()
                        .neighbours(Axis.ROWS, row.getAsInt(), object -> report.accept(row.getAsInt(), object), probe);
            } else if (column.isPresent()) {
                tree.structure()
                        .neighbours(
                                Axis.COLUMNS,
                                column.getAsInt(),
                                subject -> report.accept(subject, column.getAsInt()),
                                probe);
            } else {
                tree.structure().range(tree.relation().bounds(), report, probe);
            }
        }
        narrator.matched(side, leads, pattern, matches[0]);
    }

    private void add(List<String> row) {
        if (rows.size() == MOST_SOLUTIONS) {
            throw new InputException(
                    "there are more than " + Words.count(MOST_SOLUTIONS, "solution") + "; give a variable a value");
        }
        rows.add(row);
        if (rows.size() % SOLUTIONS_PER_PROGRESS_REPORT == 0) {
            progress.report("Searching", rows.size(), 0);
        }
    }

    private static int compare(List<String> one, List<String> other) {
        int order = 0;
        for (int index = 0; order == 0 && index < one.size(); index++) {
            order = one.get(index).compareTo(other.get(index));
        }
        return order;
    }
}
