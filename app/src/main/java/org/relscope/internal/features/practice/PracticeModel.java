package org.relscope.internal.features.practice;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.parts.controls.VerdictBanner;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Examiner;
import org.relscope.internal.teach.practice.Feedback;
import org.relscope.internal.teach.practice.Problem;

/** The state of the practice window. Its tasks are so small that nothing here needs a job. */
final class PracticeModel {
    private final Mastery mastery;
    private final Random random;
    private final StructureSpec opened;
    private final ReadOnlyObjectWrapper<Attempt> attempt = new ReadOnlyObjectWrapper<>();
    private final Deque<Draft> earlier = new ArrayDeque<>();
    private final BooleanProperty isTried = new SimpleBooleanProperty();
    private StructureType type;
    private boolean isWarmUp;

    private boolean wasRightAtOnce;

    /** It begins with the first kind of task that is not yet mastered, on the open structure if that can be practised. */
    PracticeModel(StructureSpec opened, Preferences preferences, Random random) {
        this.opened = opened;
        this.random = random;
        mastery = new Mastery(preferences);
        type = Mastery.structures().contains(opened.type()) ? opened.type() : Catalogue.standard();
        begin(
                type,
                Problem.KINDS.stream()
                        .filter(kind -> !mastery.of(type, kind).isMastered())
                        .findFirst()
                        .orElse(Task.Kind.WRITE));
    }

    /** On the structure that is being practised. */
    ObservableValue<Mastery.Standing> standingIn(Task.Kind kind) {
        return Bindings.createObjectBinding(() -> mastery.of(type, kind), attempt, isTried);
    }

    ReadOnlyObjectProperty<Attempt> attemptProperty() {
        return attempt.getReadOnlyProperty();
    }

    Attempt attempt() {
        return attempt.get();
    }

    StructureType type() {
        return type;
    }

    Mastery mastery() {
        return mastery;
    }

    /** Until a student has solved a task of a kind, it is smaller, and the matrix shows what each slot stands for. */
    boolean isWarmUp() {
        return isWarmUp;
    }

    void begin(StructureType structure, Task.Kind kind) {
        type = structure;
        isWarmUp = !Problem.isOnDirectory(kind, type) && mastery.of(type, kind).solved() == 0;
        isTried.set(false);
        earlier.clear();
        attempt.set(Attempt.at(Problem.of(kind, opened.switchedTo(type), isWarmUp, random)));
    }

    void next() {
        begin(type, attempt().kind());
    }

    void forget() {
        mastery.forget();
        next();
    }

    /** A solved task can still be looked through, but not changed. */
    void edit(UnaryOperator<Draft> change) {
        Draft before = attempt().draft();
        Draft after = change.apply(before);
        if (after.lines().equals(before.lines())) {
            attempt.set(attempt().with(after));
        } else if (!attempt().isSolved()) {
            earlier.push(before);
            attempt.set(attempt().with(after));
        }
    }

    /** A click flips a bit. In an update the first only moves the cursor, as it may be the place of a group. */
    void click(Draft.Place place) {
        boolean onlyMoves = attempt().isSolved()
                || (attempt().problem().isEdited()
                        && !attempt().draft().cursor().equals(place));
        edit(draft -> onlyMoves ? draft.at(place) : draft.at(place).flipped());
    }

    void undo() {
        if (!earlier.isEmpty() && !attempt().isSolved()) {
            attempt.set(attempt().with(earlier.pop()));
        }
    }

    /** What Enter does: it checks the answer or, once that is right, sets the next task. */
    void goOn() {
        if (attempt().isSolved()) {
            next();
        } else {
            judge(false);
        }
    }

    /** A hint on an answer that is right already only says so, and costs nothing. */
    void hint() {
        if (!attempt().isSolved()) {
            judge(true);
        }
    }

    /** To see it before the task is solved counts as help. */
    Trace modelAnswer() {
        noteTry(false);
        return attempt().problem().modelAnswer().get();
    }

