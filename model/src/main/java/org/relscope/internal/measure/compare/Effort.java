package org.relscope.internal.measure.compare;

import java.util.concurrent.TimeUnit;

/**
 * How long a comparison may take.
 *
 * @param rounds about how many rounds all tasks of all set-ups share
 * @param seconds after this time no further pass begins, though the first always ends
 */
public record Effort(long roundMillis, int rounds, long seconds) {
    /** For the table of all structures and all tasks, which is wanted within seconds. */
    public static final Effort FIRST_LOOK = new Effort(2, 0, Long.MAX_VALUE);

    public static final Effort USUAL = new Effort(4, 2000, Long.MAX_VALUE);

    /** Enough to leave a quarter for the median, after the slower half is dropped. */
    private static final int FEWEST_PASSES = 8;

    private static final int MOST_PASSES = 100;
    private static final int ROUNDS_OF_PATIENCE = 500;

    public Effort inRoundsOf(long millis) {
        return new Effort(millis, rounds, seconds);
    }

    /** Few tasks get more passes, as the compiler needs much the same time to warm up. */
    int passes(int tasks) {
        return Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, rounds / Math.max(1, tasks)));
    }

    long roundNanos() {
        return TimeUnit.MILLISECONDS.toNanos(roundMillis);
    }

    /** A task that is too slow for a round is not repeated once it has taken this long. */
    long patienceNanos() {
        return ROUNDS_OF_PATIENCE * roundNanos();
    }
}
