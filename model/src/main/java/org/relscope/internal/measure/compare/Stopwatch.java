package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times one task of one set-up, a round at a time. */
final class Stopwatch {
    /** So many times over the passes, a task runs even though it is slower than a round. */
    private static final int TURNS_OF_A_SLOW_TASK = 3;

    private final Supplier<Work> preparation;
    private final Effort effort;
    private final int fewestRounds;
    private final List<Double> means = new ArrayList<>();
    private @Nullable Work work;
    private long spent;
    private long shortestRound = Long.MAX_VALUE;

    /** A task that can be done any number of times. */
    @FunctionalInterface
    interface Work {
        /** Returns the nanoseconds that the runs took, without whatever it did between them. */
        long time(int runs);

        /** For a task that needs nothing between its runs. It gets the number of each. */
        static Work repeating(IntConsumer task) {
            int[] done = {0};
            return runs -> {
                int first = done[0];
                long start = ThreadClock.nanos();
                for (int run = 0; run < runs; run++) {
                    task.accept(first + run);
                }
                done[0] += runs;
                return ThreadClock.nanos() - start;
            };
        }
    }

    /** The work is prepared when its first round comes, and that is not timed. */
    Stopwatch(Supplier<Work> preparation, TimedTask task, Effort effort) {
        // A query that seems slow at first is mostly loading its classes.
        fewestRounds = task.isCounted() ? 4 : 1;
        this.preparation = preparation;
        this.effort = effort;
    }

    /** A slow task sits most passes out, but has turns up to the last, when the compiler has done its work. */
    boolean isDue(int pass, int passes) {
        boolean isItsTurn = (passes - 1 - pass) % (passes / TURNS_OF_A_SLOW_TASK + 1) == 0;
        long used = means.size() * shortestRound;
        return used <= 3L * pass * effort.roundNanos() / 2
                || (isItsTurn && used < 2L * passes * effort.roundNanos())
                || ((means.size() < fewestRounds || pass == passes - 1) && spent < effort.patienceNanos());
    }

    /** Runs in growing batches, so that reading the clock costs next to nothing. */
    void round() {
        if (work == null) {
            work = preparation.get();
        }
        long start = System.nanoTime();
        long ownStart = ThreadClock.nanos();
        long timed = 0;
        long runs = 0;
        long elapsed = 0;
        while (elapsed < effort.roundNanos()) {
            double fitting = (double) runs * (double) (effort.roundNanos() - elapsed) / (double) (elapsed + 1);
            int batch = 1 + (int) Math.min(1 << 20, Math.min((double) runs, fitting));
            timed += work.time(batch);
            runs += batch;
            elapsed = System.nanoTime() - start;
        }
        note((double) timed / (double) runs, ThreadClock.nanos() - ownStart);
    }

    /** Takes a round that ran elsewhere. */
    void note(double mean, long elapsed) {
        means.add(Math.max(1, mean));
        spent += elapsed;
        shortestRound = Math.min(shortestRound, elapsed);
    }

    Optional<Timing> timing() {
        return means.isEmpty() ? Optional.empty() : Optional.of(Timing.of(means));
    }
}
