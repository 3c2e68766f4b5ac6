package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * What is to be measured.
 *
 * @param relation the one that the baselines are of; a trial may be on another
 * @param tasks those that are timed
 * @param counted those whose costs are counted
 */
public record Plan(
        Relation relation, List<Trial> trials, List<TimedTask> tasks, List<TimedTask> counted, Effort effort) {

    public Plan {
        counted = counted.stream().filter(TimedTask::isCounted).toList();
        tasks.stream()
                .filter(TimedTask::needsSequence)
                .forEach(task -> Sequences.required(relation, Operation.valueOf(task.name())));
    }

    public static Plan of(Relation relation, List<Setup> setups, List<TimedTask> tasks, Effort effort) {
        Subject subject = Subject.of(relation);
        return new Plan(
                relation, setups.stream().map(setup -> Trial.of(setup, subject)).toList(), tasks, tasks, effort);
    }

    public Plan counting(List<TimedTask> others) {
        return new Plan(relation, trials, tasks, others, effort);
    }

    public Plan uncounted() {
        return counting(List.of());
    }

    /** Counts all the tasks, and times none. */
    public Plan onlyCounting() {
        return new Plan(relation, trials, List.of(), tasks, effort);
    }

    public Plan with(List<Trial> others) {
        return new Plan(relation, others, tasks, counted, effort);
    }

    /** The task to chart unless the user chooses another. */
    public TimedTask mainTask() {
        return Stream.of(TimedTask.SUCCESSORS, TimedTask.RANK)
                .filter(tasks::contains)
                .findFirst()
                .orElse(tasks.isEmpty() ? TimedTask.SUCCESSORS : tasks.get(0));
    }

    public boolean isSweep() {
        return trials.stream().anyMatch(trial -> trial.setting().isPresent());
    }

    /** Whether all trials store as many pairs and answer the same questions, so that one can beat another. */
    public boolean isContest() {
        return trials.stream()
                        .map(Trial::subject)
                        .map(subject -> List.of(subject.relation().pairs(), subject.rangeSide(), subject.emptyCells()))
                        .distinct()
                        .count()
                <= 1;
    }

    /** How the figures come about, in enough words to go under a chart. */
    public String method() {
        List<String> sentences = new ArrayList<>(
                List.of("Sizes include the directories, and parameters that are not named have their defaults."));
        if (!tasks.isEmpty()) {
            sentences.add("Tasks take turns on one thread, in rounds of " + effort.roundMillis()
                    + " ms" + (ThreadClock.IS_EXACT ? ", by the thread's processor time" : "")
                    + ". The slower half of a task's rounds is dropped as warm-up or disturbance; its time is the median of"
                    + " the rest, and its spread their range. Queries have seeded random arguments" + rangeClause()
                    + ".");
        }
        if (tasks.stream().anyMatch(TimedTask::isUpdate)) {
            sentences.add(
                    "Updates take pairs out and put them back; a static structure must be built again, and shows the time of that.");
        }
        if (tasks.stream().anyMatch(task -> task.setOperation().isPresent())) {
            sentences.add("Set operations take the relation and a copy with a tenth of its pairs moved.");
        }
        if (tasks.stream().anyMatch(TimedTask::needsSequence)) {
            sentences.add("Symbols are asked for as often as they occur, and every select finds one.");
        }
        if (!counted.isEmpty() && counted.stream().allMatch(TimedTask::needsSequence)) {
            sentences.add(
                    "Counts are means over up to " + Counts.CELLS + " positions or " + Counts.RANGES + " ranges.");
        } else if (!counted.isEmpty()) {
            sentences.add("Counts are means over up to " + Counts.CELLS + " cells, " + Counts.LINES + " lines or "
                    + Counts.RANGES + " ranges.");
        }
        sentences.add("A build is given up after " + Comparer.BUILD_SECONDS + " s.");
        if (effort.equals(Effort.FIRST_LOOK)) {
            sentences.add("This is a first look, taken while Java is still compiling; a longer run is steadier.");
        }
        return String.join(" ", sentences);
    }

    private String rangeClause() {
        List<Region> ranges =
                trials.stream().map(trial -> trial.subject().range()).distinct().toList();
        return tasks.contains(TimedTask.RANGE) && ranges.size() == 1
                ? ", and a range is "
                        + Words.size(ranges.get(0).height(), ranges.get(0).width())
                : "";
    }
}
