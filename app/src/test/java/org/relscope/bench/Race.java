package org.relscope.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;

/** Times several contenders in turns, and keeps the best time of each, so that a busy machine slows all of them alike. */
final class Race {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private static final long NANOS_PER_CONTENDER = Long.getLong("relscope.seconds", 3) * 1_000_000_000;
    private static final long NANOS_PER_TURN = 200_000_000;
    private static final int NODES_PER_TURN = 4096;
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_OVERRUN = 6;

    private Race() {}

    /** In seconds. The CPU time is that of the whole process, with the collector and the compiler. */
    record Time(double wall, double cpu) {}

    /** The mean µs of this thread's CPU time that each contender takes for a node. */
    static double[] queries(List<Contender> contenders, boolean successors, long[] order) {
        int nodes = order.length;
        long[][] best = new long[contenders.size()][(nodes - 1) / NODES_PER_TURN + 1];
        Arrays.stream(best).forEach(turns -> Arrays.fill(turns, Long.MAX_VALUE));
        long end = THREADS.getCurrentThreadCpuTime() + NANOS_PER_CONTENDER * contenders.size();
        for (int round = 0; round < FEWEST_ROUNDS || THREADS.getCurrentThreadCpuTime() < end; round++) {
            for (int turn = 0, from = 0; from < nodes; turn++, from += NODES_PER_TURN) {
                long[] answers = new long[contenders.size()];
                for (int i = 0; i < answers.length; i++) {
                    long start = THREADS.getCurrentThreadCpuTime();
                    answers[i] = contenders
                            .get(i)
                            .neighbours(successors, order, from, Math.min(nodes, from + NODES_PER_TURN));
                    best[i][turn] = Math.min(best[i][turn], THREADS.getCurrentThreadCpuTime() - start);
                    if (answers[i] != answers[0]) {
                        throw new AssertionError("the answers differ in turn " + turn);
                    }
                }
            }
        }
        return Arrays.stream(best)
                .mapToDouble(turns -> (double) Arrays.stream(turns).sum() / 1e3 / nodes)
                .toArray();
    }

    /** The least µs of this thread's CPU time that each contender takes for all the queries. They take turns to go first. */
    static double[] answers(List<Contender> contenders, List<String> queries, int rounds) {
        double[] best = new double[contenders.size()];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < rounds; round++) {
            long[] answers = new long[best.length];
            for (int turn = 0; turn < best.length; turn++) {
                int i = (round + turn) % best.length;
                long start = THREADS.getCurrentThreadCpuTime();
                answers[i] = contenders.get(i).answer(queries);
                best[i] = Math.min(best[i], (double) (THREADS.getCurrentThreadCpuTime() - start) / 1e3);
            }
            if (Arrays.stream(answers).distinct().count() > 1) {
                throw new AssertionError("the answers differ for some of " + queries);
            }
        }
        return best;
    }

    /** For work that may use many threads. A short job is repeated within its turn, as the process's clock is coarse. */
    static Time[] jobs(List<Runnable> jobs) {
        Time[] best = new Time[jobs.size()];
        Arrays.fill(best, new Time(Double.MAX_VALUE, Double.MAX_VALUE));
        long start = System.nanoTime();
        long budget = NANOS_PER_CONTENDER * jobs.size();
        // Slow jobs may overrun the budget for the sake of a few rounds, but not without end.
        for (int round = 0;
                System.nanoTime() - start < (round < FEWEST_ROUNDS ? MOST_OVERRUN * budget : budget);
                round++) {
            for (int i = 0; i < best.length; i++) {
                Time time = turn(jobs.get(i));
                best[i] = new Time(Math.min(best[i].wall(), time.wall()), Math.min(best[i].cpu(), time.cpu()));
            }
        }
        return best;
    }

    private static Time turn(Runnable job) {
        System.gc();
        long cpu = SYSTEM.getProcessCpuTime();
        long start = System.nanoTime();
        int runs = 0;
        do {
            job.run();
            runs++;
        } while (System.nanoTime() - start < NANOS_PER_TURN);
        return new Time(
                (double) (System.nanoTime() - start) / 1e9 / runs,
                (double) (SYSTEM.getProcessCpuTime() - cpu) / 1e9 / runs);
    }
}
