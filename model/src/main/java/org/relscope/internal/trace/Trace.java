package org.relscope.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Numbering;
import org.relscope.internal.layout.Position;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Query;
import org.relscope.relation.Region;

/** The record of one operation. It is a value: the picture at step n depends only on the trace and n. */
public final class Trace {
    private final Query query;
    private final Answer answer;
    private final List<Frame> frames;
    private final long stepsLeftOut;
    private final CallTree calls;
    private final List<Region> reported = new ArrayList<>();
    private final Map<NodeId, Integer> firstVisits = new HashMap<>();
    private final Map<Position, Integer> firstReads = new HashMap<>();

    Trace(Query query, Answer answer, List<Frame> frames, long stepsLeftOut) {
        this.query = query;
        this.answer = answer;
        this.frames = List.copyOf(frames);
        this.stepsLeftOut = stepsLeftOut;
        calls = new CallTree(frames);
        for (int index = 0; index < frames.size(); index++) {
            Step step = frames.get(index).step();
            if (step.node() != null) {
                firstVisits.putIfAbsent(step.node(), index);
            }
            if (step.action() instanceof Action.Report report) {
                reported.add(report.cells());
            }
            // An update moves bits, so a position read earlier may no longer mean the same bit.
            if (!query.operation().isUpdate()
                    && step.action() instanceof Action.AtPosition access
                    && !(access instanceof Action.Counter)) {
                firstReads.putIfAbsent(access.position(), index);
            }
        }
    }

    public Query query() {
        return query;
    }

    /** Complete, even when steps were left out. */
    public Answer answer() {
        return answer;
    }

    /** At least one: the last gives the answer. */
    public List<Frame> frames() {
        return frames;
    }

    public int lastIndex() {
        return frames.size() - 1;
    }

    /** How many steps ran between the last two frames without being kept. */
    public long stepsLeftOut() {
        return stepsLeftOut;
    }

    public CallTree calls() {
        return calls;
    }

    /** The query that a step works on: that of the call which it makes or lies in, and otherwise the trace's own. */
    public Query queryAt(int index) {
        for (OptionalInt at = OptionalInt.of(index); at.isPresent(); at = calls.callerOf(at.getAsInt())) {
            if (frames.get(at.getAsInt()).step().action() instanceof Action.Call call
                    && call.query().isPresent()) {
                return call.query().orElseThrow();
            }
        }
        return query;
    }

    public Numbering numbering() {
        return frames.get(lastIndex()).structure().numbering();
    }

    public List<Region> reportedBy(int index) {
        return Collections.unmodifiableList(
                reported.subList(0, frames.get(index).reports()));
    }

    public boolean hasVisited(NodeId node, int index) {
        return firstVisits.getOrDefault(node, Integer.MAX_VALUE) <= index;
    }

    public boolean hasRead(Position position, int index) {
        return firstReads.getOrDefault(position, Integer.MAX_VALUE) <= index;
    }
}
