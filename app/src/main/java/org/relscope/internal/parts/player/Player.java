package org.relscope.internal.parts.player;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.core.trace.Call;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.picture.Playhead;

/** Moves through a trace: by steps, into a step's directory lookup, or by itself over time. */
public final class Player {
    private static final double SECONDS_PER_STEP = 2;
    private static final double SECONDS_PER_SWEEP = 1.1;
    private static final double SECONDS_PER_MOVE = 0.55;

    private final ReadOnlyObjectWrapper<Optional<Playhead>> playhead = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);

    /** Since the current step began, at normal speed. */
    private double elapsed = SECONDS_PER_STEP;

    private final ReadOnlyObjectWrapper<Set<Breakpoint>> breakpoints = new ReadOnlyObjectWrapper<>(Set.of());
    private final BooleanProperty reducesMotion = new SimpleBooleanProperty();

    /** No later step is shown, and nothing is told of those steps. */
    private final ObjectProperty<OptionalInt> heldAt = new SimpleObjectProperty<>(OptionalInt.empty());

    private Runnable whenHeldBack = () -> {};

    private final JobQueue jobs;
    private Consumer<Boolean> pairSeeker = forwards ->
            seek((now, progress) -> now.trace().stepOfPair(now.trace().pairToSeek(now.index(), forwards), progress));

    private IntFunction<List<Playhead>> companions = step -> List.of();

    /** Steps that are not in memory are fetched by a job. */
    public Player(JobQueue jobs) {
        this.jobs = jobs;
    }

    void holdAt(OptionalInt index) {
        heldAt.set(index);
    }

    /** Runs in place of a step forward that the hold forbids. */
    void whenHeldBack(Runnable action) {
        whenHeldBack = action;
    }

    /** True while a step is still to be predicted, so that later steps and the answer must not show. */
    public ObservableValue<Boolean> hidesFutureProperty() {
        return heldAt.map(OptionalInt::isPresent);
    }

    public boolean hidesFuture() {
        return heldAt.get().isPresent();
    }

    /** The last step that may be shown; 0 while there is no trace. */
    int furthest() {
        return Math.min(
                heldAt.get().orElse(Integer.MAX_VALUE),
                playhead().map(now -> now.trace().lastIndex()).orElse(0));
    }

    /** Such as "3 / 12". How many steps are left would tell whether a search ends early. */
    public ObservableValue<String> counter() {
        return Bindings.createStringBinding(
                () -> playhead()
                        .map(now -> Words.number(now.index() + 1L) + " / "
                                + (hidesFuture() ? "?" : Words.number(furthest() + 1L)))
                        .orElse(""),
                playhead,
                heldAt);
    }

    /** Whether another pair is found later, or may be for all that the student knows. */
    ObservableValue<Boolean> mayHaveLaterPair() {
        return Bindings.createBooleanBinding(
                () -> playhead()
                        .filter(now -> hidesFuture()
                                || now.frame().reports() < now.trace().last().reports())
                        .isPresent(),
                playhead,
                heldAt);
    }

    public ReadOnlyObjectProperty<Set<Breakpoint>> breakpointsProperty() {
        return breakpoints.getReadOnlyProperty();
    }

    public void toggle(Breakpoint breakpoint) {
        Set<Breakpoint> changed = new LinkedHashSet<>(breakpoints.get());
        if (!changed.remove(breakpoint)) {
            changed.add(breakpoint);
        }
        breakpoints.set(Collections.unmodifiableSet(changed));
    }

    public void clearBreakpoints() {
        breakpoints.set(Set.of());
    }

    /** Goes to the next step that has a breakpoint, or else to the last. */
    void runToBreakpoint() {
        Set<Breakpoint> stops = breakpoints.get();
        seek((now, progress) -> now.trace().nextStop(now.index(), stops, progress));
    }

    /** Goes to the step at which the next pair is found, or the previous one. */
    public void seekPair(boolean forwards) {
        pairSeeker.accept(forwards);
    }

    /** For a window that has more than this player to move. */
    public void seekPairsWith(Consumer<Boolean> seeker) {
        pairSeeker = seeker;
    }

    /** For a window that shows steps of other traces with each of this player's. They are fetched with it. */
    public void accompanyWith(IntFunction<List<Playhead>> steps) {
        companions = steps;
    }

    /** Goes on once the steps are in memory, unless another trace has been loaded by then. */
    public void whenAtHand(List<Playhead> steps, Runnable then) {
        if (steps.stream().allMatch(step -> step.trace().isAtHand(step.index()))) {
            then.run();
        } else {
            fetch((from, progress) -> {
                steps.forEach(step -> step.trace().around(step.index(), progress));
                return then;
            });
        }
    }

    /** While it is set, a step shows its end at once. */
    public BooleanProperty reducesMotionProperty() {
        return reducesMotion;
    }

    private boolean stopsAt(Playhead now) {
        return now.index() > now.excerpt().start()
                && breakpoints.get().stream()
                        .anyMatch(stop -> stop.stopsAt(
                                now.excerpt().frame(now.index() - 1).step(), now.step()));
    }

    /** Its phase is always 1; see {@link #phase}. */
    public ReadOnlyObjectProperty<Optional<Playhead>> playheadProperty() {
        return playhead.getReadOnlyProperty();
    }

    public Optional<Playhead> playhead() {
        return playhead.get();
    }

    /** 0 while there is no trace. */
    public int index() {
        return playhead().map(Playhead::index).orElse(0);
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** A factor; 1 is a pace for reading the captions. */
    public DoubleProperty speedProperty() {
        return speed;
    }

    /** How far the current step's animation has come, eased. */
    public double phase() {
        if (reducesMotion.get()) {
            return 1;
        }
        double linear = Math.min(
                1,
                elapsed
                        / (playhead()
                                        .filter(now -> now.action() instanceof Action.Counting)
                                        .isPresent()
                                ? SECONDS_PER_SWEEP
                                : SECONDS_PER_MOVE));
        return linear * linear * (3 - 2 * linear);
    }

    public void load(Optional<Playhead> start) {
        pause();
        show(start, false);
    }

    public void pause() {
        playing.set(false);
    }

    /** Playing from the last step starts again from the first. */
    void togglePlaying() {
        playhead().ifPresent(now -> {
            if (!playing.get()) {
                if (now.index() == now.trace().lastIndex()) {
                    show(Optional.of(Playhead.at(now.trace(), 0)), true);
                } else if (phase() == 1) {
                    elapsed = SECONDS_PER_STEP;
                }
            }
            playing.set(!playing.get());
        });
    }

    public void next() {
        pause();
        moveOn();
    }

    public void previous() {
        pause();
        playhead().ifPresent(now -> {
            if (now.stage().isPresent()) {
                int stage = now.stage().getAsInt();
                show(Optional.of(now.inStage(stage == 0 ? OptionalInt.empty() : OptionalInt.of(stage - 1))), false);
            } else {
                goTo(now.index() - 1);
            }
        });
    }

    /** Jumps to a step, or to the nearest that exists. */
    public void goTo(int index) {
        pause();
        playhead().ifPresent(now -> reach(now.trace(), Math.max(0, Math.min(furthest(), index)), false));
    }

    public void stepInto() {
        pause();
        playhead().filter(now -> now.action() instanceof Action.Counting).ifPresent(now -> {
            if (now.stage().isEmpty()) {
                show(Optional.of(now.inStage(OptionalInt.of(0))), false);
            } else {
                moveOn();
            }
        });
    }

    /** From a call, goes straight to its return; from a node, past all that lies below it. */
    public void stepOver() {
        playhead()
                .ifPresent(now -> goTo(now.calls().stream()
                        .reduce((outer, inner) -> inner)
                        .filter(call -> call.node()
                                .map(node -> node.equals(now.step().node()))
                                .orElse(call.start() == now.index()))
                        .map(Player::after)
                        .orElse(now.index() + 1)));
    }

    /** Leaves a directory lookup, or else the call that the step lies in. */
    public void stepOut() {
        playhead()
                .ifPresent(now -> goTo(now.calls().stream()
                        .filter(call -> now.stage().isEmpty()
                                && (call.node().isPresent()
                                        || (call.start() < now.index() && now.index() < call.end())))
                        .reduce((outer, inner) -> inner)
                        .map(Player::after)
                        .orElse(now.index())));
    }

    private static int after(Call call) {
        return call.end() + (call.node().isPresent() ? 1 : 0);
    }

    /** Lets time pass; returns whether there is more to animate. */
    public boolean advance(double seconds) {
        elapsed += seconds * (playing.get() ? speed.get() : Math.max(1, speed.get()));
        if (playing.get() && elapsed >= SECONDS_PER_STEP && !jobs.isBusy()) {
            moveOn();
            playing.set(playhead()
                    .filter(now -> now.index() < furthest() && !stopsAt(now))
                    .isPresent());
        }
        return playing.get() || phase() < 1;
    }

    private void moveOn() {
        playhead().ifPresent(now -> {
            if (now.stage().isPresent()
                    && now.stage().getAsInt() + 1
                            < now.lookup().orElseThrow().stages().size()) {
                show(Optional.of(now.inStage(OptionalInt.of(now.stage().getAsInt() + 1))), true);
            } else if (now.index() < furthest()) {
                reach(now.trace(), now.index() + 1, true);
            } else if (hidesFuture()) {
                whenHeldBack.run();
            }
        });
    }

    private void reach(Trace trace, int index, boolean animated) {
        Playhead wanted = Playhead.at(trace, index);
        whenAtHand(
                Stream.concat(Stream.of(wanted), companions.apply(index).stream())
                        .toList(),
                () -> show(Optional.of(wanted), animated));
    }

    private void seek(ToIntBiFunction<Playhead, Progress> search) {
        pause();
        playhead().ifPresent(now -> {
            if (now.trace().around(0).end() > now.trace().lastIndex()) {
                goTo(search.applyAsInt(now, Progress.NONE));
            } else {
                fetch((from, progress) -> {
                    int found = search.applyAsInt(from, progress);
                    return () -> goTo(found);
                });
            }
        });
    }

    /** Works from the current step, off the UI thread. It is dropped if a job before it loads another trace. */
    public void fetch(BiFunction<Playhead, Progress, Runnable> work) {
        playhead()
                .ifPresent(from -> jobs.submit(JobQueue.Kind.QUERY, () -> {
                    boolean isCurrent = playhead().map(Playhead::trace).equals(Optional.of(from.trace()));
                    return progress -> isCurrent ? work.apply(from, progress) : () -> {};
                }));
    }

    private void show(Optional<Playhead> moment, boolean animated) {
        elapsed = animated ? 0 : SECONDS_PER_STEP;
        playhead.set(moment);
    }
}