    private void judge(boolean showsHint) {
        Attempt now = attempt();
        Examiner examiner = new Examiner(now.problem(), now.draft());
        Feedback feedback = examiner.feedback();
        boolean isRight = feedback.outcome() == Feedback.Outcome.RIGHT;
        boolean isFinished = feedback.outcome() != Feedback.Outcome.UNFINISHED;
        if (isFinished || showsHint) {
            noteTry(isRight);
        }
        if (isRight) {
            mastery.noteSolved(type, now.kind());
        }
        Optional<Draft.Place> place =
                showsHint ? feedback.place() : examiner.firstBlank().filter(blank -> !isFinished);
        attempt.set(new Attempt(
                now.problem(),
                place.map(now.draft()::at).orElse(now.draft()),
                Optional.of(feedback),
                showsHint,
                isFinished ? examiner.verdicts(isRight) : Map.of()));
    }

    private void noteTry(boolean isRight) {
        if (!isTried.get()) {
            wasRightAtOnce = isRight;
            mastery.noteFirstTry(type, attempt().kind(), isRight);
            isTried.set(true);
        }
    }

    /** What is said under the task. */
    VerdictBanner.Statement statement() {
        Attempt now = attempt();
        if (now.feedback().isEmpty()) {
            return VerdictBanner.Statement.inviting(invitation(), keys());
        }
        Feedback said = now.feedback().get();
        return switch (said.outcome()) {
            case RIGHT -> VerdictBanner.Statement.of(true, "Right!", List.of(praise()));
            case WRONG ->
                VerdictBanner.Statement.of(
                        false,
                        said.cause(),
                        List.of(now.showsHint() ? said.hint() : "Mend it and check again, or press H for a hint."));
            case UNFINISHED ->
                now.showsHint()
                        ? VerdictBanner.Statement.inviting(soFar(now, said), said.hint())
                        : VerdictBanner.Statement.inviting(said.cause(), keys());
        };
    }

    /** A hint is about the first slot that is wrong or empty. */
    private static String soFar(Attempt now, Feedback said) {
        if (now.draft().lines().equals(now.problem().start().lines())) {
            return "Here is where to begin.";
        }
        return said.place().map(now.draft()::at).filter(Draft::isAtBlank).isPresent()
                ? "All is right up to here."
                : "There is a mistake in what you have so far.";
    }

    private String praise() {
        Mastery.Standing standing = mastery.of(type, attempt().kind());
        return (standing.isMastered()
                        ? "You have mastered this kind of task."
                        : wasRightAtOnce
                                ? (Mastery.NEEDED - standing.streak())
                                        + " more at the first try, and you have mastered this kind of task."
                                : "To master this kind of task, get " + Mastery.NEEDED
                                        + " in a row right at the first try.")
                + " Press Enter for another.";
    }

    /** Every task on a bitmap or a string is answered as one on rank and select is. */
    private Task.Kind manner() {
        return attempt().problem().isForm() ? Task.Kind.COUNT : attempt().kind();
    }

    private String invitation() {
        return switch (manner()) {
            case WRITE ->
                isWarmUp
                        ? "A warm-up: the matrix shows what each slot stands for."
                        : "Type the bits, or click the ones.";
            case DECODE -> "Click the cells of the matrix that are pairs.";
            case UPDATE -> "The arrays are as they were before. Change them.";
            case COUNT, TRACE -> "Type a number or a bit in each slot.";
        };
    }

    private String keys() {
        return switch (manner()) {
            case WRITE -> "The tree grows with each 0 and 1. Backspace goes back, and Enter checks.";
            case DECODE -> "Or move with the arrow keys, and flip a cell with Space. Enter checks.";
            case UPDATE ->
                "Move with the arrow keys or a click. Space flips, + inserts before the cursor, − removes, and Enter checks.";
            case COUNT, TRACE ->
                "After a number, Space moves to the next slot. The arrow keys move too, and Enter checks.";
        };
    }
}
