package org.relscope.internal.measure.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/**
 * Carries out a plan: first every size, then the times, then the counts. The tasks take turns in passes of one short round
 * each. That gives a first figure for all of them early, lets the compiler work on one task while the others run, and
 * spreads a disturbance over all. Counting comes last, as tracing makes the compiler revise the code that is timed.
 */
public final class Comparer {
    static final int BUILD_SECONDS = 60;

    /** Showing a comparison takes the processor from the timing, so it is not done more often. */
    private static final long NANOS_BETWEEN_NEWS = 750_000_000;

    /** The structures that are timed together may take one part in so many of the heap. Each can have two more beside it. */
    private static final int SHARE_OF_HEAP = 12;

    private final Plan plan;
    private final Progress progress;
    private final Consumer<Comparison> listener;
    private final List<Measurement> measurements;
    private final long start = System.nanoTime();

    /** The trials that are held now, by their place in the plan. */
    private final Map<Integer, Bench> benches = new LinkedHashMap<>();

    private final Map<Subject, Workload> workloads = new HashMap<>();
    private final Map<Map.Entry<Setup, Relation>, Bench.Built> built = new HashMap<>();
    private long lastNews = start;
    private String stage = "";
    private long done;
    private long total;

    private Comparer(Plan plan, Progress progress, Consumer<Comparison> listener) {
        this.plan = plan;
        this.progress = progress;
        this.listener = listener;
        measurements = new ArrayList<>(Comparison.pending(plan).measurements());
    }

    /** The listener hears of the comparison as it fills in, and once more at the end, even after cancelling. */
    public static Comparison run(Plan plan, Progress progress, Consumer<Comparison> listener) {
        Comparer comparer = new Comparer(plan, progress, listener);
        try {
            comparer.tell();
            comparer.measureAll();
        } finally {
            comparer.tell();
        }
        return comparer.soFar();
    }

    /** Turns the failures that concern only one set-up into a reason. */
    static void attempt(Runnable work, Consumer<String> refusal) {
        try {
            work.run();
        } catch (InputException refused) {
            refusal.accept(String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            refusal.accept("there is not enough memory to measure it");
        }
    }

    private void measureAll() {
        long heldBits = 0;
        for (int next = 0; next < measurements.size(); next++) {
            int index = next;
            Trial trial = plan.trials().get(index);
            report("Building " + trial.title(), index, measurements.size());
            attempt(() -> setUp(index, trial), reason -> measurements.set(index, Measurement.unbuilt(trial, reason)));
            heldBits += measurements.get(index).sizeBits();
            if (heldBits / Byte.SIZE > Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP
                    || index == measurements.size() - 1) {
                tell();
                timeAndCount();
                soFar();
                Stream.of(benches, workloads, built).forEach(Map::clear);
                heldBits = 0;
            }
        }
    }

    private void setUp(int index, Trial trial) {
        Relation relation = trial.subject().relation();
        Bench.Built structure = built.computeIfAbsent(Map.entry(trial.setup(), relation), unused -> {
            long before = ThreadClock.nanos();
            return new Bench.Built(trial.setup().build(relation, withDeadline()), ThreadClock.nanos() - before);
        });
        Bench bench = new Bench(
                trial, structure, workloads.computeIfAbsent(trial.subject(), Workload::new), plan, this::withDeadline);
        benches.put(index, bench);
        measurements.set(index, bench.measurement());
    }

    private void timeAndCount() {
        int passes = plan.effort()
                .passes(benches.values().stream()
                        .mapToInt(bench -> bench.tasks().size())
                        .sum());
        for (int pass = 0; pass < passes && (pass == 0 || hasTime()); pass++) {
            // A structure's tasks share code, and the compiler forgets about code that has not run of late.
            for (Bench bench : benches.values()) {
                for (TimedTask task : bench.tasks()) {
                    report("Timing, pass " + (pass + 1) + " of " + passes, pass, passes);
                    bench.time(task, pass, passes);
                }
            }
        }
        int counted = 0;
        for (Bench bench : benches.values()) {
            report("Counting " + bench.trial().title(), counted++, benches.size());
            plan.counted().forEach(task -> bench.count(task, this::pulse));
        }
    }

    private boolean hasTime() {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                < plan.effort().seconds();
    }

    private Progress withDeadline() {
        long begun = System.nanoTime();
        return (part, partDone, partTotal) -> {
            pulse();
            if (System.nanoTime() - begun > TimeUnit.SECONDS.toNanos(BUILD_SECONDS)) {
                throw new InputException("it is over the time budget of " + BUILD_SECONDS + " s");
            }
        };
    }

    private void report(String newStage, long newDone, long newTotal) {
        stage = newStage;
        done = newDone;
        total = newTotal;
        pulse();
    }

    private void pulse() {
        progress.report(stage, done, total);
        if (System.nanoTime() - lastNews > NANOS_BETWEEN_NEWS) {
            tell();
        }
    }

    private void tell() {
        listener.accept(soFar());
        lastNews = System.nanoTime();
    }

    private Comparison soFar() {
        benches.forEach((index, bench) -> measurements.set(index, bench.measurement()));
        return new Comparison(plan, List.copyOf(measurements));
    }
}
