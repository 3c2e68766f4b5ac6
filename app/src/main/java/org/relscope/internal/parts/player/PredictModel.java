package org.relscope.internal.parts.player;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.teach.exercise.Question;
import org.relscope.internal.teach.exercise.Questions;
import org.relscope.relation.Region;

/** Predict mode: holds a player before each step that can be asked for, until it has been answered, and keeps the score. */
public final class PredictModel {
    private final Player player;
    private final Function<Trace, List<Trace>> subjects;
    private final BooleanProperty isOn = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Asked>> upcoming = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Question>> question = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Feedback>> feedback = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Score> score = new ReadOnlyObjectWrapper<>(new Score(0, 0));
    private Optional<Trace> trace = Optional.empty();

    private record Asked(int step, Question question) {}

    record Score(int right, int asked) {}

    /** What is said of the last answer. */
    record Feedback(Kind kind, String text) {
        public enum Kind {
            RIGHT,
            WRONG,
            NEUTRAL
        }
    }

    /** {@code subjects} gives, for the trace on the player, those of the same length whose steps are asked for. */
    public PredictModel(Player player, Function<Trace, List<Trace>> subjects) {
        this.subjects = subjects;
        this.player = player;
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
                publish();
            } else {
                begin();
            }
        });
    }

    public BooleanProperty onProperty() {
        return isOn;
    }

    /** Present while the player stands just before the step that is asked for. */
    ReadOnlyObjectProperty<Optional<Question>> questionProperty() {
        return question.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Feedback>> feedbackProperty() {
        return feedback.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Score> scoreProperty() {
        return score.getReadOnlyProperty();
    }

    /** True while a question is still to come, so that later steps and the answer must not show. */
    public ObservableValue<Boolean> hidesFutureProperty() {
        return upcoming.map(Optional::isPresent);
    }

    /** Text that is no answer of the wanted form costs nothing, and the question stays. */
    public void answer(String typed) {
        question.get().ifPresent(asked -> {
            try {
                Question.Judgement judgement = asked.judge(typed);
                pass(
                        judgement.isRight()
                                ? new Feedback(Feedback.Kind.RIGHT, "Right: " + asked.right() + ".")
                                : new Feedback(Feedback.Kind.WRONG, judgement.explanation()));
            } catch (InputException malformed) {
                feedback.set(Optional.of(new Feedback(Feedback.Kind.NEUTRAL, malformed.getMessage() + ".")));
            }
        });
    }

    /** Counts as asked, and not as right. */
    public void giveUp() {
        question.get().ifPresent(asked -> pass(new Feedback(Feedback.Kind.NEUTRAL, "It is " + asked.right() + ".")));
    }

    public void goToQuestion() {
        player.goTo(Integer.MAX_VALUE);
    }

    public void answerByPointing(Focus focus) {
        question.get()
                .ifPresent(asked -> Stream.concat(
                                focus
                                        .region()
                                        .filter(Region::isCell)
                                        .flatMap(cell -> asked.answerAt(cell.firstRow(), cell.firstColumn()))
                                        .stream(),
                                focus.spans().stream().flatMap(span -> asked.answerAt(span.first()).stream()))
                        .findFirst()
                        .ifPresent(this::answer));
    }

    private void pass(Feedback said) {
        score.set(new Score(
                score.get().right() + (said.kind() == Feedback.Kind.RIGHT ? 1 : 0),
                score.get().asked() + 1));
        int step = upcoming.get().orElseThrow().step();
        lookBeyond(step);
        player.goTo(step - 1);
        player.next();
        feedback.set(Optional.of(said));
    }

    private void begin() {
        trace = player.playhead().map(Playhead::trace);
        feedback.set(Optional.empty());
        lookBeyond(player.playhead().map(Playhead::index).orElse(0));
    }

    private void lookBeyond(int known) {
        List<Trace> traces = trace.filter(steps -> isOn.get()).map(subjects).orElse(List.of());
        upcoming.set(IntStream.rangeClosed(
                        known + 1, traces.isEmpty() ? 0 : traces.get(0).lastIndex())
                .mapToObj(step -> traces.stream()
                        .flatMap(steps -> Questions.before(steps, step).stream())
                        .findFirst()
                        .map(made -> new Asked(step, made)))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(first -> first));
        player.holdAt(upcoming.get().map(asked -> asked.step() - 1).orElse(Integer.MAX_VALUE));
        publish();
    }

    private void publish() {
        question.set(upcoming.get()
                .filter(asked -> player.playhead()
                        .filter(now -> now.index() == asked.step() - 1)
                        .isPresent())
                .map(Asked::question));
    }
}
