package org.relscope.internal.algebra.combine;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Multiplier;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.Relation;

/** Two relations in the same kind of structure, ready for their product, or one for its closure. */
public final class Multiplication {
    private final Operands operands;
    private final StructureSpec spec;
    private final Optional<Multiplier> multiplier;
    private final ResultLimit limit;

    /** Trees are cut alike only if they cover the same square. */
    private final Relation square;

    private final Structure first;
    private final Structure second;

    /** The result's pairs, and its structure if the work has left one of the right size. */
    public record Result(Relation pairs, Optional<Structure> structure) {}

    /** Takes {@link Operands#ofProduct} or {@link Operands#ofClosure}, and one of the product's methods on this structure. */
    public Multiplication(
            Operands operands, StructureSpec spec, Calculation.Method method, ResultLimit limit, Progress progress) {
        this.operands = operands;
        this.spec = spec;
        this.limit = limit;
        multiplier = spec.type().repertoire().multiplier().filter(own -> !method.goesThroughPairs());
        int side = Math.max(
                Math.max(operands.first().rows(), operands.first().columns()),
                operands.second().columns());
        square = Relation.empty(side, side);
        first = build(operands.first(), progress);
        second = operands.second().equals(operands.first()) ? first : build(operands.second(), progress);
    }

    Operands operands() {
        return operands;
    }

    Structure first() {
        return first;
    }

    Structure second() {
        return second;
    }

    Structure structureOf(Result result, Progress progress) {
        return result.structure().orElseGet(() -> spec.build(result.pairs(), progress));
    }

    /** A pair (i, j) for every m with (i, m) in A and (m, j) in B. */
    public Result product(JointProbe probe, Progress progress) {
        if (multiplier.isPresent()) {
            return resultOf(multiply(first, second, probe, progress), progress);
        }
        return resultOf(SortedLists.product(
                Combination.decode(first, operands.first(), progress),
                Combination.decode(second, operands.second(), progress),
                limit,
                progress));
    }

    /** A pair for every path of one step or more. There are no rounds to hear of if it goes through pairs. */
    public Result closure(Consumer<Round> listener, Progress progress) {
        if (multiplier.isEmpty()) {
            return resultOf(
                    SortedLists.closure(Combination.decode(first, operands.first(), progress), limit, progress));
        }
        Round.Sized known = new Round.Sized(first, operands.first().pairs());
        Round.Sized newest = known;
        for (int number = 1; newest.pairs() > 0; number++) {
            String name = "Round " + number + ": ";
            Progress inRound =
                    (stage, done, total) -> progress.report(name + stage.toLowerCase(Locale.ROOT), done, total);
            Round.Sized product = counted(multiply(newest.structure(), known.structure(), JointProbe.NONE, inRound));
            Round.Sized added = counted(combine(SetOperation.DIFFERENCE, product, known, inRound));
            limit.check(known.pairs() + added.pairs(), 0);
            Round.Sized grown =
                    new Round.Sized(combine(SetOperation.UNION, known, added, inRound), known.pairs() + added.pairs());
            listener.accept(new Round(number, newest, known, product, grown, added.pairs()));
            known = grown;
            newest = added;
        }
        return resultOf(known.structure(), progress);
    }

    private Structure build(Relation relation, Progress progress) {
        return spec.build(
                multiplier.isPresent() ? relation.grownTo(square.rows(), square.columns()) : relation, progress);
    }

    private Structure multiply(Structure one, Structure other, JointProbe probe, Progress progress) {
        return multiplier.orElseThrow().multiply(new Multiplier.Task(one, other, spec, square, limit), probe, progress);
    }

    private Structure combine(SetOperation operation, Round.Sized one, Round.Sized other, Progress progress) {
        progress.report("Taking the " + operation.title(), 0, 0);
        return Combination.methodsOf(spec.type())
                .get(0)
                .algorithm()
                .combine(
                        new Combiner.Task(operation, one.structure(), other.structure(), spec, square),
                        JointProbe.NONE,
                        progress);
    }

    private Round.Sized counted(Structure structure) {
        long[] pairs = {0};
        structure.range(square.bounds(), (row, column) -> pairs[0]++, Probe.NONE);
        return new Round.Sized(structure, pairs[0]);
    }

    private Result resultOf(Structure tree, Progress progress) {
        Relation frame = operands.frame();
        return new Result(
                Combination.decode(tree, frame, progress),
                Optional.of(tree).filter(built -> Math.max(frame.rows(), frame.columns()) == square.rows()));
    }

    private Result resultOf(Relation.Builder pairs) {
        return new Result(Combination.framed(pairs, operands.frame()), Optional.empty());
    }
}
