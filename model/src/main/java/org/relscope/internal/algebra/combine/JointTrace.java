package org.relscope.internal.algebra.combine;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.layout.Snapshot;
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
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The record of a set operation: three traces of the same length, one for each relation's views. The result's has the captions. */
public record JointTrace(Trace first, Trace second, Trace result) {
    /** Each step keeps the result's arrays as they then are. */
    private static final int MOST_PAIRS_STEPPED = 20_000;

    private static final int LONGEST_SIDE_STEPPED = 1024;

    public static JointTrace record(
            Combination combination, SetOperation operation, Combiner method, Progress progress) {
        List<Trace> traces = Replay.record(
                        (recorders, running) -> run(combination, operation, method, recorders, running), progress)
                .traces();
        return new JointTrace(traces.get(0), traces.get(1), traces.get(2));
    }

    private static Relation run(
            Combination combination,
            SetOperation operation,
            Combiner method,
            BiFunction<Relation, Snapshot, Recorder> recorders,
            Progress progress) {
        Operands operands = combination.operands();
        Relation frame = operands.frame();
        Region extent = combination.first().tree().root().region();
        Recorder first = recorders.apply(operands.first(), combination.first());
        Recorder second = recorders.apply(operands.second(), combination.second());
        Recorder result = recorders.apply(
                frame, new Sketch(List.of(), extent, combination.first().numbering()));
        boolean isSmall = operands.first().pairs() + operands.second().pairs() <= MOST_PAIRS_STEPPED
                && Math.max(frame.rows(), frame.columns()) <= LONGEST_SIDE_STEPPED;
        String opening = operation.formula() + " is computed by " + method.summary() + "."
                + (isSmall
                        ? ""
                        : " Its steps are shown for up to " + Words.number(MOST_PAIRS_STEPPED) + " pairs and a side of "
                                + LONGEST_SIDE_STEPPED + ".");
        Stream.of(first, second, result)
                .forEach(recorder -> recorder.step(
                        Cost.Unit.FREE, () -> Step.plain(new Action.Start(), operation.title(), opening)));
        JointProbe probe = new Recording(
                first,
                second,
                result,
                operands,
                operation,
                extent,
                combination.first().numbering());
        Structure combined = combination.run(operation, method, isSmall ? probe : JointProbe.NONE, progress);
        Relation pairs = combination.decode(combined);
        Query query = Query.of(Operation.BUILD);
        Answer bits = new Answer.Count(combined.layout().dataBits());
        first.finish(query, bits, operands.first(), combination.first());
        second.finish(query, bits, operands.second(), combination.second());
        result.finish(query, bits, pairs, combined);
        return pairs;
    }

    /** False if the relations were too large, so that only the start and the end were kept. */
    public boolean hasSteps() {
        return result.lastIndex() > 1;
    }

    public Relation combined() {
        return result.last().relation();
    }

    private record Recording(
            Recorder first,
            Recorder second,
            Recorder result,
            Operands operands,
            SetOperation operation,
            Region extent,
            Numbering numbering)
            implements JointProbe {
        @Override
        public void step(Supplier<JointStep> wording, Supplier<List<StoredArray>> arrays) {
            JointStep step = wording.get();
            point(first, step, step.inA(), "A");
            point(second, step, step.inB(), "B");
            Region settled = step.settled();
            if (settled != null) {
                result.relationChanged(soFar -> settle(soFar, settled, operands, operation));
            }
            if (step.written() != null) {
                result.structureChanged(() -> new Sketch(arrays.get(), extent, numbering));
                count(Cost.Unit.WRITE);
            }
            result.step(step.cost(), step::asStep);
        }

        @Override
        public void count(Cost.Unit cost) {
            result.count(cost);
        }

        private void point(Recorder operand, JointStep step, Action.Point point, String name) {
            if (point.subject().isPresent() && step.cost() == Cost.Unit.FREE) {
                count(Cost.Unit.READ);
            }
            operand.step(
                    Cost.Unit.FREE,
                    () -> new Step(
                            point,
                            point.subject().map(span -> "read " + name).orElse(""),
                            step.caption(),
                            null,
                            List.of(),
                            step.cells()));
        }
    }

    /** Only for the picture: the arrays of a half-built result cannot be decoded. */
    private static Relation settle(Relation soFar, Region cells, Operands operands, SetOperation operation) {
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
}
