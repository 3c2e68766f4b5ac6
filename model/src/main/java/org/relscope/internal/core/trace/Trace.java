package org.relscope.internal.core.trace;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;

/**
 * The record of one operation. It is a value: the picture at step n depends only on the trace and n. Of a long one only
 * some steps are in memory, and asking for another runs the operation again.
 */
public final class Trace {
    private final Replay replay;
    private final int side;
    private final Recorder.Result run;

    Trace(Replay replay, int side) {
        this.replay = replay;
        this.side = side;
        run = replay.firstRun(side);
    }

    public Query query() {
        return run.query();
    }

    public Answer answer() {
        return run.answer();
    }

    public Numbering numbering() {
        return last().structure().numbering();
    }

    public int lastIndex() {
        return run.steps() - 1;
    }

    public Frame first() {
        return run.excerpt().frame(0);
    }

    /** It gives the answer. */
    public Frame last() {
        return run.last();
    }

    /** Going through all of a long one takes a run for each page. */
    public List<Frame> frames() {
        return new AbstractList<>() {
            @Override
            public Frame get(int index) {
                return around(Objects.checkIndex(index, size())).frame(index);
            }

            @Override
            public int size() {
                return run.steps();
            }
        };
    }

    /** Whether a step can be had without running the operation again. */
    public boolean isAtHand(int index) {
        return replay.atHand(side, index).isPresent();
    }

    public Excerpt around(int index) {
        return around(index, Progress.NONE);
    }

    public Excerpt around(int index, Progress progress) {
        return replay.load(side, index, progress);
    }

    public boolean hasCalls() {
        return run.hasCalls();
    }

    /** The query that a step works on: that of the call which it makes or lies in, and otherwise the trace's own. */
    public Query queryAt(int index) {
        return around(index).callsAt(index).stream()
                .flatMap(call -> call.opening().flatMap(step -> ((Action.Call) step.action()).query()).stream())
                .reduce(query(), (outer, inner) -> inner);
    }

    /** Of very many, only the first and the latest. */
    public List<Region> reportedBy(int index) {
        return around(index).coverage().reportedBy(index);
    }

    /** It may be false of a node that was visited long before, unless {@link #knowsVisitsOn} its level. */
    public boolean hasVisited(NodeId node, int index) {
        return around(index).coverage().hasVisited(node, index);
    }

    public boolean knowsVisitsOn(int level, int index) {
        return around(index).coverage().knowsVisitsOn(level);
    }

    /** Lately. An update moves bits, so there a position that was read may no longer mean the same bit. */
    public boolean hasRead(Position position, int index) {
        return !query().operation().isUpdate() && around(index).coverage().hasRead(position, index);
    }

    /** The number of the next report after a step, or of the previous one, counting from 1. */
    public int pairToSeek(int index, boolean forwards) {
        Frame frame = frames().get(index);
        return frame.reports() + (forwards ? 1 : frame.step().action() instanceof Action.Report ? -1 : 0);
    }

    /** The step of a report, or the first or the last step if there is no such report. It is then at hand. */
    public int stepOfPair(int number, Progress progress) {
        int checkpoint = 0;
        while (checkpoint < run.checkpoints().size() && run.checkpoints().get(checkpoint) < number) {
            checkpoint++;
        }
        int index = Math.min(lastIndex(), checkpoint * Recorder.STEPS_PER_CHECKPOINT);
        while (around(index, progress).frame(index).reports() < number && index < lastIndex()) {
            index++;
        }
        return index;
    }

    /** The first step after another at which a breakpoint stops, or else the last. */
    public int nextStop(int after, Set<Breakpoint> breakpoints, Progress progress) {
        BiPredicate<Step, Step> stops =
                (before, step) -> breakpoints.stream().anyMatch(stop -> stop.stopsAt(before, step));
        Excerpt near = around(after, progress);
        for (int index = after + 1; index < near.end(); index++) {
            if (stops.test(near.frame(index - 1).step(), near.frame(index).step())) {
                return index;
            }
        }
        return breakpoints.isEmpty() || near.end() > lastIndex()
                ? lastIndex()
                : replay.search(side, near.end() - 1, stops, progress);
    }
}
