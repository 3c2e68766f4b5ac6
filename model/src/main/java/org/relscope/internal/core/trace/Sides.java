package org.relscope.internal.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/** The recorders of one run, one for each picture. As a probe, it gives every step to all of them. */
public final class Sides implements Probe {
    private final List<Recorder> recorders = new ArrayList<>();
    private final IntFunction<Replay.Wanted> wanted;
    private final Progress progress;

    Sides(IntFunction<Replay.Wanted> wanted, Progress progress) {
        this.wanted = wanted;
        this.progress = progress;
    }

    /** Starts another side with this picture. All sides must get equally many steps, and the last is the one played. */
    public Recorder add(Relation relation, Snapshot structure) {
        recorders.add(new Recorder(relation, structure, wanted.apply(recorders.size()), progress));
        return get(recorders.size() - 1);
    }

    public Recorder get(int side) {
        return recorders.get(side);
    }

    @Override
    public void step(Cost.Unit cost, Supplier<Step> wording) {
        recorders.forEach(recorder -> recorder.step(cost, wording));
    }

    public void finish(Step last) {
        recorders.forEach(recorder -> recorder.finish(last));
    }

    List<Recorder.Result> results() {
        return recorders.stream().map(Recorder::result).toList();
    }
}
