package org.relscope.internal.tester;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;

/** Tries a program on one case after another, and shrinks the first that fails. */
public final class Tester {
    /** A case of more pairs is hard to follow by hand, so it shrinks on even if its cause then changes. */
    private static final int FEW_PAIRS = 3;

    /**
     * How a test went.
     *
     * @param cases how many were tried, the failing one included
     * @param runs how often the program ran, which includes the shrinking
     */
    public record Report(TestPlan plan, int cases, int runs, Optional<Failure> failure) {
        public String headline() {
            return failure.map(found -> "Case " + cases + " fails ("
                            + found.cause().id() + "). After " + Words.count(runs - cases, "more run")
                            + ", the smallest that fails is " + found.testCase() + ".")
                    .orElse("The program passes " + (cases == 1 ? "the one case" : "all " + cases + " cases") + ": its "
                            + (plan.operations().isEmpty()
                                    ? "arrays are those of a right "
                                            + plan.spec().title()
                                    : "answers to "
                                            + Words.listed(plan.operations().stream()
                                                    .map(Operation::word)
                                                    .toList()) + " are right")
                            + ".");
        }
    }

    private Tester() {}

    /** Throws {@link InputException} if the program cannot be started. */
    public static Report test(Program program, TestPlan plan, Progress progress) {
        Random random = new Random(plan.seed());
        Judge judge = new Judge(program, plan);
        int cases = 0;
        for (TestCase bare : casesOf(plan, random)) {
            int done = cases++;
            Optional<Failure> failure = judge.judge(
                    bare.withScript(
                            bare instanceof SequenceCase sequence
                                    ? SequenceScripts.of(sequence, plan.operations(), random)
                                    : Scripts.of(bare.matrix(), plan, random)),
                    () -> progress.report("Testing case " + (done + 1), done, plan.cases()));
            if (failure.isPresent()) {
                Failure smallest = shrink(failure.get(), judge, plan, progress);
                Failure explained = plan.isOfSequences() ? AnswerPatterns.explain(smallest, judge, plan) : smallest;
                return new Report(plan, cases, judge.runs(), Optional.of(explained));
            }
        }
        return new Report(plan, cases, judge.runs(), Optional.empty());
    }

    /** Without their scripts. */
    private static List<? extends TestCase> casesOf(TestPlan plan, Random random) {
        return plan.isOfSequences()
                ? SequenceCases.of(plan, random).toList()
                : Matrices.of(plan, random)
                        .map(matrix -> MatrixCase.of(matrix, List.of()))
                        .toList();
    }

    /** In a tiny tree several mistakes give the same bits, so a larger matrix says which it is, and the case shrinks within that. */
    private static Failure shrink(Failure first, Judge judge, TestPlan plan, Progress progress) {
        TestCase larger = plan.isOfSequences()
                ? SequenceCases.telling(plan).get(0)
                : MatrixCase.of(Matrices.telling(), List.of());
        Optional<Failure> telling = first.isOfArrays()
                ? judge.judge(larger, () -> progress.report("Shrinking", 0, 0)).filter(Failure::isTelling)
                : Optional.empty();
        Failure start = telling.filter(
                        other -> !other.cause().id().equals(first.cause().id()))
                .orElse(first);
        Shrinker shrinker = new Shrinker(start, judge, plan, progress);
        if (start.isTelling()) {
            Failure smallest = shrinker.shrink(
                    failure -> failure.cause().id().equals(start.cause().id()));
            if (plan.isOfSequences() || smallest.testCase().matrix().pairs() <= FEW_PAIRS) {
                return smallest;
            }
        }
        return shrinker.shrink(start::isOfSameKindAs);
    }
}
