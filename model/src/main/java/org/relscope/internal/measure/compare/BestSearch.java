package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * Searches for the smallest set-up, or the fastest at a task. It takes each structure from its defaults, tries the
 * candidates of one parameter at a time, keeps the best, and goes round until nothing improves. Sizes are quick to get,
 * so for the smallest it then tries every combination, if there are few.
 */
public final class BestSearch {
    /** No further value is tried for a structure that has taken this long. */
    private static final int SECONDS_PER_STRUCTURE = 20;

    private static final int MOST_LAPS = 3;
    private static final int MOST_COMBINATIONS = 100;

    /** A time must be this much better to count, or the search would follow the noise. */
    private static final double LEAST_GAIN = 0.05;

    private final Relation relation;
    private final Optional<TimedTask> task;
    private final Effort effort;
    private final Progress progress;
    private final Set<Setup> tried = new HashSet<>();
    private final List<String> cutShort = new ArrayList<>();

    private BestSearch(Relation relation, Optional<TimedTask> task, Effort effort, Progress progress) {
        this.relation = relation;
        this.task = task;
        this.effort = effort;
        this.progress = progress;
    }

    /** Without a task, for the smallest. The report has the best set-up of each structure, the winner first. */
    public static Report run(
            Relation relation,
            List<Setup> starts,
            Optional<TimedTask> task,
            Effort effort,
            Progress progress,
            Consumer<Report> listener) {
        BestSearch search = new BestSearch(relation, task, effort, progress);
        List<Measurement> best = new ArrayList<>(
                Comparer.run(search.plan(starts, effort), progress, soFar -> listener.accept(Report.of(soFar)))
                        .measurements());
        search.tried.addAll(starts);
        for (int i = 0; i < best.size(); i++) {
            best.set(i, search.improve(best.get(i), i, best.size()));
            listener.accept(search.report(best, false));
        }
        // Times from different moments cannot be compared, so the finalists meet once more.
        return search.report(
                task.isEmpty()
                        ? best
                        : Comparer.run(search.plan(setupsOf(best), effort), progress, soFar -> {})
                                .measurements(),
                true);
    }

    /** Such as "smallest" or "fastest at successors". */
    public static String goal(Optional<TimedTask> task) {
        return task.map(chosen -> "fastest at " + chosen.title()).orElse("smallest");
    }

    private Measurement improve(Measurement start, int done, int total) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_PER_STRUCTURE);
        String title = start.trial().setup().type().title();
        Progress searching = (stage, part, parts) -> {
            progress.report("Searching the " + title, done, total);
            if (System.nanoTime() > deadline) {
                throw new OutOfTime();
            }
        };
        Measurement best = start;
        try {
            for (int lap = 0, before = -1; lap < MOST_LAPS && before < tried.size() && start.wasBuilt(); lap++) {
                before = tried.size();
                for (String name : start.trial().setup().names()) {
                    best = challenge(best, variants(best.trial().setup(), name), searching);
                }
            }
            for (Setup rival : task.isEmpty() && start.wasBuilt()
                    ? combinations(start.trial().setup())
                    : List.<Setup>of()) {
                best = challenge(best, List.of(rival), searching);
            }
        } catch (OutOfTime late) {
            cutShort.add(title);
        }
        return best;
    }

    private List<Setup> variants(Setup setup, String name) {
        boolean matters = Candidates.isSearched(name)
                || (name.equals(Setup.METHOD)
                        && task.flatMap(TimedTask::setOperation).isPresent());
        return matters
                ? Candidates.of(setup, name).stream()
                        .map(value -> setup.with(name, value))
                        .toList()
                : List.of(setup);
    }

    /** None if there are too many. */
    private List<Setup> combinations(Setup start) {
        List<Setup> all = List.of(start);
        for (String name : start.names()) {
            all = all.stream().flatMap(setup -> variants(setup, name).stream()).toList();
            if (all.size() > MOST_COMBINATIONS) {
                return List.of();
            }
        }
        return all;
    }

    private Measurement challenge(Measurement holder, List<Setup> candidates, Progress searching) {
        List<Setup> rivals = new ArrayList<>(candidates);
        rivals.removeAll(tried);
        if (rivals.isEmpty()) {
            return holder;
        }
        task.ifPresent(timed -> rivals.add(0, holder.trial().setup()));
        Effort brief = new Effort(effort.roundMillis(), effort.rounds() / 20, effort.seconds());
        List<Measurement> measured =
                Comparer.run(plan(rivals, brief), searching, soFar -> {}).measurements();
        tried.addAll(rivals);
        Measurement held = task.isEmpty() ? holder : measured.get(0);
        double toBeat = score(held) * (task.isEmpty() ? 1 : 1 - LEAST_GAIN);
        return measured.stream()
                .filter(each -> score(each) < toBeat)
                .min(Comparator.comparingDouble(this::score))
                .orElse(held);
    }

    private double score(Measurement measurement) {
        return task.map(measurement::nanos)
                .orElse(measurement.wasBuilt() ? (double) measurement.sizeBits() : Double.POSITIVE_INFINITY);
    }

    private Plan plan(List<Setup> setups, Effort chosen) {
        return Plan.of(relation, setups, task.stream().toList(), chosen).uncounted();
    }

    private Report report(List<Measurement> best, boolean isFinal) {
        List<Measurement> ranked =
                best.stream().sorted(Comparator.comparingDouble(this::score)).toList();
        Optional<Setup> winner = ranked.stream()
                .filter(each -> Double.isFinite(score(each)))
                .findFirst()
                .map(each -> each.trial().setup());
        String preface = "Of " + Words.count(tried.size(), "set-up") + " tried" + (isFinal ? "" : " so far") + ", "
                + winner.map(Setup::line).orElse("none") + " is the " + goal(task)
                + ". The table has the best set-up of each structure."
                + (cutShort.isEmpty()
                        ? ""
                        : " It stopped after " + SECONDS_PER_STRUCTURE + " s on: " + String.join(", ", cutShort) + ".");
        return new Report(
                new Comparison(plan(setupsOf(ranked), effort), ranked), preface, List.of(), List.of(), winner);
    }

    private static List<Setup> setupsOf(List<Measurement> measurements) {
        return measurements.stream().map(each -> each.trial().setup()).toList();
    }

    /** Leaves a construction that is under way. */
    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
