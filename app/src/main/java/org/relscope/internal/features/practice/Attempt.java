package org.relscope.internal.features.practice;

import java.util.Map;
import java.util.Optional;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Feedback;
import org.relscope.internal.teach.practice.Problem;
import org.relscope.relation.Region;

/**
 * One task, and how far the student has come with it.
 *
 * @param feedback on the draft as it was last judged; it stays while the student acts on it
 * @param verdicts whether each line is right, by its number; an edit clears them
 */
record Attempt(
        Problem problem, Draft draft, Optional<Feedback> feedback, boolean showsHint, Map<Integer, Boolean> verdicts) {
    static Attempt at(Problem problem) {
        return new Attempt(problem, problem.start(), Optional.empty(), false, Map.of());
    }

    Task.Kind kind() {
        return problem.task().kind();
    }

    boolean is(Feedback.Outcome outcome) {
        return feedback.filter(said -> said.outcome() == outcome).isPresent();
    }

    boolean isSolved() {
        return is(Feedback.Outcome.RIGHT);
    }

    /** That an answer was unfinished is no longer worth saying once it has been added to. */
    Attempt with(Draft edited) {
        boolean isSame = edited.lines().equals(draft.lines());
        boolean staysTrue = isSame || !is(Feedback.Outcome.UNFINISHED);
        return new Attempt(
                problem,
                edited,
                feedback.filter(said -> staysTrue),
                showsHint && staysTrue,
                isSame ? verdicts : Map.of());
    }

    /** The part of the matrix that the hint is about. */
    Optional<Region> hinted() {
        return feedback.filter(said -> showsHint).flatMap(Feedback::cells);
    }
}
