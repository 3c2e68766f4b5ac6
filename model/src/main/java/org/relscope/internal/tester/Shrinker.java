package org.relscope.internal.tester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Progress;

/**
 * Makes a failing case smaller for as long as it fails alike: first the script, then the contents, then the size. The
 * boldest cut is tried first, as a hang costs a whole time limit each time that it recurs.
 */
final class Shrinker {
    private static final int MOST_RUNS = 300;

    /** What all the runs that hang may take together, in time limits of the plan. */
    private static final int MOST_LIMITS_WAITED = 3;

    private final Judge judge;
    private final TestPlan plan;
    private final Progress progress;
    private final Map<TestCase, Optional<Failure>> tried = new HashMap<>();
    private Predicate<Failure> isAlike = failure -> true;
    private Duration waited = Duration.ZERO;
    private Failure smallest;

    Shrinker(Failure failure, Judge judge, TestPlan plan, Progress progress) {
        smallest = failure;
        this.judge = judge;
        this.plan = plan;
        this.progress = progress;
    }

    Failure shrink(Predicate<Failure> alike) {
        isAlike = alike;
        for (TestCase before = null; !smallest.testCase().equals(before); ) {
            before = smallest.testCase();
            shrinkScript();
            repeat(TestCase::simpler);
            repeat(TestCase::smaller);
        }
        return smallest;
    }

    private void shrinkScript() {
        smallest.wrongAnswer().ifPresent(wrong -> {
            TestCase testCase = smallest.testCase();
            Query query = testCase.script().get(wrong.operation());
            if (!accepts(testCase.startingAt(wrong.before().relation()).withScript(List.of(query)))) {
                accepts(testCase.withScript(testCase.script().subList(0, wrong.operation() + 1)));
            }
        });
        repeat(testCase -> withFewer(testCase.script(), smallest.cause().id().equals(Failure.WRONG_ANSWER) ? 1 : 0)
                .map(testCase::withScript));
    }

    private void repeat(Function<TestCase, Stream<TestCase>> candidates) {
        boolean hasShrunk = true;
        while (hasShrunk) {
            hasShrunk = candidates.apply(smallest.testCase()).anyMatch(this::accepts);
        }
    }

    private boolean accepts(TestCase candidate) {
        boolean isSpent =
                tried.size() >= MOST_RUNS || waited.compareTo(plan.limit().multipliedBy(MOST_LIMITS_WAITED)) > 0;
        if (candidate.equals(smallest.testCase()) || (isSpent && !tried.containsKey(candidate))) {
            return false;
        }
        Optional<Failure> failure = tried.get(candidate);
        if (failure == null) {
            judge.loseSomePatience();
            failure = judge.judge(candidate, () -> progress.report("Shrinking", 0, 0));
            tried.put(candidate, failure);
            failure.map(Failure::result)
                    .filter(result -> result.ending() == Program.Ending.TIMED_OUT)
                    .ifPresent(result -> waited = waited.plus(result.took()));
        }
        failure.filter(isAlike).ifPresent(alike -> smallest = alike);
        return failure.filter(isAlike).isPresent();
    }

    /** None of the items, then each half or quarter alone, and then all but one part, for ever smaller parts. */
    static <T> Stream<List<T>> withFewer(List<T> items, int least) {
        int size = items.size();
        Stream<List<T>> parts = IntStream.iterate(
                        (size + 1) / 2, part -> part > 0, part -> part == 1 ? 0 : (part + 1) / 2)
                .boxed()
                .flatMap(part -> IntStream.iterate(0, from -> from < size, from -> from + part)
                        .boxed()
                        .flatMap(from -> {
                            int to = Math.min(size, from + part);
                            List<T> others = new ArrayList<>(items);
                            others.subList(from, to).clear();
                            return size <= 4 * part ? Stream.of(items.subList(from, to), others) : Stream.of(others);
                        }));
        return Stream.concat(Stream.of(List.<T>of()), parts)
                .filter(fewer -> fewer.size() >= least && fewer.size() < size);
    }
}
