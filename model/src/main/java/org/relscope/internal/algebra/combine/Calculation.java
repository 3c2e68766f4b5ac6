package org.relscope.internal.algebra.combine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Replay;
import org.relscope.relation.Relation;

/** Whatever makes a new relation of one or two: the set operations, the product and the closure. */
public enum Calculation {
    UNION,
    INTERSECTION,
    DIFFERENCE,
    SYMMETRIC_DIFFERENCE,
    PRODUCT,
    CLOSURE;

    /**
     * One way to compute it.
     *
     * @param summary what completes "computed by"
     */
    public record Method(String name, String summary) {
        public boolean goesThroughPairs() {
            return name.equals(Combination.THROUGH_PAIRS.name());
        }

        String throughPairsCaption() {
            return "This goes through pairs, and not through the compressed form: it is computed by " + summary + ".";
        }
    }

    public static Calculation named(String word) {
        return Choices.named(word, List.of(values()), Calculation::word, "there is no operation %s; they are %s");
    }

    /** The name on the command line. */
    public String word() {
        return Choices.word(this);
    }

    public String title() {
        return word().replace('-', ' ');
    }

    public String formula() {
        return setOperation().map(SetOperation::formula).orElse(this == PRODUCT ? "A × B" : "A⁺");
    }

    public Optional<SetOperation> setOperation() {
        return this == PRODUCT || this == CLOSURE ? Optional.empty() : Optional.of(SetOperation.valueOf(name()));
    }

    /** The structure's own ways first, of which the first is the default. */
    public List<Method> methodsOn(StructureType type) {
        if (setOperation().isPresent()) {
            return Combination.methodsOf(type).stream()
                    .map(way -> new Method(way.name(), way.summary()))
                    .toList();
        }
        Method own = new Method(
                "quadrants",
                this == PRODUCT
                        ? "multiplying the trees by quadrants"
                        : "rounds of products on the trees, each doubling the length of the paths");
        Method throughPairs = new Method(
                Combination.THROUGH_PAIRS.name(),
                "decoding to pairs, "
                        + (this == PRODUCT ? "multiplying their sorted lists" : "searching from every row")
                        + " and building anew");
        return type.repertoire().multiplier().isPresent() ? List.of(own, throughPairs) : List.of(throughPairs);
    }

    /** The default if there is no name. */
    public Method method(StructureType type, Optional<String> name) {
        List<Method> methods = methodsOn(type);
        return name.map(given -> Choices.named(given, methods, Method::name, type.id() + Combination.NO_METHOD))
                .orElse(methods.get(0));
    }

    /** A closure takes only the first relation. */
    public Operands operands(Relation first, Supplier<Relation> second) {
        return this == CLOSURE
                ? Operands.ofClosure(first)
                : this == PRODUCT ? Operands.ofProduct(first, second.get()) : Operands.of(first, second.get());
    }

    /** Computes it, and gives the listener, if there is one, a sentence for each step. */
    public Relation compute(
            Operands operands,
            StructureSpec spec,
            Method method,
            Optional<Consumer<String>> listener,
            Progress progress) {
        JointProbe probe = listener.<JointProbe>map(told ->
                        (step, arrays) -> told.accept(step.get().inResult().caption()))
                .orElse(JointProbe.NONE);
        if (setOperation().isPresent()) {
            Combination combination = new Combination(operands, spec, progress);
            return combination.decode(combination.run(
                    setOperation().get(), Combination.method(spec.type(), method.name()), probe, progress));
        }
        Multiplication multiplication = new Multiplication(operands, spec, method, ResultLimit.ofThisHeap(), progress);
        if (method.goesThroughPairs()) {
            listener.ifPresent(told -> told.accept(method.throughPairsCaption()));
        }
        if (this == CLOSURE) {
            return multiplication
                    .closure(
                            round -> listener.ifPresent(told -> List.of(round.productCaption(), round.growthCaption())
                                    .forEach(told)),
                            progress)
                    .pairs();
        }
        return multiplication.product(probe, progress).pairs();
    }

    /** Computes it, and keeps the steps for the window. The sides are A, B and the result. */
    public ParallelTrace record(Operands operands, StructureSpec spec, Method method, Progress progress) {
        Replay.Script<Relation> script = setOperation().isPresent()
                ? CalculationRecorder.of(
                        this, new Combination(operands, spec, progress), Combination.method(spec.type(), method.name()))
                : CalculationRecorder.of(
                        this, new Multiplication(operands, spec, method, ResultLimit.ofThisHeap(), progress), method);
        return Replay.record(script, progress).trace();
    }
}
