package org.relscope.internal.algebra.combine;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Sides;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Records a calculation as a parallel trace of A, B and the result. */
final class CalculationRecorder implements JointProbe {
    /** Each step keeps the result's arrays as they then are. */
    private static final Limit OF_SET_OPERATION = new Limit(20_000, 1024);

    /** A product has a step for every pair of blocks, and those grow with the cube of the side. */
    private static final Limit OF_PRODUCT = new Limit(400, 64);

    /** The pairs in all the matrices that a closure keeps of its rounds. */
    private static final long MOST_PAIRS_KEPT = 4_000_000;

    private static final Pseudocode CLOSURE = Pseudocode.of("""
            closure(A)
              R ← A; N ← A  #start
              while N is not empty
                P ← N × R  #multiply
                N ← P − R; R ← R ∪ N  #add
              return R
            """);

    private final Calculation calculation;
    private final Operands operands;
    private final Sides sides;
    private final Recorder result;
    private final Sketch blank;
    private long pairsKept;
    private int lastRoundShown;

    /** The largest operands whose steps are shown. */
    private record Limit(int pairs, int side) {
        boolean admits(Operands operands) {
            return operands.first().pairs() + operands.second().pairs() <= pairs
                    && Stream.of(operands.first(), operands.second())
                            .allMatch(each -> Math.max(each.rows(), each.columns()) <= side);
        }
    }

    private CalculationRecorder(
            Calculation calculation, Operands operands, Structure first, Structure second, Sides sides) {
        this.calculation = calculation;
        this.operands = operands;
        this.sides = sides;
        Region covered = first.tree().root().region();
        Region frame = operands.frame().bounds();
        blank = new Sketch(List.of(), covered.contains(frame) ? covered : frame, first.numbering());
        sides.add(operands.first(), first);
        sides.add(operands.second(), second);
        result = sides.add(operands.frame(), blank);
    }

    static Replay.Script<Relation> of(Calculation calculation, Combination both, Combiner method) {
        return (sides, progress) -> {
            CalculationRecorder recorder =
                    new CalculationRecorder(calculation, both.operands(), both.first(), both.second(), sides);
            SetOperation operation = calculation.setOperation().orElseThrow();
            JointProbe probe = recorder.start(operation.title(), method.summary(), OF_SET_OPERATION);
            Structure combined = both.run(operation, method, probe, progress);
            return recorder.finish(both.decode(combined), combined);
        };
    }

    static Replay.Script<Relation> of(Calculation calculation, Multiplication both, Calculation.Method method) {
        return (sides, progress) -> {
            CalculationRecorder recorder =
                    new CalculationRecorder(calculation, both.operands(), both.first(), both.second(), sides);
            JointProbe probe = JointProbe.NONE;
            if (method.goesThroughPairs()) {
                recorder.start(calculation.title(), method.throughPairsCaption());
            } else {
                probe = recorder.start(
                        calculation.title(), method.summary(), calculation == Calculation.PRODUCT ? OF_PRODUCT : null);
            }
            Multiplication.Result done = calculation == Calculation.CLOSURE
                    ? both.closure(round -> recorder.tell(round, progress), progress)
                    : both.product(probe, progress);
            return recorder.finish(done.pairs(), both.structureOf(done, progress));
        };
    }

    /** Returns the probe for the algorithm, which hears nothing if the operands are over the limit. */
    private JointProbe start(String title, String method, @Nullable Limit limit) {
        String opening = calculation.formula() + " is computed by " + method + ".";
        if (limit == null || limit.admits(operands)) {
            start(title, opening);
            return this;
        }
        start(
                title,
                opening + " Its steps are shown for up to " + Words.number(limit.pairs()) + " pairs and a side of "
                        + limit.side() + ".");
        return JointProbe.NONE;
    }

    private void start(String title, String caption) {
        new Tracer(sides, Pseudocode.NONE).tell("", new Action.Start(), title, caption);
    }

    @Override
    public void step(Supplier<JointStep> wording, Supplier<List<StoredArray>> arrays) {
        JointStep joint = wording.get();
        for (int side = 0; side < 2; side++) {
            Step inOperand = joint.inOperand(side);
            sides.get(side).step(Cost.Unit.FREE, () -> inOperand);
            count(joint.reads(side) ? Cost.Unit.READ : Cost.Unit.FREE);
        }
        joint.settled().ifPresent(cells -> result.relationChanged(soFar -> settle(soFar, cells)));
        Step step = joint.inResult();
        if (step.action() instanceof Action.Append) {
            result.structureChanged(() -> new Sketch(arrays.get(), blank.bounds(), blank.numbering()));
        }
        result.step(step.action().cost(), () -> step);
    }

    @Override
    public void count(Cost.Unit cost) {
        result.count(cost);
    }

    @Override
    public void found(int row, int column) {
        result.relationChanged(soFar -> soFar.with(row, column, true));
    }

    /** Only for the picture: the arrays of a half-built result cannot be decoded. */
    private Relation settle(Relation soFar, Region cells) {
        SetOperation operation = calculation.setOperation().orElseThrow();
        Relation[] settled = {soFar};
        PairConsumer decide = (row, column) -> settled[0] = settled[0].with(
                row,
                column,
                operation.keeps(
                        operands.first().contains(row, column),
                        operands.second().contains(row, column)));
        operands.first().forEachIn(cells, decide);
        operands.second().forEachIn(cells, decide);
        return settled[0];
    }

    private void tell(Round round, Progress progress) {
        pairsKept +=
                round.newest().pairs() + round.product().pairs() + round.grown().pairs();
        boolean isShown = pairsKept <= MOST_PAIRS_KEPT;
        if (isShown) {
            lastRoundShown = round.number();
            show(sides.get(0), round.newest(), progress);
            show(sides.get(1), round.known(), progress);
            show(result, round.product(), progress);
        }
        String stale = isShown
                ? ""
                : " The matrices are too large to keep, so the pictures stay at "
                        + (lastRoundShown == 0 ? "the start." : "round " + lastRoundShown + ".");
        Tracer tracer = new Tracer(sides, CLOSURE).showing(() -> List.of("round = " + round.number()));
        tracer.note(
                "multiply",
                "round " + round.number() + ": N × R has "
                        + Words.number(round.product().pairs()),
                round.productCaption() + stale);
        if (isShown) {
            show(result, round.grown(), progress);
        }
        tracer.note(
                "add",
                Words.number(round.added()) + " new, R has "
                        + Words.number(round.grown().pairs()),
                round.growthCaption() + stale);
    }

    private void show(Recorder side, Round.Sized matrix, Progress progress) {
        side.show(Combination.decode(matrix.structure(), operands.frame(), progress), matrix.structure());
    }

    private Relation finish(Relation pairs, Structure structure) {
        result.show(pairs, structure);
        Answer bits = new Answer.Count(structure.layout().dataBits());
        List.of(sides.get(0), sides.get(1), result).forEach(side -> side.finish(Query.of(Operation.BUILD), bits));
        return pairs;
    }
}
