package org.relscope.internal.picture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Call;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;

/**
 * A moment in a trace.
 *
 * @param stage after "step into", which stage of the step's directory lookup is shown
 * @param phase how far the step's animation has come, from 0 to 1
 */
public record Playhead(Trace trace, int index, OptionalInt stage, double phase) {
    /** A step whose animation is over. */
    public static Playhead at(Trace trace, int index) {
        return new Playhead(trace, Objects.checkIndex(index, trace.frames().size()), OptionalInt.empty(), 1);
    }

    /** One side's part in a step of a parallel trace. */
    public static Playhead at(ParallelTrace parallel, int side, int step) {
        return at(parallel.sides().get(side), parallel.stepOn(side, step));
    }

    public Frame frame() {
        return excerpt().frame(index);
    }

    /** The steps around this one. */
    public Excerpt excerpt() {
        return trace.around(index);
    }

    /** Those that the step opens or lies in, the outermost first. */
    public List<Call> calls() {
        return excerpt().callsAt(index);
    }

    public Step step() {
        return frame().step();
    }

    public Action action() {
        return step().action();
    }

    /** What "step into" would show, if this step is a rank or a select. */
    public Optional<Lookup> lookup() {
        return action() instanceof Action.Counting counting
                ? Optional.of(counting.lookup().get())
                : Optional.empty();
    }

    public String caption() {
        return stage.isPresent()
                ? lookup().orElseThrow().stages().get(stage.getAsInt()).caption()
                : step().caption();
    }

    public Playhead atPhase(double newPhase) {
        return new Playhead(trace, index, stage, newPhase);
    }

    public Playhead inStage(OptionalInt newStage) {
        return new Playhead(trace, index, newStage, phase);
    }
}
