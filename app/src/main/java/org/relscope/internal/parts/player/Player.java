package org.relscope.internal.parts.player;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Breakpoint;
import org.relscope.internal.trace.CallTree;
import org.relscope.internal.trace.Trace;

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

    /** No later step is shown. */
    private int heldAt = Integer.MAX_VALUE;

    void holdAt(int index) {
        heldAt = index;
    }

    private int furthest(Playhead now) {
        return Math.min(heldAt, now.trace().lastIndex());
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
        playhead()
                .ifPresent(now ->
                        goTo(IntStream.range(now.index() + 1, now.trace().lastIndex())
                                .filter(index -> stopsAt(now.trace(), index))
                                .findFirst()
                                .orElse(now.trace().lastIndex())));
    }

    /** While it is set, a step shows its end at once. */
    public BooleanProperty reducesMotionProperty() {
        return reducesMotion;
    }

    private boolean stopsAt(Trace trace, int index) {
        return breakpoints.get().stream().anyMatch(breakpoint -> breakpoint.stopsAt(trace, index));
    }

    /** Its phase is always 1; see {@link #phase}. */
    public ReadOnlyObjectProperty<Optional<Playhead>> playheadProperty() {
        return playhead.getReadOnlyProperty();
    }

    public Optional<Playhead> playhead() {
        return playhead.get();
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
        show(playhead().map(now -> Playhead.at(now.trace(), Math.max(0, Math.min(furthest(now), index)))), false);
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

    /** From a call, goes straight to its return. */
    public void stepOver() {
        playhead()
                .ifPresent(now ->
                        goTo(Math.max(now.index() + 1, now.trace().calls().endOf(now.index()))));
    }

    /** Leaves a directory lookup, or else goes to the return of the call that the step lies in. */
    public void stepOut() {
        playhead().ifPresent(now -> {
            CallTree calls = now.trace().calls();
            int inside = now.action() instanceof Action.Return
                    ? calls.callerOf(now.index()).orElseThrow()
                    : now.index();
            goTo(
                    now.stage().isPresent()
                            ? now.index()
                            : calls.endOf(calls.callerOf(inside).orElse(inside)));
        });
    }

    /** Lets time pass; returns whether there is more to animate. */
    public boolean advance(double seconds) {
        elapsed += seconds * (playing.get() ? speed.get() : Math.max(1, speed.get()));
        if (playing.get() && elapsed >= SECONDS_PER_STEP) {
            moveOn();
            playing.set(playhead()
                    .filter(now -> now.index() < furthest(now) && !stopsAt(now.trace(), now.index()))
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
            } else if (now.index() < furthest(now)) {
                show(Optional.of(Playhead.at(now.trace(), now.index() + 1)), true);
            }
        });
    }

    private void show(Optional<Playhead> moment, boolean animated) {
        elapsed = animated ? 0 : SECONDS_PER_STEP;
        playhead.set(moment);
    }
}
