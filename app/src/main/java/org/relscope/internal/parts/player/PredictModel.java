package org.relscope.internal.parts.player;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.teach.exercise.Question;
import org.relscope.internal.teach.exercise.Questions;

/**
 * Predict mode: holds a player before each step that can be asked for, until it has been answered, and keeps the score. A
 * question stays, with what was said of its answer, until the student goes on.
 */
public final class PredictModel {
    private final Player player;
    private final Function<Playhead, List<Playhead>> subjects;
    private final BooleanProperty isOn = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Turn>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Score> score = new ReadOnlyObjectWrapper<>(new Score(0, 0));
    private Optional<Trace> trace = Optional.empty();

    /** The first question that has not been answered, which the player is held before. */
    private Optional<Turn> upcoming = Optional.empty();

    /** The question that has just been answered, until the student goes on. */
    private Optional<Turn> answered = Optional.empty();

    /** The question before a step, and how the student has fared with it. */
    record Turn(int step, Question question, Outcome outcome, String feedback) {
        Turn with(Outcome newOutcome, String newFeedback) {
            return new Turn(step, question, newOutcome, newFeedback);
        }

        boolean isOpen() {
            return outcome == Outcome.UNTRIED || outcome == Outcome.WRONG;
        }
    }

    enum Outcome {
        UNTRIED,
        WRONG,
        RIGHT,
        GIVEN_UP
    }

    /** Only the first try at a question counts. */
    record Score(int right, int asked) {}

    /** {@code subjects} gives, for a step of the player, the steps that may be asked about before it. */
    public PredictModel(Player player, Function<Playhead, List<Playhead>> subjects) {
        this.subjects = subjects;
        this.player = player;
        player.whenHeldBack(this::goOn);
        isOn.subscribe((before, on) -> {
            player.pause();
            if (on
                    && player.playhead()
                            .filter(now -> now.index() == now.trace().lastIndex())
                            .isPresent()) {
                player.goTo(0);
            }
            score.set(new Score(0, 0));
            begin();
        });
        player.playheadProperty().subscribe((before, now) -> {
            if (now.map(Playhead::trace).equals(trace)) {
                answered = answered.filter(turn -> turn.step() == player.index());
                publish();
            } else {
                begin();
            }
        });
    }

    public BooleanProperty onProperty() {
        return isOn;
    }

    /** Present while the player stands just before the step that is asked for, or on the one just answered. */
    ReadOnlyObjectProperty<Optional<Turn>> turnProperty() {
        return shown.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Score> scoreProperty() {
        return score.getReadOnlyProperty();
    }

    /** Text that is no answer of the wanted form costs nothing. */
    public void answer(String typed) {
        openTurn().ifPresent(turn -> {
            try {
                Question.Judgement judgement = turn.question().judge(typed);
                if (judgement.isRight()) {
                    conclude(turn, Outcome.RIGHT, "Right: " + turn.question().right() + ".");
                } else {
                    count(turn, Outcome.WRONG);
                    keepOpen(turn.with(Outcome.WRONG, judgement.explanation() + " Try again."));
                }
            } catch (InputException malformed) {
                keepOpen(turn.with(turn.outcome(), malformed.getMessage() + "."));
            }
        });
    }

    /** A cell answers only for a pair, and an entry or a node only for a position, so that no click does the work. */
    public void answerByPointing(Picture picture, Selection clicked) {
        openTurn().ifPresent(turn -> {
            Optional<String> meant = clicked instanceof Selection.OfCell cell
                    ? turn.question().answerAt(cell.row(), cell.column())
                    : picture.focusOn(clicked).spans().stream()
                            .limit(clicked instanceof Selection.OfEntry ? 1 : Long.MAX_VALUE)
                            .flatMap(span -> turn.question().answerAt(span.first()).stream())
                            .findFirst();
            meant.ifPresentOrElse(
                    this::answer,
                    () -> keepOpen(turn.with(turn.outcome(), "A click there does not answer this question.")));
        });
    }

    public void giveUp() {
        openTurn()
                .ifPresent(turn -> conclude(
                        turn,
                        Outcome.GIVEN_UP,
                        "The answer is " + turn.question().right() + "."));
    }

    /** Goes to the next question, or to the last step if there is none. */
    public void goOn() {
        answered = Optional.empty();
        player.goTo(Integer.MAX_VALUE);
        publish();
    }

    private Optional<Turn> openTurn() {
        return shown.get().filter(Turn::isOpen);
    }

    private void count(Turn turn, Outcome outcome) {
        if (turn.outcome() == Outcome.UNTRIED) {
            Score before = score.get();
            score.set(new Score(before.right() + (outcome == Outcome.RIGHT ? 1 : 0), before.asked() + 1));
        }
    }

    private void keepOpen(Turn turn) {
        upcoming = Optional.of(turn);
        publish();
    }

    /** Shows the step that was asked for. */
    private void conclude(Turn turn, Outcome outcome, String feedback) {
        count(turn, outcome);
        lookBeyond(turn.step());
        // This leaves a directory lookup, whose stages would come before the step.
        player.goTo(turn.step() - 1);
        answered = Optional.of(turn.with(outcome, feedback));
        player.next();
        publish();
    }

    private void begin() {
        trace = player.playhead().map(Playhead::trace);
        answered = Optional.empty();
        lookBeyond(player.index());
        publish();
    }

    private void lookBeyond(int known) {
        int last = trace.filter(steps -> isOn.get()).map(Trace::lastIndex).orElse(0);
        upcoming = IntStream.rangeClosed(known + 1, last)
                .mapToObj(step -> subjects.apply(Playhead.at(trace.orElseThrow(), step)).stream()
                        .flatMap(asked -> Questions.before(asked.trace(), asked.index()).stream())
                        .findFirst()
                        .map(question -> new Turn(step, question, Outcome.UNTRIED, "")))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(first -> first);
        player.holdAt(upcoming.stream().mapToInt(turn -> turn.step() - 1).findFirst());
    }

    private void publish() {
        shown.set(answered.or(() -> upcoming.filter(turn -> player.index() == turn.step() - 1)));
    }
}
