package org.relscope.internal.algebra.combine;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Multiplier;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Records a product or a closure as the three traces that the window shows. */
final class ProductTrace {
    /** A product has a step for every pair of blocks, and those grow with the cube of the side. */
    private static final int MOST_PAIRS_STEPPED = 400;

    private static final int LONGEST_SIDE_STEPPED = 64;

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

    private final Multiplication multiplication;
    private final Progress progress;
    private final Recorder first;
    private final Recorder second;
    private final Recorder result;
    private Shown ofFirst;
    private Shown ofSecond;
    private long pairsKept;
    private int lastRoundShown;

    private record Shown(Relation relation, Structure structure) {}

    private ProductTrace(
            Multiplication multiplication, BiFunction<Relation, Snapshot, Recorder> recorders, Progress progress) {
        this.multiplication = multiplication;
        this.progress = progress;
        Operands operands = multiplication.operands();
        ofFirst = new Shown(operands.first(), multiplication.first());
        ofSecond = new Shown(operands.second(), multiplication.second());
        first = recorders.apply(ofFirst.relation(), ofFirst.structure());
        second = recorders.apply(ofSecond.relation(), ofSecond.structure());
        Region square = multiplication.first().tree().root().region();
        Region frame = operands.frame().bounds();
        result = recorders.apply(operands.frame(), new Sketch(List.of(), square.contains(frame) ? square : frame));
    }

    static JointTrace record(
            Calculation calculation, Multiplication multiplication, Calculation.Method method, Progress progress) {
        List<Trace> traces = Replay.record(
                        (recorders, running) ->
                                new ProductTrace(multiplication, recorders, running).run(calculation, method),
                        progress)
                .traces();
        return new JointTrace(traces.get(0), traces.get(1), traces.get(2));
    }

    private Relation run(Calculation calculation, Calculation.Method method) {
        Operands operands = multiplication.operands();
        boolean isTooLarge = calculation == Calculation.PRODUCT
                && !method.goesThroughPairs()
                && (operands.first().pairs() + operands.second().pairs() > MOST_PAIRS_STEPPED
                        || Math.max(
                                        Math.max(
                                                operands.first().rows(),
                                                operands.first().columns()),
                                        operands.second().columns())
                                > LONGEST_SIDE_STEPPED);
        tell(Step.plain(
                new Action.Start(),
                calculation.title(),
                method.goesThroughPairs()
                        ? throughPairsCaption(method)
                        : calculation.formula() + " is computed by " + method.summary() + "."
                                + (isTooLarge
                                        ? " Its steps are shown for up to " + MOST_PAIRS_STEPPED
                                                + " pairs and a side of " + LONGEST_SIDE_STEPPED + "."
                                        : "")));
        return finish(
                calculation == Calculation.CLOSURE
                        ? multiplication.closure(this::tell, progress)
                        : multiplication.product(
                                isTooLarge ? Multiplier.Probes.NONE : new Multiplier.Probes(first, second, result),
                                progress));
    }

    static String throughPairsCaption(Calculation.Method method) {
        return "This goes through pairs, and not through the compressed form: it is computed by " + method.summary()
                + ".";
    }

    private void tell(Round round) {
        pairsKept += Stream.of(round.newest(), round.product(), round.grown())
                .mapToLong(Round.Sized::pairs)
                .sum();
        boolean isShown = pairsKept <= MOST_PAIRS_KEPT;
        if (isShown) {
            lastRoundShown = round.number();
            ofFirst = show(first, round.newest());
            ofSecond = show(second, round.known());
            show(result, round.product());
        }
        String stale = isShown
                ? ""
                : " The matrices are too large to keep, so the pictures stay at "
                        + (lastRoundShown == 0 ? "the start." : "round " + lastRoundShown + ".");
        List<String> variables = List.of("round = " + round.number());
        tell(new Step(
                new Action.Note(),
                "round " + round.number() + ": N × R has "
                        + Words.number(round.product().pairs()),
                round.productCaption() + stale,
                CLOSURE.line("multiply"),
                variables,
                null));
        if (isShown) {
            show(result, round.grown());
        }
        tell(new Step(
                new Action.Note(),
                Words.number(round.added()) + " new, R has "
                        + Words.number(round.grown().pairs()),
                round.growthCaption() + stale,
                CLOSURE.line("add"),
                variables,
                null));
    }

    private Shown show(Recorder recorder, Round.Sized sized) {
        Relation relation =
                Combination.decode(sized.structure(), multiplication.operands().frame(), progress);
        recorder.relationChanged(before -> relation);
        recorder.structureChanged(sized::structure);
        return new Shown(relation, sized.structure());
    }

    private void tell(Step step) {
        Stream.of(first, second, result).forEach(recorder -> recorder.step(Cost.Unit.FREE, () -> step));
    }

    private Relation finish(Multiplication.Result done) {
        Structure structure = multiplication.structureOf(done, progress);
        Query query = Query.of(Operation.BUILD);
        Answer bits = new Answer.Count(structure.layout().dataBits());
        first.finish(query, bits, ofFirst.relation(), ofFirst.structure());
        second.finish(query, bits, ofSecond.relation(), ofSecond.structure());
        result.finish(query, bits, done.pairs(), structure);
        return done.pairs();
    }
}
