package org.relscope.internal.core.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** A probe that words and keeps the steps of one {@link Excerpt}, and only counts the rest. */
public final class Recorder implements Probe {
    /** How many steps are in memory together. */
    public static final int STEPS_KEPT = 20_000;

    static final int STEPS_PER_CHECKPOINT = 1 << 10;

    /** Each version holds copies of the blocks that changed, which weigh far more than a step. */
    private static final int VERSIONS_KEPT = 1_000;

    private static final int STEPS_PER_PROGRESS_REPORT = 1 << 14;

    private final Progress progress;
    private final Tally tally = new Tally();
    private final CallStack calls = new CallStack();
    private final Coverage coverage = new Coverage();
    private final List<Frame> frames = new ArrayList<>();
    private final List<@Nullable Call> innermost = new ArrayList<>();
    private final LongList checkpoints = new LongList();
    private final Replay.Wanted wanted;
    private int end;
    private int index;
    private Relation relation;
    private Snapshot structure;
    private Pseudocode.@Nullable Line line;
    private @Nullable NodeId place;
    private int reports;
    private int versions;
    private @Nullable Result result;

    /**
     * What one run gives.
     *
     * @param checkpoints how many reports come before every so many steps
     */
    record Result(
            Query query,
            Answer answer,
            int steps,
            Frame last,
            Excerpt excerpt,
            LongList checkpoints,
            boolean hasCalls) {}

    Recorder(Relation relation, Snapshot structure, Replay.Wanted wanted, Progress progress) {
        this.relation = relation;
        this.structure = structure;
        this.wanted = wanted;
        this.progress = progress;
        end = wanted.end();
    }

    @Override
    public void step(Cost.Unit cost, Supplier<Step> wording) {
        Step step = wording.get();
        Action action = step.action();
        if (action instanceof Action.Return) {
            calls.leaveNodes(index - 1, tally.cost(), reports);
        } else {
            // A detour belongs to the call of the pointer that it follows.
            moveTo(step.node(), step.detour() == null, cost == Cost.Unit.SELECT || action instanceof Action.Report);
        }
        if (action instanceof Action.Call) {
            calls.call(step, index, tally.cost(), reports);
        }
        tally.add(cost);
        reports += action instanceof Action.Report ? 1 : 0;
        if (index < end) {
            coverage.note(action, index, isKept());
        }
        wanted.watcher().accept(index, step);
        if (isKept()) {
            frames.add(frameOf(step));
            innermost.add(calls.innermost());
        }
        if (action instanceof Action.Return) {
            calls.leaveInnermost(index, tally.cost(), reports);
        }
        advance();
    }

    @Override
    public void stepAt(NodeId node, Cost.Unit cost, boolean isReport, Supplier<Step> wording) {
        if (isKept() || index >= wanted.watchedFrom() || (isReport && index < end && coverage.wantsEarlierReports())) {
            step(cost, wording);
        } else {
            moveTo(node, true, cost == Cost.Unit.SELECT || isReport);
            tally.add(cost);
            reports += isReport ? 1 : 0;
            advance();
        }
    }

    @Override
    public void count(Cost.Unit cost) {
        tally.count(cost);
    }

    @Override
    public void structureChanged(Supplier<Snapshot> snapshot) {
        if (index < end) {
            structure = snapshot.get();
            if (wanted.isFirstRun() && ++versions == VERSIONS_KEPT) {
                end = index + 1;
            }
        }
    }

    @Override
    public void relationChanged(UnaryOperator<Relation> change) {
        if (index < end) {
            relation = change.apply(relation);
        }
    }

    /** From the next step on, and at the end, the picture is this one. */
    public void show(Relation shown, Snapshot itsStructure) {
        structureChanged(() -> itsStructure);
        relation = shown;
        structure = itsStructure;
    }

    /** Ends the run with the answer. */
    public void finish(Query query, Answer answer) {
        finish(query, answer, tally.finish(query, answer, structure.numbering()));
    }

    /** Ends work that is no query on one relation. It counts as a construction, which asks about no cell. */
    public void finish(Step last) {
        finish(Query.of(Operation.BUILD), new Answer.Count(structure.layout().dataBits()), last);
    }

    Result result() {
        return requireNonNull(result, "a script must finish its recorders");
    }

    /** Ends the run with a last step of its own. */
    public void finish(Query query, Answer answer, Step last) {
        while (calls.innermost() != null) {
            calls.leaveInnermost(index - 1, tally.cost(), reports);
        }
        step(Cost.Unit.FREE, () -> last);
        boolean foldsNodes = calls.branches() && !query.operation().isUpdate() && query.operation() != Operation.BUILD;
        StepNames names = new StepNames(query, answer, index - 1);
        List<Frame> named = IntStream.range(0, frames.size())
                .mapToObj(kept -> names.of(frames.get(kept), wanted.start() + kept))
                .toList();
        Excerpt excerpt = new Excerpt(wanted.page(), wanted.start(), named, innermost, coverage, foldsNodes);
        result = new Result(
                query,
                answer,
                index,
                names.of(frameOf(last), index - 1),
                excerpt,
                checkpoints,
                foldsNodes || calls.hasRoutines());
    }

    private boolean isKept() {
        return wanted.start() <= index && index < end;
    }

    private void moveTo(@Nullable NodeId node, boolean isOwnPlace, boolean mayClimb) {
        if (node != null && !node.equals(place)) {
            place = node;
            if (index < end) {
                coverage.visit(node, index, isKept());
            }
        }
        // Climbing from a leaf to report it is still the work of that leaf.
        if (node != null && isOwnPlace && !(mayClimb && calls.liesBelow(node))) {
            calls.moveTo(node, index, tally::cost, reports);
        }
    }

    private void advance() {
        if (index == Integer.MAX_VALUE - 1) {
            throw new InputException("this operation has more than " + Words.number(index)
                    + " steps; the query command answers it without them");
        }
        if (++index % STEPS_PER_CHECKPOINT == 0) {
            checkpoints.add(reports);
        }
        if (index % STEPS_PER_PROGRESS_REPORT == 0) {
            progress.report("Running", index, wanted.steps());
        }
    }

    private Frame frameOf(Step step) {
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
        return new Frame(step, line, tally.cost(), reports, relation, structure);
    }
}
