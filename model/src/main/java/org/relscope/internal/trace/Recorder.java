package org.relscope.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.layout.Snapshot;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** A probe that makes a {@link Trace} in bounded memory: it keeps the first steps and counts the rest. */
public final class Recorder implements Probe {
    public static final int MOST_STEPS = 20_000;

    /** Each version holds copies of the blocks that changed, which weigh far more than a step. */
    private static final int MOST_VERSIONS = 1_000;

    private static final int STEPS_PER_PROGRESS_REPORT = 1 << 16;

    private final Progress progress;
    private final Tally tally = new Tally();
    private final List<Frame> frames = new ArrayList<>();
    private Relation relation;
    private Snapshot structure;
    private Pseudocode.@Nullable Line line;
    private int reports;
    private int versions;

    public Recorder(Relation relation, Snapshot structure, Progress progress) {
        this.relation = relation;
        this.structure = structure;
        this.progress = progress;
    }

    @Override
    public void step(Cost.Unit cost, Supplier<Step> wording) {
        tally.add(cost);
        if (hasRoom()) {
            keep(wording.get());
        }
        if (tally.steps() % STEPS_PER_PROGRESS_REPORT == 0) {
            progress.report("Running", tally.steps(), 0);
        }
    }

    @Override
    public void count(Cost.Unit cost) {
        tally.count(cost);
    }

    @Override
    public void structureChanged(Supplier<Snapshot> snapshot) {
        if (hasRoom()) {
            versions++;
            structure = snapshot.get();
        }
    }

    @Override
    public void relationChanged(UnaryOperator<Relation> change) {
        if (hasRoom()) {
            relation = change.apply(relation);
        }
    }

    /** Ends the trace with the answer, and with the relation and the structure as the operation left them. */
    public Trace finish(Query query, Answer answer, Relation finalRelation, Snapshot finalStructure) {
        long leftOut = tally.steps() - frames.size();
        relation = finalRelation;
        structure = finalStructure;
        keep(tally.finish(query, answer, leftOut, finalStructure.numbering()));
        return new Trace(query, answer, frames, leftOut);
    }

    /** Ends the trace of work that is no query on one relation. It counts as a construction, which asks about no cell. */
    public Trace finish(Step last) {
        keep(last);
        return new Trace(
                Query.of(Operation.BUILD), new Answer.Count(structure.layout().dataBits()), frames, 0);
    }

    /** Whether the next step will be kept. */
    public boolean hasRoom() {
        return frames.size() < MOST_STEPS && versions < MOST_VERSIONS;
    }

    private void keep(Step step) {
        if (step.line() != null) {
            if (line == null) {
                // The steps that only open a run show the listing that is about to start.
                Pseudocode.Line title = step.line().code().title();
                frames.replaceAll(frame -> new Frame(
                        frame.step(), title, frame.cost(), frame.reports(), frame.relation(), frame.structure()));
            }
            line = step.line();
        } else if (line != null) {
            line = line.code().title();
        }
        if (step.action() instanceof Action.Report) {
            reports++;
        }
        frames.add(new Frame(step, line, tally.cost(), reports, relation, structure));
    }
}
